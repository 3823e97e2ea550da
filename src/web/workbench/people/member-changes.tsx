import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { reworded } from '../../api/reword';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { ConfirmButton } from '../../ui/confirm-button';
import { FormDialog } from '../../ui/dialog';
import { toast } from '../../ui/toast';
import { useViewer } from '../session/signed-in';
import { handOver, type Feed } from './feeds';
import { AffectedFeeds } from './hand-over';
import { MEMBER, type Member } from './member';
import { plansFor, StandingFields, useStandingText, type Fleet, type Standing } from './standing';

const useTexts = translated({
  en: {
    roleOf: (name: string) => `Role of ${name}`,
    save: 'Save',
    saved: (name: string) => `The role of ${name} is changed.`,
    conflict: (theirs: string, yours: string) =>
      `Someone else has just set it to “${theirs}”. Save again to make it “${yours}”.`,
    outside: 'They own these drivers’ calendars, which they will no longer be able to revoke',
    stopping: 'These drivers’ calendars will stop until another member takes them over',
    remove: 'Remove',
    question: (name: string) => `Remove ${name}?`,
    effect: 'They lose all access to this service at once. The audit trail keeps what they did.',
    removed: (name: string) => `${name} is no longer a member.`,
  },
  nb: {
    roleOf: (name) => `Rollen til ${name}`,
    save: 'Lagre',
    saved: (name) => `Rollen til ${name} er endret.`,
    conflict: (theirs, yours) =>
      `Noen andre satte den nettopp til «${theirs}». Lagre igjen for å sette den til «${yours}».`,
    outside: 'Medlemmet eier disse sjåførkalenderne, og vil ikke lenger kunne trekke dem tilbake',
    stopping: 'Disse sjåførkalenderne stanser til et annet medlem overtar dem',
    remove: 'Fjern',
    question: (name) => `Vil du fjerne ${name}?`,
    effect:
      'Medlemmet mister straks all tilgang til tjenesten. Det som er gjort, blir stående i revisjonsloggen.',
    removed: (name) => `${name} er ikke lenger medlem.`,
  },
});

const UPDATE = graphql(
  `
    mutation MemberUpdate($input: MemberUpdateInput!) {
      memberUpdate(input: $input) {
        member {
          ...Member
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [MEMBER, USER_ERROR],
);

const DELETE = graphql(
  `
    mutation MemberDelete($input: MemberDeleteInput!) {
      memberDelete(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

interface MemberProps {
  member: Member;
  /** Those that the member owns. */
  feeds: Feed[];
}

interface RoleDialogProps extends MemberProps {
  fleet: Fleet;
  onClose: () => void;
}

export function RoleDialog({ member, feeds, fleet, onClose }: RoleDialogProps): ReactNode {
  const texts = useTexts();
  const standingText = useStandingText(fleet);
  const action = useAction();
  const { id: memberId, role, depotKeys, vehicleKeys, account } = member;
  const [standing, setStanding] = useState<Standing>({ role, depotKeys, vehicleKeys });
  const [expectedVersion, setExpectedVersion] = useState(member.version);
  const [ownerId, setOwnerId] = useState('');
  const outside = feeds.filter((feed) => !plansFor(standing, feed.responsibleDepotKey));

  const save = async (): Promise<void> => {
    const isDone = await action.run(async () => {
      const handed = await handOver(outside, ownerId);
      if (handed.userErrors.length > 0) return handed;
      const input = { memberId, expectedVersion, ...standing };
      const { memberUpdate: payload } = await send(UPDATE, { input });
      const current = payload.member ?? undefined;
      if (current) setExpectedVersion(current.version);
      const CONFLICT = current && texts.conflict(standingText(current), standingText(standing));
      return reworded(payload, { CONFLICT });
    });
    if (!isDone) return;
    toast(texts.saved(account.name));
    onClose();
  };
  return (
    <FormDialog
      title={texts.roleOf(account.name)}
      action={action}
      submitLabel={texts.save}
      onSubmit={save}
      onClose={onClose}
    >
      <StandingFields fleet={fleet} value={standing} onChange={setStanding} />
      <AffectedFeeds title={texts.outside} feeds={outside} value={ownerId} onChange={setOwnerId} />
    </FormDialog>
  );
}

export function RemoveMember({ member, feeds }: MemberProps): ReactNode {
  const { id, version, account } = member;
  const [ownerId, setOwnerId] = useState('');
  const texts = useTexts();
  const isSelf = useViewer().account?.id === account.id;
  const [, navigate] = useLocation();
  return (
    <ConfirmButton
      label={texts.remove}
      subject={account.name}
      question={texts.question(account.name)}
      done={texts.removed(account.name)}
      work={async () => {
        const handed = await handOver(feeds, ownerId);
        if (handed.userErrors.length > 0) return handed;
        const input = { memberId: id, expectedVersion: version };
        const { memberDelete: payload } = await send(DELETE, { input });
        if (isSelf && payload.userErrors.length === 0) navigate('~/');
        return payload;
      }}
    >
      <p>{texts.effect}</p>
      <AffectedFeeds title={texts.stopping} feeds={feeds} value={ownerId} onChange={setOwnerId} />
    </ConfirmButton>
  );
}
