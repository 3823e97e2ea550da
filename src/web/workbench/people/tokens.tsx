import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR, type ResultOf } from '../../api/graphql';
import { ask, everyPage, send } from '../../api/request';
import { useLoad } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { ConfirmButton } from '../../ui/confirm-button';
import { Loaded } from '../../ui/loaded';
import { Badge } from '../../ui/notice';
import { Card } from '../../ui/page';
import { useViewer } from '../session/signed-in';
import { NewTokenDialog } from './new-token-dialog';

const useTexts = translated({
  en: {
    tokens: 'API tokens',
    about: 'A token lets another program, such as a library system, act with your rights.',
    startUp: 'Start-up tokens',
    startUpAbout:
      'The server prints one when it starts. BOKBUSS_ADMIN_TOKEN is not listed: it works for as long as it is set.',
    create: 'New token',
    sessions: 'Where you are signed in',
    session: 'Browser session',
    current: 'This browser',
    made: (when: string) => `From ${when}`,
    expires: (when: string) => `Expires ${when}`,
    lasting: 'Does not expire',
    revoke: 'Revoke',
    question: (name: string) => `Revoke “${name}”?`,
    effect: 'Whatever uses it loses its access at once.',
    revoked: (name: string) => `“${name}” is revoked.`,
  },
  nb: {
    tokens: 'Tilgangsnøkler',
    about: 'Med en tilgangsnøkkel får et annet program, som et biblioteksystem, rettighetene dine.',
    startUp: 'Oppstartsnøkler',
    startUpAbout:
      'Serveren skriver ut en når den starter. BOKBUSS_ADMIN_TOKEN vises ikke her: Den virker så lenge den er satt.',
    create: 'Ny tilgangsnøkkel',
    sessions: 'Her er du logget inn',
    session: 'Nettleserøkt',
    current: 'Denne nettleseren',
    made: (when) => `Fra ${when}`,
    expires: (when) => `Utløper ${when}`,
    lasting: 'Utløper ikke',
    revoke: 'Trekk tilbake',
    question: (name) => `Vil du trekke tilbake «${name}»?`,
    effect: 'Alt som bruker den, mister tilgangen straks.',
    revoked: (name) => `«${name}» er trukket tilbake.`,
  },
});

const TOKENS = graphql(`
  query Tokens($after: String) {
    tokens(after: $after) {
      nodes {
        id
        kind
        name
        isCurrent
        createdAt
        expiresAt
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const REVOKE = graphql(
  `
    mutation TokenRevoke($tokenId: ID!) {
      tokenRevoke(input: { tokenId: $tokenId }) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

type Token = ResultOf<typeof TOKENS>['tokens']['nodes'][number];

export function Tokens(): ReactNode {
  const texts = useTexts();
  const { account } = useViewer();
  const [isCreating, setIsCreating] = useState(false);
  const tokens = useLoad('tokens', () =>
    everyPage(async (after) => (await ask(TOKENS, { after })).tokens),
  );
  const create = account && (
    <Button icon={Plus} onClick={() => setIsCreating(true)}>
      {texts.create}
    </Button>
  );
  const sessions = tokens.data?.filter(({ kind }) => kind === 'SESSION') ?? [];
  return (
    <>
      <Card title={account ? texts.tokens : texts.startUp} actions={create}>
        <p className="muted">{account ? texts.about : texts.startUpAbout}</p>
        <Loaded from={tokens}>
          {(all) => <TokenList tokens={all.filter(({ kind }) => kind === 'API')} />}
        </Loaded>
      </Card>
      {sessions.length > 0 && (
        <Card title={texts.sessions}>
          <TokenList tokens={sessions.map((session) => ({ ...session, name: texts.session }))} />
        </Card>
      )}
      {isCreating && <NewTokenDialog onClose={() => setIsCreating(false)} />}
    </>
  );
}

function TokenList({ tokens }: { tokens: Token[] }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  if (tokens.length === 0) return null;
  return (
    <ul className="bare stack tight">
      {tokens.map(({ id: tokenId, name, isCurrent, createdAt, expiresAt }) => (
        <li key={tokenId} className="row apart">
          <div>
            <strong>{name}</strong>
            <p className="muted small">
              {texts.made(formats.instant(createdAt))} ·{' '}
              {expiresAt ? texts.expires(formats.instant(expiresAt)) : texts.lasting}
            </p>
          </div>
          {isCurrent ? (
            <Badge>{texts.current}</Badge>
          ) : (
            <ConfirmButton
              label={texts.revoke}
              subject={name}
              question={texts.question(name)}
              done={texts.revoked(name)}
              work={async () => (await send(REVOKE, { tokenId })).tokenRevoke}
            >
              <p>{texts.effect}</p>
            </ConfirmButton>
          )}
        </li>
      ))}
    </ul>
  );
}
