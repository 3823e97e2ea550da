import { useState, type ReactNode } from 'react';
import { failureText } from '../../api/failure';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { useAction, type Problem } from '../../api/use-action';
import { translated } from '../../language/language';
import { Button, buttonClass, TextButton } from '../../ui/button';
import { Field } from '../../ui/field';
import { textsIn } from '../../ui/form-data';
import { Loaded } from '../../ui/loaded';
import { Problems } from '../../ui/notice';
import { startSession } from './session';
import { useSignInMethods, type SignInMethods } from './sign-on';

const useTexts = translated({
  en: {
    email: 'E-mail address',
    password: 'Password',
    token: 'Token',
    tokenHint: 'The server prints one when it starts, unless BOKBUSS_ADMIN_TOKEN is set.',
    signIn: 'Sign in',
    signOn: (provider: string) => `Sign in with ${provider}`,
    useToken: 'Use a token instead',
    usePassword: 'Use a password instead',
  },
  nb: {
    email: 'E-postadresse',
    password: 'Passord',
    token: 'Tilgangsnøkkel',
    tokenHint: 'Serveren skriver ut en når den starter, med mindre BOKBUSS_ADMIN_TOKEN er satt.',
    signIn: 'Logg inn',
    signOn: (provider) => `Logg inn med ${provider}`,
    useToken: 'Bruk tilgangsnøkkel i stedet',
    usePassword: 'Bruk passord i stedet',
  },
});

const SIGN_IN = graphql(
  `
    mutation SignIn($input: SignInInput!) {
      signIn(input: $input) {
        token {
          secret
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

interface Props {
  linkFailure?: Error;
  /** Single sign-on then opens another tab, so that this page keeps what was typed. */
  keepsPage?: boolean;
}

export function SignInForm({ linkFailure, keepsPage }: Props): ReactNode {
  const texts = useTexts();
  const query = new URLSearchParams({ returnTo: location.pathname + location.search });
  return (
    <Loaded from={useSignInMethods()}>
      {(methods) => (
        <>
          {methods.providerName && (
            <a
              href={`/session/sso?${query}`}
              target={keepsPage ? '_blank' : undefined}
              className={buttonClass('primary')}
            >
              {texts.signOn(methods.providerName)}
            </a>
          )}
          <SecretForm methods={methods} linkFailure={linkFailure} />
        </>
      )}
    </Loaded>
  );
}

function SecretForm({ methods, linkFailure }: Props & { methods: SignInMethods }): ReactNode {
  const texts = useTexts();
  const action = useAction();
  const [hasToken, setHasToken] = useState(!methods.passwords && linkFailure !== undefined);
  if (!methods.passwords && !hasToken) {
    return (
      <div className="row">
        <TextButton onClick={() => setHasToken(true)}>{texts.useToken}</TextButton>
      </div>
    );
  }

  const signIn = async (form: HTMLFormElement): Promise<{ userErrors: Problem[] }> => {
    const { email, password, token } = textsIn(form);
    const payload = hasToken
      ? { token: { secret: token.trim() }, userErrors: [] }
      : (await send(SIGN_IN, { input: { email, password } }, [])).signIn;
    if (payload.token?.secret) await startSession(payload.token.secret);
    return payload;
  };

  const linkProblems = linkFailure ? [{ message: failureText(linkFailure) }] : [];
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        void action.run(() => signIn(form));
      }}
    >
      {hasToken ? (
        <Field label={texts.token} hint={texts.tokenHint}>
          <input name="token" type="password" autoComplete="off" required />
        </Field>
      ) : (
        <>
          <Field label={texts.email}>
            <input name="email" inputMode="email" autoComplete="username" required />
          </Field>
          <Field label={texts.password}>
            <input name="password" type="password" autoComplete="current-password" required />
          </Field>
        </>
      )}
      <Problems problems={action.problems.length > 0 ? action.problems : linkProblems} />
      <div className="row apart">
        <Button
          type="submit"
          look={methods.providerName ? 'plain' : 'primary'}
          isBusy={action.isBusy}
        >
          {texts.signIn}
        </Button>
        {methods.passwords && (
          <TextButton onClick={() => setHasToken(!hasToken)}>
            {hasToken ? texts.usePassword : texts.useToken}
          </TextButton>
        )}
      </div>
    </form>
  );
}
