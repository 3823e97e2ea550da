import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { SecretDialog } from '../../ui/copy-field';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { useService } from '../shell/service';
import { StandingFields, type Fleet, type Standing } from './standing';

const useTexts = translated({
  en: {
    title: 'Invite a member',
    name: 'Name',
    nameHint: 'As the audit trail will show it.',
    create: 'Make the link',
    ready: (name: string) => `Invitation for ${name}`,
    link: 'Link',
    linkHint: 'Bokbuss sends no e-mail, so pass it on yourself. It works once, within 7 days.',
  },
  nb: {
    title: 'Inviter et medlem',
    name: 'Navn',
    nameHint: 'Slik det vil stå i revisjonsloggen.',
    create: 'Lag lenken',
    ready: (name) => `Invitasjon til ${name}`,
    link: 'Lenke',
    linkHint: 'Bokbuss sender ikke e-post, så gi den videre selv. Den virker én gang, i 7 dager.',
  },
});

const CREATE = graphql(
  `
    mutation InvitationCreate($input: InvitationCreateInput!) {
      invitationCreate(input: $input) {
        invitation {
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

export function InviteDialog(props: { fleet: Fleet; onClose: () => void }): ReactNode {
  const { fleet, onClose } = props;
  const texts = useTexts();
  const serviceId = useService().id;
  const action = useAction();
  const [name, setName] = useState('');
  const [standing, setStanding] = useState<Standing>({
    role: 'PLANNER',
    depotKeys: null,
    vehicleKeys: null,
  });
  const [secret, setSecret] = useState<string | null>();

  if (secret) {
    return (
      <SecretDialog
        title={texts.ready(name)}
        label={texts.link}
        hint={texts.linkHint}
        value={`${location.origin}/join#${secret}`}
        onClose={onClose}
      />
    );
  }
  const create = (): Promise<boolean> =>
    action.run(async () => {
      const input = { serviceId, name: name.trim(), ...standing };
      const { invitationCreate: payload } = await send(CREATE, { input });
      setSecret(payload.invitation?.secret);
      return payload;
    });
  return (
    <FormDialog
      title={texts.title}
      action={action}
      submitLabel={texts.create}
      onSubmit={create}
      onClose={onClose}
    >
      <Field label={texts.name} hint={texts.nameHint}>
        <input value={name} onChange={(event) => setName(event.target.value)} required />
      </Field>
      <StandingFields fleet={fleet} value={standing} onChange={setStanding} />
    </FormDialog>
  );
}
