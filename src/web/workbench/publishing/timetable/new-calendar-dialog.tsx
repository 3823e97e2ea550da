import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { send } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { translated } from '../../../language/language';
import { SecretDialog } from '../../../ui/copy-field';
import { FormDialog } from '../../../ui/dialog';
import { Field } from '../../../ui/field';
import { useRights, useService } from '../../shell/service';
import type { PublishedNames } from '../published-names';

const useTexts = translated({
  en: {
    title: 'New driver’s calendar',
    name: 'Who it is for',
    shows: 'Shows the visits of',
    wholeDepot: (name: string) => `${name}, the whole depot`,
    create: 'Make the address',
    address: 'Address',
    addressHint: 'Whoever has it sees the private stops. It ends if you leave the service.',
  },
  nb: {
    title: 'Ny sjåførkalender',
    name: 'Hvem den er til',
    shows: 'Viser besøkene til',
    wholeDepot: (name) => `${name}, hele basen`,
    create: 'Lag adressen',
    address: 'Adresse',
    addressHint: 'Den som har den, ser de private stoppene. Den opphører om du forlater tjenesten.',
  },
});

const CREATE = graphql(
  `
    mutation CalendarFeedCreate($input: CalendarFeedCreateInput!) {
      calendarFeedCreate(input: $input) {
        calendarFeed {
          url
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export function NewCalendarDialog(props: {
  names: PublishedNames;
  onClose: () => void;
}): ReactNode {
  const { names, onClose } = props;
  const texts = useTexts();
  const serviceId = useService().id;
  const { plansFor } = useRights();
  const action = useAction();
  const [name, setName] = useState('');
  const [chosen, setChosen] = useState(0);
  const [url, setUrl] = useState<string | null>();
  const dialog = { title: texts.title, onClose };
  const owners = [
    ...[...names.vehicle]
      .filter(([key]) => plansFor(names.depotOfVehicle.get(key) ?? ''))
      .map(([vehicleKey, label]) => ({ label, keys: { vehicleKey } })),
    ...[...names.depot]
      .filter(([key]) => plansFor(key))
      .map(([depotKey, label]) => ({ label: texts.wholeDepot(label), keys: { depotKey } })),
  ];

  if (url) {
    const address = location.origin + url;
    return (
      <SecretDialog {...dialog} label={texts.address} hint={texts.addressHint} value={address} />
    );
  }
  const create = (): Promise<boolean> =>
    action.run(async () => {
      const input = { serviceId, name: name.trim(), ...owners[chosen].keys };
      const { calendarFeedCreate: payload } = await send(CREATE, { input });
      setUrl(payload.calendarFeed?.url);
      return payload;
    });
  return (
    <FormDialog {...dialog} action={action} submitLabel={texts.create} onSubmit={create}>
      <Field label={texts.name}>
        <input value={name} onChange={(event) => setName(event.target.value)} required />
      </Field>
      <Field label={texts.shows}>
        <select value={chosen} onChange={(event) => setChosen(Number(event.target.value))}>
          {owners.map(({ label }, index) => (
            <option key={index} value={index}>
              {label}
            </option>
          ))}
        </select>
      </Field>
    </FormDialog>
  );
}
