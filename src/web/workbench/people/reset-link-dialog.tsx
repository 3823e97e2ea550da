import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { SecretDialog } from '../../ui/copy-field';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/field';

const useTexts = translated({
  en: {
    title: 'Reset a password',
    about: 'Whoever has the link can choose a new password for the account.',
    email: 'E-mail address',
    create: 'Make the link',
    link: 'Link',
    linkHint: (email: string) => `Pass it on to ${email} yourself. It works once, within a day.`,
  },
  nb: {
    title: 'Tilbakestill et passord',
    about: 'Den som har lenken, kan velge nytt passord for kontoen.',
    email: 'E-postadresse',
    create: 'Lag lenken',
    link: 'Lenke',
    linkHint: (email) => `Gi den videre til ${email} selv. Den virker én gang, i ett døgn.`,
  },
});

const START = graphql(
  `
    mutation PasswordResetStart($email: String!) {
      passwordResetStart(input: { email: $email }) {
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

/** For an operator. */
export function ResetLinkDialog(props: { email: string; onClose: () => void }): ReactNode {
  const texts = useTexts();
  const action = useAction();
  const [email, setEmail] = useState(props.email);
  const [secret, setSecret] = useState<string | null>();
  const dialog = { title: texts.title, onClose: props.onClose };

  if (secret) {
    const link = `${location.origin}/reset#${secret}`;
    return (
      <SecretDialog {...dialog} label={texts.link} hint={texts.linkHint(email)} value={link} />
    );
  }
  const create = (): Promise<boolean> =>
    action.run(async () => {
      const { passwordResetStart: payload } = await send(START, { email }, []);
      setSecret(payload.token?.secret);
      return payload;
    });
  return (
    <FormDialog {...dialog} action={action} submitLabel={texts.create} onSubmit={create}>
      <p>{texts.about}</p>
      <Field label={texts.email}>
        <input
          inputMode="email"
          value={email}
          onChange={(event) => setEmail(event.target.value)}
          required
        />
      </Field>
    </FormDialog>
  );
}
