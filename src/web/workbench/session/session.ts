import { announceChange } from '../../api/changes';
import { sessionEnded } from '../../api/client';
import { RequestFailure } from '../../api/failure';
import { graphql } from '../../api/graphql';
import { send } from '../../api/request';
import { currentLanguage } from '../../language/language';
import { remember, SCHEDULE_KEY } from '../../storage';

const REFUSED = {
  en: 'That token is not valid. It may have expired or been revoked.',
  nb: 'Tilgangsnøkkelen er ikke gyldig. Den kan være utløpt eller trukket tilbake.',
};

const SIGN_OUT = graphql(`
  mutation SignOut {
    signOut {
      userErrors {
        code
      }
    }
  }
`);

/** Trades a token for a cookie that no script can read. */
export async function startSession(token: string): Promise<void> {
  const refusal = new RequestFailure(REFUSED[currentLanguage()]);
  if (/[^ -~]/.test(token)) throw refusal;
  const headers = { Authorization: `Bearer ${token}` };
  const response = await fetch('/session', { method: 'POST', headers }).catch(() => undefined);
  if (!response?.ok) throw response?.status === 401 ? refusal : new RequestFailure();
  resumeSession();
}

export function resumeSession(): void {
  sessionEnded.set(false);
  announceChange();
}

export async function endSession({ revokes }: { revokes: boolean }): Promise<void> {
  if (revokes) await send(SIGN_OUT, {}, []);
  await fetch('/session', { method: 'DELETE' });
  sessionStorage.clear();
  remember('localStorage', SCHEDULE_KEY, undefined);
  location.assign('/');
}

/** Signs in with the link that the server printed, if this is it. Gives what went wrong. */
export async function followSignInLink(): Promise<Error | undefined> {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!token) return undefined;
  // It must not stay in the address bar, to be bookmarked or passed on.
  history.replaceState(null, '', location.pathname + location.search);
  return startSession(token).then(
    () => undefined,
    (failure: Error) => failure,
  );
}
