import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { SecretDialog } from '../../ui/copy-field';
import { FormDialog } from '../../ui/dialog';
import { Choice, Field } from '../../ui/field';

const useTexts = translated({
  en: {
    title: 'New API token',
    name: 'What it is for',
    lasts: 'Lasts',
    days: (days: number) => `${days} days`,
    lasting: 'Until it is revoked',
    service: 'Works in',
    all: 'All your services',
    readOnly: 'It may only read, and sees no contact details',
    create: 'Make the token',
    token: 'Token',
    tokenHint: 'The program sends it in the header “Authorization: Bearer …”.',
  },
  nb: {
    title: 'Ny tilgangsnøkkel',
    name: 'Hva den skal brukes til',
    lasts: 'Varighet',
    days: (days) => `${days} dager`,
    lasting: 'Til den trekkes tilbake',
    service: 'Gjelder i',
    all: 'Alle tjenestene dine',
    readOnly: 'Den kan bare lese, og ser ingen kontaktopplysninger',
    create: 'Lag nøkkelen',
    token: 'Tilgangsnøkkel',
    tokenHint: 'Programmet sender den i headeren «Authorization: Bearer …».',
  },
});

const CREATE = graphql(
  `
    mutation TokenCreate($input: TokenCreateInput!) {
      tokenCreate(input: $input) {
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
  services: { id: string; name: string }[];
  onClose: () => void;
}

export function NewTokenDialog({ services, onClose }: Props): ReactNode {
  const texts = useTexts();
  const action = useAction();
  const [name, setName] = useState('');
  const [days, setDays] = useState('365');
  const [serviceId, setServiceId] = useState('');
  const [isReadOnly, setIsReadOnly] = useState(false);
  const [secret, setSecret] = useState<string | null>();
  const dialog = { title: texts.title, onClose };

  if (secret) {
    return <SecretDialog {...dialog} label={texts.token} hint={texts.tokenHint} value={secret} />;
  }
  const create = (): Promise<boolean> =>
    action.run(async () => {
      const input = {
        name: name.trim(),
        expiresInDays: days ? Number(days) : null,
        serviceId: serviceId || null,
        isReadOnly,
      };
      const { tokenCreate: payload } = await send(CREATE, { input });
      setSecret(payload.token?.secret);
      return payload;
    });
  return (
    <FormDialog {...dialog} action={action} submitLabel={texts.create} onSubmit={create}>
      <Field label={texts.name}>
        <input value={name} onChange={(event) => setName(event.target.value)} required />
      </Field>
      <Field label={texts.lasts}>
        <select value={days} onChange={(event) => setDays(event.target.value)}>
          {[7, 30, 90, 365].map((choice) => (
            <option key={choice} value={choice}>
              {texts.days(choice)}
            </option>
          ))}
          <option value="">{texts.lasting}</option>
        </select>
      </Field>
      <Field label={texts.service}>
        <select value={serviceId} onChange={(event) => setServiceId(event.target.value)}>
          <option value="">{texts.all}</option>
          {services.map((service) => (
            <option key={service.id} value={service.id}>
              {service.name}
            </option>
          ))}
        </select>
      </Field>
      <Choice checked={isReadOnly} onChange={(event) => setIsReadOnly(event.target.checked)}>
        {texts.readOnly}
      </Choice>
    </FormDialog>
  );
}
