import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import './page.css';
import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import { createClient } from 'graphql-ws';
import { useMemo, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { SignIn } from './sign-in';
import { findToken, forgetToken, tryToken } from './token';
import tour from './tour.graphql?raw';

function Explorer({ token, onSignOut }: { token: string; onSignOut: () => void }): ReactNode {
  const transport = useMemo(() => {
    const authorization = `Bearer ${token}`;
    const url = `${location.origin}/graphql`;
    return createTransport({
      url,
      headers: { authorization },
      // Otherwise GraphiQL asks with OPTIONS, which Apollo answers with an error.
      supportedMethods: ['POST'],
      subscriptionClient: createClient({
        url: url.replace(/^http/, 'ws'),
        connectionParams: { authorization },
      }),
    });
  }, [token]);

  return (
    <GraphiQL transport={transport} defaultQuery={tour}>
      <GraphiQL.Footer>
        <button className="sign-out" onClick={onSignOut}>
          Sign out
        </button>
      </GraphiQL.Footer>
    </GraphiQL>
  );
}

function Page({ firstToken }: { firstToken: string | null }): ReactNode {
  const [token, setToken] = useState(firstToken);
  const signOut = (): void => {
    forgetToken();
    setToken(null);
  };
  return token === null ? (
    <SignIn onSignIn={setToken} />
  ) : (
    <Explorer token={token} onSignOut={signOut} />
  );
}

const found = findToken();
const firstToken = found !== null && !(await tryToken(found)) ? found : null;
createRoot(document.getElementById('root') as HTMLElement).render(<Page firstToken={firstToken} />);
