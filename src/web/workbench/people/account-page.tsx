import { useState, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { send } from '../../api/request';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Field } from '../../ui/field';
import { Notice } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { toast } from '../../ui/toast';
import { SignOnButton, useSignInMethods } from '../session/sign-on';
import { useViewer } from '../session/signed-in';
import { NEW_SESSION, PasswordForm } from './password-form';
import { ResetLinkDialog } from './reset-link-dialog';
import { Tokens } from './tokens';

const useTexts = translated({
  en: {
    title: 'Your account',
    operator: 'You are signed in as the server’s operator',
    operatorAbout:
      'The operator has every right in every service, but no account or password. For daily work, invite yourself on a service’s Members page.',
    password: 'Password',
    current: 'Current password',
    change: 'Change password',
    wrong: 'The current password is wrong.',
    changed: 'The password is changed, and your other sessions have ended.',
    reset: 'Reset someone’s password',
    signOn: 'Single sign-on',
    linked: (provider: string) => `You can sign in with ${provider}.`,
    link: (provider: string) => `Link to ${provider}`,
    linkAbout: 'Link this account to sign in there from now on, and keep your roles.',
  },
  nb: {
    title: 'Kontoen din',
    operator: 'Du er logget inn som serverens operatør',
    operatorAbout:
      'Operatøren har alle rettigheter i alle tjenester, men verken konto eller passord. Til daglig arbeid inviterer du deg selv på siden Medlemmer i en tjeneste.',
    password: 'Passord',
    current: 'Nåværende passord',
    change: 'Bytt passord',
    wrong: 'Det nåværende passordet er feil.',
    changed: 'Passordet er byttet, og de andre øktene dine er avsluttet.',
    reset: 'Tilbakestill passordet til noen',
    signOn: 'Felles innlogging',
    linked: (provider) => `Du kan logge inn med ${provider}.`,
    link: (provider) => `Knytt til ${provider}`,
    linkAbout: 'Knytt til denne kontoen for å logge inn der fra nå av, og beholde rollene dine.',
  },
});

const CHANGE = graphql(
  `
    mutation PasswordChange($input: PasswordChangeInput!) {
      passwordChange(input: $input) {
        ...NewSession
      }
    }
  `,
  [NEW_SESSION],
);

export function AccountPage(): ReactNode {
  const texts = useTexts();
  const { name, account, isOperator, isSession, hasPassword, hasSingleSignOn } = useViewer();
  const { passwords, providerName } = useSignInMethods().data ?? {};
  const [isResetting, setIsResetting] = useState(false);
  return (
    <Page
      title={texts.title}
      about={[name, account?.email].filter(Boolean).join(' · ')}
      actions={
        isOperator &&
        passwords && <Button onClick={() => setIsResetting(true)}>{texts.reset}</Button>
      }
      width="narrow"
    >
      {!account && (
        <Notice title={texts.operator}>
          <p>{texts.operatorAbout}</p>
        </Notice>
      )}
      <Tokens />
      {providerName && isSession && (
        <Card title={texts.signOn}>
          <p className="muted">{hasSingleSignOn ? texts.linked(providerName) : texts.linkAbout}</p>
          {!hasSingleSignOn && (
            <SignOnButton purpose={{ link: true, returnTo: '/account' }}>
              {texts.link(providerName)}
            </SignOnButton>
          )}
        </Card>
      )}
      {passwords && hasPassword && account?.email && (
        <Card title={texts.password}>
          <PasswordForm
            submitLabel={texts.change}
            wrongPassword={texts.wrong}
            submit={async ({ password, newPassword }) =>
              (await send(CHANGE, { input: { password, newPassword } }, [])).passwordChange
            }
            onDone={() => toast(texts.changed)}
          >
            <input hidden readOnly autoComplete="username" value={account.email} />
            <Field label={texts.current}>
              <input name="password" type="password" autoComplete="current-password" required />
            </Field>
          </PasswordForm>
        </Card>
      )}
      {isResetting && <ResetLinkDialog email="" onClose={() => setIsResetting(false)} />}
    </Page>
  );
}
