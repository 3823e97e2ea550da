import type { ReactNode } from 'react';
import { failureOf, RequestFailure, type ApiError } from '../../api/failure';
import { graphql, type ResultOf } from '../../api/graphql';
import { useAction } from '../../api/use-action';
import { useData, type Loadable } from '../../api/use-data';
import { translated } from '../../language/language';
import { useWording } from '../../reasons/wording';
import { Button, buttonClass } from '../../ui/button';
import { Notice, Problems } from '../../ui/notice';
import { Entrance } from './entrance';

const useTexts = translated({
  en: { failed: 'Signing in did not work', unknown: 'Try again.', back: 'Back to Bokbuss' },
  nb: { failed: 'Innloggingen lyktes ikke', unknown: 'Prøv igjen.', back: 'Tilbake til Bokbuss' },
});

const METHODS = graphql(`
  query SignInMethods {
    signInMethods {
      passwords
      providerName
    }
  }
`);

export type SignInMethods = ResultOf<typeof METHODS>['signInMethods'];

export function useSignInMethods(): Loadable<SignInMethods> {
  const answer = useData(METHODS, {}, { changesWith: [] });
  return { ...answer, data: answer.data?.signInMethods };
}

interface Props {
  purpose: { invitation: string } | { link: true; returnTo: string };
  children: string;
}

/** Goes to the provider, to accept an invitation or to link this account. */
export function SignOnButton({ purpose, children }: Props): ReactNode {
  const action = useAction();
  const start = async (): Promise<{ userErrors: ApiError[] }> => {
    const reply = await fetch('/session/sso', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(purpose),
    })
      .then((response) => response.json() as Promise<{ url?: string; errors?: ApiError[] }>)
      .catch(() => Promise.reject(new RequestFailure()));
    if (!reply.url) throw failureOf(reply.errors);
    location.assign(reply.url);
    return { userErrors: [] };
  };
  return (
    <>
      <Problems problems={action.problems} />
      <div className="row">
        <Button look="primary" isBusy={action.isBusy} onClick={() => void action.run(start)}>
          {children}
        </Button>
      </div>
    </>
  );
}

/** The server sends a failed sign-in here, with the code of its reason after the #. */
export function SignOnFailure(): ReactNode {
  const texts = useTexts();
  const word = useWording();
  // Anyone can write the address, so no other reason is shown.
  const reason = /^#(SIGN_ON_\w+|SECRET_NOT_VALID)$/.exec(location.hash)?.[1];
  return (
    <Entrance title={texts.failed}>
      <Notice tone="danger">{word({ reason, message: texts.unknown })}</Notice>
      <a href="/" className={buttonClass('primary')}>
        {texts.back}
      </a>
    </Entrance>
  );
}
