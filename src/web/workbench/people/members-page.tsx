import { UserPlus, Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Empty, Loaded } from '../../ui/loaded';
import { Badge } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { useViewer } from '../session/signed-in';
import { useRights } from '../shell/service';
import { Invitations } from './invitations';
import { InviteDialog } from './invite-dialog';
import { useMembers, type Member } from './member';
import { RemoveMember, RoleDialog } from './member-changes';
import { ResetLinkDialog } from './reset-link-dialog';
import { useDepots, useStandingText, type Depots } from './standing';

const useTexts = translated({
  en: {
    title: 'Members',
    about: 'Who may read and plan in this service.',
    invite: 'Invite',
    none: 'No members yet',
    noneAbout: 'Invite each planner, so that the audit trail shows who did what.',
    name: 'Name',
    role: 'Role',
    actions: 'Actions',
    you: 'You',
    changeRole: 'Change role',
    reset: 'Reset password',
  },
  nb: {
    title: 'Medlemmer',
    about: 'Hvem som kan lese og planlegge i denne tjenesten.',
    invite: 'Inviter',
    none: 'Ingen medlemmer ennå',
    noneAbout: 'Inviter hver planlegger, så viser revisjonsloggen hvem som har gjort hva.',
    name: 'Navn',
    role: 'Rolle',
    actions: 'Handlinger',
    you: 'Deg',
    changeRole: 'Endre rolle',
    reset: 'Tilbakestill passord',
  },
});

export function MembersPage(): ReactNode {
  const texts = useTexts();
  const { administers } = useRights();
  const members = useMembers();
  const known = useDepots();
  const [isInviting, setIsInviting] = useState(false);
  const invite = administers && (
    <Button look="primary" icon={UserPlus} onClick={() => setIsInviting(true)}>
      {texts.invite}
    </Button>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={invite}>
      <Loaded from={known}>
        {(depots) => (
          <>
            <Card isFlush>
              <Loaded from={members}>
                {(all) => <MemberTable members={all} depots={depots} />}
              </Loaded>
            </Card>
            {administers && <Invitations depots={depots} />}
            {isInviting && <InviteDialog depots={depots} onClose={() => setIsInviting(false)} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function MemberTable({ members, depots }: { members: Member[]; depots: Depots }): ReactNode {
  const texts = useTexts();
  const { administers } = useRights();
  if (members.length === 0) {
    return (
      <Empty icon={Users} title={texts.none}>
        {texts.noneAbout}
      </Empty>
    );
  }
  return (
    <table aria-label={texts.title}>
      <thead>
        <tr>
          <th>{texts.name}</th>
          <th>{texts.role}</th>
          {administers && (
            <th>
              <span className="unseen">{texts.actions}</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {members.map((member) => (
          <MemberRow key={member.id} member={member} depots={depots} />
        ))}
      </tbody>
    </table>
  );
}

function MemberRow({ member, depots }: { member: Member; depots: Depots }): ReactNode {
  const texts = useTexts();
  const viewer = useViewer();
  const { administers } = useRights();
  const standingText = useStandingText(depots);
  const [dialog, setDialog] = useState<'changeRole' | 'reset'>();
  const close = (): void => setDialog(undefined);
  const { id, name, email } = member.account;
  const opener = (which: 'changeRole' | 'reset'): ReactNode => (
    <Button look="quiet" aria-label={`${texts[which]}: ${name}`} onClick={() => setDialog(which)}>
      {texts[which]}
    </Button>
  );
  return (
    <tr>
      <td>
        <strong>{name}</strong> {id === viewer.account?.id && <Badge>{texts.you}</Badge>}
        <p className="muted small">{email}</p>
      </td>
      <td>{standingText(member)}</td>
      {administers && (
        <td className="number">
          {opener('changeRole')}
          {viewer.isOperator && email && opener('reset')}
          <RemoveMember member={member} />
          {dialog === 'changeRole' && (
            <RoleDialog member={member} depots={depots} onClose={close} />
          )}
          {dialog === 'reset' && <ResetLinkDialog email={email ?? ''} onClose={close} />}
        </td>
      )}
    </tr>
  );
}
