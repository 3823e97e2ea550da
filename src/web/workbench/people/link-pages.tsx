// A link's secret follows the #, which a browser sends to no server, proxy or log.
import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { send } from '../../api/request';
import { translated } from '../../language/language';
import { Field } from '../../ui/field';
import { Entrance } from '../session/entrance';
import { NEW_SESSION, PasswordForm } from './password-form';

const useTexts = translated({
  en: {
    joinTitle: 'You are invited to Bokbuss',
    joinAbout:
      'Choose what to sign in with. If you have an account here already, give its address and password.',
    email: 'E-mail address',
    password: 'Password',
    join: 'Join',
    errors: {
      'INVALID password': 'This address has an account already, with another password.',
      'INVALID email': 'This is not an e-mail address, or it belongs to a member already.',
    },
    resetTitle: 'Choose a new password',
    resetAbout: 'This signs you out everywhere else.',
    reset: 'Save and sign in',
  },
  nb: {
    joinTitle: 'Du er invitert til Bokbuss',
    joinAbout:
      'Velg hva du vil logge inn med. Har du allerede en konto her, oppgir du adressen og passordet til den.',
    email: 'E-postadresse',
    password: 'Passord',
    join: 'Bli med',
    errors: {
      'INVALID password': 'Denne adressen har allerede en konto, med et annet passord.',
      'INVALID email': 'Dette er ikke en e-postadresse, eller den tilhører allerede et medlem.',
    },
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

const secretOfLink = (): string => location.hash.slice(1);
const goHome = (): void => location.replace('/');

export function JoinPage(): ReactNode {
  const texts = useTexts();
  return (
    <Entrance title={texts.joinTitle}>
      <p className="muted">{texts.joinAbout}</p>
      <PasswordForm
        passwordLabel={texts.password}
        submitLabel={texts.join}
        errors={texts.errors}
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
    </Entrance>
  );
}

export function ResetPage(): ReactNode {
  const texts = useTexts();
  return (
    <Entrance title={texts.resetTitle}>
      <p className="muted">{texts.resetAbout}</p>
      <PasswordForm
        submitLabel={texts.reset}
        submit={async ({ newPassword }) => {
          const input = { secret: secretOfLink(), newPassword };
          return (await send(FINISH, { input }, [])).passwordResetFinish;
        }}
        onDone={goHome}
      />
    </Entrance>
  );
}
