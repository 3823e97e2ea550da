import type { ReactNode } from 'react';
import { graphql, USER_ERROR, type ResultOf } from '../../api/graphql';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Field } from '../../ui/field';
import { textsIn } from '../../ui/form-data';
import { Problems } from '../../ui/notice';
import { startSession } from '../session/session';

const useTexts = translated({
  en: {
    password: 'New password',
    length: 'At least 12 characters. A few words in a row will do.',
    again: 'The same password again',
    unlike: 'The two passwords are not the same.',
  },
  nb: {
    password: 'Nytt passord',
    length: 'Minst 12 tegn. Noen ord etter hverandre holder.',
    again: 'Gjenta passordet',
    unlike: 'De to passordene er ikke like.',
  },
});

export const NEW_SESSION = graphql(
  `
    fragment NewSession on TokenPayload {
      token {
        secret
      }
      userErrors {
        ...UserError
      }
    }
  `,
  [USER_ERROR],
);

interface Props {
  passwordLabel?: string;
  submitLabel: string;
  /** What a wrong password means on this form. */
  wrongPassword?: string;
  /** Gets the form's fields by name. Its own is `newPassword`. */
  submit: (fields: Record<string, string>) => Promise<ResultOf<typeof NEW_SESSION>>;
  onDone: () => void;
  /** The fields that come before the password. */
  children?: ReactNode;
}

/** Takes a password twice, and starts the session that the server gives for it. */
export function PasswordForm(props: Props): ReactNode {
  const { passwordLabel, submitLabel, wrongPassword, submit, onDone, children } = props;
  const texts = useTexts();
  const action = useAction();
  const finish = async (form: HTMLFormElement): Promise<void> => {
    const fields = textsIn(form);
    const isDone = await action.run(async () => {
      if (fields.newPassword !== fields.again) return { userErrors: [{ message: texts.unlike }] };
      const payload = await submit(fields);
      if (payload.token?.secret) await startSession(payload.token.secret);
      const isWrong = payload.userErrors.some(({ reason }) => reason === 'WRONG_PASSWORD');
      return isWrong && wrongPassword ? { userErrors: [{ message: wrongPassword }] } : payload;
    });
    if (!isDone) return;
    form.reset();
    onDone();
  };
  const input = { type: 'password', autoComplete: 'new-password', maxLength: 200, required: true };
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void finish(event.currentTarget);
      }}
    >
      {children}
      <Field label={passwordLabel ?? texts.password} hint={texts.length}>
        <input name="newPassword" minLength={12} {...input} />
      </Field>
      <Field label={texts.again}>
        <input name="again" {...input} />
      </Field>
      <Problems problems={action.problems} />
      <div className="row">
        <Button type="submit" look="primary" isBusy={action.isBusy}>
          {submitLabel}
        </Button>
      </div>
    </form>
  );
}
