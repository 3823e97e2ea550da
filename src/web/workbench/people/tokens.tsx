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
    operators: 'The operator’s tokens',
    operatorsAbout:
      'The server prints one when it starts. A new one must be limited to one service or to reading. BOKBUSS_ADMIN_TOKEN is not listed: it works for as long as it is set.',
    create: 'New token',
    sessions: 'Where you are signed in',
    session: 'Browser session',
    current: 'This browser',
    made: (when: string) => `From ${when}`,
    expires: (when: string) => `Expires ${when}`,
    lasting: 'Does not expire',
    onlyIn: (service?: string) => `Only in ${service ?? 'a service that you have left'}`,
    readOnly: 'Only reads',
    revoke: 'Revoke',
    question: (name: string) => `Revoke “${name}”?`,
    effect: 'Whatever uses it loses its access at once.',
    revoked: (name: string) => `“${name}” is revoked.`,
  },
  nb: {
    tokens: 'Tilgangsnøkler',
    about: 'Med en tilgangsnøkkel får et annet program, som et biblioteksystem, rettighetene dine.',
    operators: 'Operatørens tilgangsnøkler',
    operatorsAbout:
      'Serveren skriver ut en når den starter. En ny må begrenses til én tjeneste eller til lesing. BOKBUSS_ADMIN_TOKEN vises ikke her: Den virker så lenge den er satt.',
    create: 'Ny tilgangsnøkkel',
    sessions: 'Her er du logget inn',
    session: 'Nettleserøkt',
    current: 'Denne nettleseren',
    made: (when) => `Fra ${when}`,
    expires: (when) => `Utløper ${when}`,
    lasting: 'Utløper ikke',
    onlyIn: (service) => `Bare i ${service ?? 'en tjeneste du har forlatt'}`,
    readOnly: 'Kan bare lese',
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
        serviceId
        isReadOnly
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

const SERVICES = graphql(`
  query ServicesOfTokens($after: String) {
    services(after: $after) {
      nodes {
        id
        name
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

type Service = ResultOf<typeof SERVICES>['services']['nodes'][number];

export function Tokens(): ReactNode {
  const texts = useTexts();
  const { account } = useViewer();
  const [isCreating, setIsCreating] = useState(false);
  const loaded = useLoad('tokens', () =>
    Promise.all([
      everyPage(async (after) => (await ask(TOKENS, { after })).tokens),
      everyPage(async (after) => (await ask(SERVICES, { after })).services),
    ]),
  );
  const [tokens = [], services = []] = loaded.data ?? [];
  const create = (
    <Button icon={Plus} onClick={() => setIsCreating(true)}>
      {texts.create}
    </Button>
  );
  const sessions = tokens.filter(({ kind }) => kind === 'SESSION');
  return (
    <>
      <Card title={account ? texts.tokens : texts.operators} actions={create}>
        <p className="muted">{account ? texts.about : texts.operatorsAbout}</p>
        <Loaded from={loaded}>
          {() => (
            <TokenList tokens={tokens.filter(({ kind }) => kind === 'API')} services={services} />
          )}
        </Loaded>
      </Card>
      {sessions.length > 0 && (
        <Card title={texts.sessions}>
          <TokenList tokens={sessions.map((session) => ({ ...session, name: texts.session }))} />
        </Card>
      )}
      {isCreating && <NewTokenDialog services={services} onClose={() => setIsCreating(false)} />}
    </>
  );
}

function TokenList({
  tokens,
  services = [],
}: {
  tokens: Token[];
  services?: Service[];
}): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  if (tokens.length === 0) return null;
  return (
    <ul className="bare stack tight">
      {tokens.map(
        ({ id: tokenId, name, isCurrent, createdAt, expiresAt, serviceId, isReadOnly }) => (
          <li key={tokenId} className="row apart">
            <div>
              <strong>{name}</strong>
              <p className="muted small">
                {[
                  serviceId && texts.onlyIn(services.find(({ id }) => id === serviceId)?.name),
                  isReadOnly && texts.readOnly,
                  texts.made(formats.instant(createdAt)),
                  expiresAt ? texts.expires(formats.instant(expiresAt)) : texts.lasting,
                ]
                  .filter(Boolean)
                  .join(' · ')}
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
        ),
      )}
    </ul>
  );
}
