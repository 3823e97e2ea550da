// A link's secret follows the #, which a browser sends to no server, proxy or log.
import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { send } from '../../api/request';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';
import { useWording } from '../../reasons/wording';
import { Field } from '../../ui/field';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Entrance } from '../session/entrance';
import { SignOnButton, useSignInMethods } from '../session/sign-on';
import { NEW_SESSION, PasswordForm } from './password-form';
import { useRoleNames } from './standing';

const useTexts = translated({
  en: {
    joinTitle: 'You are invited to Bokbuss',
    joinAbout:
      'Choose what to sign in with. If you have an account here already, give its address and password.',
    orPassword: 'Or use a password',
    email: 'E-mail address',
    password: 'Password',
    join: 'Join',
    joinWith: (provider: string) => `Join with ${provider}`,
    signIn: 'Go to sign-in',
    wrongPassword: 'This address has an account already, with another password.',
    resetTitle: 'Choose a new password',
    resetAbout: 'This signs you out everywhere else.',
    reset: 'Save and sign in',
  },
  nb: {
    joinTitle: 'Du er invitert til Bokbuss',
    joinAbout:
      'Velg hva du vil logge inn med. Har du allerede en konto her, oppgir du adressen og passordet til den.',
    orPassword: 'Eller bruk passord',
    email: 'E-postadresse',
    password: 'Passord',
    join: 'Bli med',
    joinWith: (provider) => `Bli med via ${provider}`,
    signIn: 'Gå til innlogging',
    wrongPassword: 'Denne adressen har allerede en konto, med et annet passord.',
    resetTitle: 'Velg nytt passord',
    resetAbout: 'Du blir logget ut alle andre steder.',
    reset: 'Lagre og logg inn',
  },
});

const ACCEPT = graphql(
  `
    mutation InvitationAccept($input: InvitationAcceptInput!) {
      invitationAccept(input: $input) {
        ...NewSession
      }
    }
  `,
  [NEW_SESSION],
);

const FINISH = graphql(
  `
    mutation PasswordResetFinish($input: PasswordResetFinishInput!) {
      passwordResetFinish(input: $input) {
        ...NewSession
      }
    }
  `,
  [NEW_SESSION],
);

const INVITATION = graphql(`
  query OpenInvitation($secret: String!) {
    openInvitation(secret: $secret) {
      serviceName
      role
    }
  }
`);

const RESET = graphql(`
  query IsPasswordResetOpen($secret: String!) {
    isPasswordResetOpen(secret: $secret)
  }
`);

/** Not read again: using the link would else show it as used, just before the page is left. */
const ONCE = { changesWith: [] };

const secretOfLink = (): string => location.hash.slice(1);
const goHome = (): void => location.replace('/');

export function JoinPage(): ReactNode {
  const roles = useRoleNames();
  const offer = useData(INVITATION, { secret: secretOfLink() }, ONCE);
  return (
    <Entrance title={useTexts().joinTitle}>
      <Loaded from={offer}>
        {({ openInvitation: open }) =>
          open ? <JoinForm offer={`${open.serviceName} · ${roles[open.role]}`} /> : <DeadLink />
        }
      </Loaded>
    </Entrance>
  );
}

export function ResetPage(): ReactNode {
  const reset = useData(RESET, { secret: secretOfLink() }, ONCE);
  return (
    <Entrance title={useTexts().resetTitle}>
      <Loaded from={reset}>
        {({ isPasswordResetOpen }) => (isPasswordResetOpen ? <ResetForm /> : <DeadLink />)}
      </Loaded>
    </Entrance>
  );
}

function DeadLink(): ReactNode {
  const word = useWording();
  return (
    <>
      <Notice tone="danger">{word({ reason: 'SECRET_NOT_VALID', message: '' })}</Notice>
      <a href="/">{useTexts().signIn}</a>
    </>
  );
}

function JoinForm({ offer }: { offer: string }): ReactNode {
  const texts = useTexts();
  return (
    <Loaded from={useSignInMethods()}>
      {({ passwords, providerName }) => (
        <>
          <strong>{offer}</strong>
          {providerName && (
            <SignOnButton purpose={{ invitation: secretOfLink() }}>
              {texts.joinWith(providerName)}
            </SignOnButton>
          )}
          {providerName && passwords && <h2>{texts.orPassword}</h2>}
          {passwords && <JoinWithPassword />}
        </>
      )}
    </Loaded>
  );
}

function JoinWithPassword(): ReactNode {
  const texts = useTexts();
  return (
    <>
      <p className="muted">{texts.joinAbout}</p>
      <PasswordForm
        passwordLabel={texts.password}
        submitLabel={texts.join}
        wrongPassword={texts.wrongPassword}
        submit={async ({ email, newPassword: password }) => {
          const input = { secret: secretOfLink(), email, password };
          return (await send(ACCEPT, { input }, [])).invitationAccept;
        }}
        onDone={goHome}
      >
        <Field label={texts.email}>
          <input name="email" inputMode="email" autoComplete="username" required />
        </Field>
      </PasswordForm>
    </>
  );
}

function ResetForm(): ReactNode {
  const texts = useTexts();
  return (
    <>
      <p className="muted">{texts.resetAbout}</p>
      <PasswordForm
        submitLabel={texts.reset}
        submit={async ({ newPassword }) => {
          const input = { secret: secretOfLink(), newPassword };
          return (await send(FINISH, { input }, [])).passwordResetFinish;
        }}
        onDone={goHome}
      />
    </>
  );
}
