import { useActionState, type ReactNode } from 'react';
import { tryToken } from './token';

export function SignIn({ onSignIn }: { onSignIn: (token: string) => void }): ReactNode {
  const [trouble, submit, isPending] = useActionState(
    async (_: string | undefined, form: FormData) => {
      const token = (form.get('token') as string).trim().replace(/^Bearer /i, '');
      const found = await tryToken(token);
      if (!found) onSignIn(token);
      return found;
    },
    undefined,
  );

  return (
    <form className="sign-in" action={submit}>
      <h1>Bokbuss API</h1>
      <p>
        Paste the token that the server printed when it started, or the value of{' '}
        <code>BOKBUSS_ADMIN_TOKEN</code>.
      </p>
      <label htmlFor="token">Token</label>
      <input id="token" name="token" type="password" required autoFocus />
      <button disabled={isPending}>Sign in</button>
      <p role="alert">{trouble}</p>
    </form>
  );
}
