import type { ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../api/graphql';
import { ask, everyPage, send } from '../../api/request';
import { useLoad } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { ConfirmButton } from '../../ui/confirm-button';
import { Loaded } from '../../ui/loaded';
import { Card } from '../../ui/page';
import { useService } from '../shell/service';
import { useStandingText, type Fleet } from './standing';

const useTexts = translated({
  en: {
    title: 'Open invitations',
    expires: (when: string) => `Expires ${when}`,
    takeBack: 'Take back',
    question: (name: string) => `Take back the invitation for ${name}?`,
    effect: 'Its link stops working.',
    done: 'The invitation is taken back.',
  },
  nb: {
    title: 'Åpne invitasjoner',
    expires: (when) => `Utløper ${when}`,
    takeBack: 'Trekk tilbake',
    question: (name) => `Vil du trekke tilbake invitasjonen til ${name}?`,
    effect: 'Lenken slutter å virke.',
    done: 'Invitasjonen er trukket tilbake.',
  },
});

const INVITATIONS = graphql(`
  query Invitations($id: ID!, $after: String) {
    service(id: $id) {
      invitations(after: $after) {
        nodes {
          id
          name
          role
          depotKeys
          vehicleKeys
          expiresAt
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const DELETE = graphql(
  `
    mutation InvitationDelete($invitationId: ID!) {
      invitationDelete(input: { invitationId: $invitationId }) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export function Invitations({ fleet }: { fleet: Fleet }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const standingText = useStandingText(fleet);
  const { id, timeZone } = useService();
  const invitations = useLoad(id, () =>
    everyPage(async (after) => (await ask(INVITATIONS, { id, after })).service?.invitations),
  );
  if (invitations.data?.length === 0) return null;
  return (
    <Card title={texts.title}>
      <Loaded from={invitations}>
        {(all) => (
          <ul className="bare stack tight">
            {all.map(({ id: invitationId, name, expiresAt, ...standing }) => (
              <li key={invitationId} className="row apart">
                <div>
                  <strong>{name}</strong>
                  <p className="muted small">
                    {standingText(standing)} · {texts.expires(formats.instant(expiresAt, timeZone))}
                  </p>
                </div>
                <ConfirmButton
                  label={texts.takeBack}
                  subject={name}
                  question={texts.question(name)}
                  done={texts.done}
                  work={async () => (await send(DELETE, { invitationId })).invitationDelete}
                >
                  <p>{texts.effect}</p>
                </ConfirmButton>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
