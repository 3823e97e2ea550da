import { UserPlus, Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Empty, Loaded } from '../../ui/loaded';
import { Badge } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { useViewer } from '../session/signed-in';
import { useRights } from '../shell/service';
import { useFeeds, type Feed } from './feeds';
import { Invitations } from './invitations';
import { InviteDialog } from './invite-dialog';
import { useMembers, type Member } from './member';
import { RemoveMember, RoleDialog } from './member-changes';
import { ResetLinkDialog } from './reset-link-dialog';
import { useFleet, useStandingText, type Fleet } from './standing';

const useTexts = translated({
  en: {
    title: 'Members',
    about: 'Who may read and plan in this service.',
    invite: 'Invite',
    none: 'No members yet',
    noneAbout: 'Invite each planner, so that the audit trail shows who did what.',
    you: 'You',
    fromGroup: 'From a group at the sign-in provider',
    changeRole: 'Change role',
    reset: 'Reset password',
  },
  nb: {
    title: 'Medlemmer',
    about: 'Hvem som kan lese og planlegge i denne tjenesten.',
    invite: 'Inviter',
    none: 'Ingen medlemmer ennå',
    noneAbout: 'Inviter hver planlegger, så viser revisjonsloggen hvem som har gjort hva.',
    you: 'Deg',
    fromGroup: 'Fra en gruppe hos innloggingstjenesten',
    changeRole: 'Endre rolle',
    reset: 'Tilbakestill passord',
  },
});

export function MembersPage(): ReactNode {
  const texts = useTexts();
  const { administers } = useRights();
  const members = useMembers();
  const feeds = useFeeds();
  const known = useFleet();
  const [isInviting, setIsInviting] = useState(false);
  const invite = administers && (
    <Button look="primary" icon={UserPlus} onClick={() => setIsInviting(true)}>
      {texts.invite}
    </Button>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={invite} width="narrow">
      <Loaded from={known}>
        {(fleet) => (
          <>
            <Card>
              <Loaded from={members}>
                {(all) => (
                  <Loaded from={feeds}>
                    {(owned) => <MemberList members={all} feeds={owned} fleet={fleet} />}
                  </Loaded>
                )}
              </Loaded>
            </Card>
            {administers && <Invitations fleet={fleet} />}
            {isInviting && <InviteDialog fleet={fleet} onClose={() => setIsInviting(false)} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

interface Context {
  feeds: Feed[];
  fleet: Fleet;
}

function MemberList({ members, feeds, fleet }: Context & { members: Member[] }): ReactNode {
  const texts = useTexts();
  if (members.length === 0) {
    return (
      <Empty icon={Users} title={texts.none}>
        {texts.noneAbout}
      </Empty>
    );
  }
  return (
    <ul className="bare stack" aria-label={texts.title}>
      {members.map((member) => (
        <MemberLine
          key={member.id}
          member={member}
          feeds={feeds.filter(({ owner }) => owner?.id === member.id)}
          fleet={fleet}
        />
      ))}
    </ul>
  );
}

function MemberLine({ member, feeds, fleet }: Context & { member: Member }): ReactNode {
  const texts = useTexts();
  const viewer = useViewer();
  const { administers } = useRights();
  const standingText = useStandingText(fleet);
  const [dialog, setDialog] = useState<'changeRole' | 'reset'>();
  const close = (): void => setDialog(undefined);
  const { id, name, email } = member.account;
  const opener = (which: 'changeRole' | 'reset'): ReactNode => (
    <Button aria-label={`${texts[which]}: ${name}`} onClick={() => setDialog(which)}>
      {texts[which]}
    </Button>
  );
  return (
    <li className="row apart">
      <div>
        <strong>{name}</strong> {id === viewer.account?.id && <Badge>{texts.you}</Badge>}
        <p className="muted small">
          {[standingText(member), member.isFromGroup && texts.fromGroup, email]
            .filter(Boolean)
            .join(' · ')}
        </p>
      </div>
      {administers && (
        <div className="row">
          {!member.isFromGroup && opener('changeRole')}
          {viewer.isOperator && email && opener('reset')}
          <RemoveMember member={member} feeds={feeds} />
          {dialog === 'changeRole' && (
            <RoleDialog member={member} feeds={feeds} fleet={fleet} onClose={close} />
          )}
          {dialog === 'reset' && <ResetLinkDialog email={email ?? ''} onClose={close} />}
        </div>
      )}
    </li>
  );
}
