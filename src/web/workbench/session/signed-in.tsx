import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import { sessionEnded } from '../../api/client';
import { graphql, type ResultOf } from '../../api/graphql';
import { ask } from '../../api/request';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';
import { Dialog } from '../../ui/dialog';
import { Loaded } from '../../ui/loaded';
import { Entrance } from './entrance';
import { resumeSession } from './session';
import { SignInForm } from './sign-in-form';

const useTexts = translated({
  en: {
    signIn: 'Sign in',
    ended: 'Your session has ended',
    kept: 'Sign in again to go on. What you have typed is still there.',
  },
  nb: {
    signIn: 'Logg inn',
    ended: 'Økten er avsluttet',
    kept: 'Logg inn igjen for å fortsette. Det du har skrevet, er tatt vare på.',
  },
});

const VIEWER = graphql(`
  query Viewer {
    viewer {
      name
      isOperator
      isSession
      isDriver
      hasPassword
      hasSingleSignOn
      account {
        id
        email
      }
    }
  }
`);

export type Viewer = NonNullable<ResultOf<typeof VIEWER>['viewer']>;

const ViewerContext = createContext<Viewer | null>(null);

export const useViewer = (): Viewer => use(ViewerContext) as Viewer;

interface Props {
  linkFailure?: Error;
  children: ReactNode;
}

export function SignedIn({ linkFailure, children }: Props): ReactNode {
  const texts = useTexts();
  const answer = useData(VIEWER, {}, { changesWith: ['Account'] });
  const hasEnded = sessionEnded.useValue();
  // The pages stay up when a session ends, so that no open form is lost.
  const [viewer, setViewer] = useState<Viewer>();
  if (answer.data?.viewer && answer.data.viewer !== viewer) setViewer(answer.data.viewer);
  useEffect(() => {
    if (!hasEnded) return;
    // They may have signed in again in another tab.
    const look = (): void =>
      void ask(VIEWER, {}).then(
        ({ viewer: now }) => now && resumeSession(),
        () => {},
      );
    addEventListener('focus', look);
    return () => removeEventListener('focus', look);
  }, [hasEnded]);

  if (!viewer) {
    return (
      <Loaded from={answer}>
        {() => (
          <Entrance title={texts.signIn}>
            <SignInForm linkFailure={linkFailure} />
          </Entrance>
        )}
      </Loaded>
    );
  }
  return (
    <ViewerContext value={viewer}>
      {children}
      {hasEnded && (
        <Dialog title={texts.ended} onClose={() => location.reload()}>
          <div className="stack">
            <p>{texts.kept}</p>
            <SignInForm keepsPage />
          </div>
        </Dialog>
      )}
    </ViewerContext>
  );
}
