import { Eraser } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { send } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { FormDialog } from '../../../ui/dialog';
import { toast } from '../../../ui/toast';
import type { Control, ControlProps } from '../controls/control';
import { Group } from '../controls/group';
import { optionalText } from '../controls/lines';
import { LENDERS, type Lender } from '../operations/lenders';

const useTexts = translated({
  en: {
    person: 'Contact person',
    phone: 'Phone',
    address: 'Address',
    note: 'Note for the driver',
    erase: 'Erase from every scenario',
    eraseTitle: 'Erase the contact details?',
    eraseAbout:
      'They go at once, from this scenario and from every other of the service. This cannot be undone.',
    confirm: 'Erase',
    erased: 'The contact details are erased.',
  },
  nb: {
    person: 'Kontaktperson',
    phone: 'Telefon',
    address: 'Adresse',
    note: 'Beskjed til sjåføren',
    erase: 'Slett fra alle scenarioer',
    eraseTitle: 'Vil du slette kontaktopplysningene?',
    eraseAbout:
      'De slettes med en gang, fra dette scenarioet og alle de andre i tjenesten. Dette kan ikke angres.',
    confirm: 'Slett',
    erased: 'Kontaktopplysningene er slettet.',
  },
});

const DETAILS = ['person', 'phone', 'address', 'note'] as const;

type TypedContact = Record<(typeof DETAILS)[number], string>;

const typedOf = (value: Lender['contact']): TypedContact => ({
  person: value?.person ?? '',
  phone: value?.phone ?? '',
  address: value?.address ?? '',
  note: value?.note ?? '',
});

const givenIn = (typed: TypedContact): [string, string][] =>
  DETAILS.flatMap((detail) => (typed[detail].trim() ? [[detail, typed[detail].trim()]] : []));

export const contact: Control<Lender['contact'], TypedContact> = {
  typedOf,
  read: (typed) => (givenIn(typed).length > 0 ? Object.fromEntries(givenIn(typed)) : null),
  show: (typed) =>
    givenIn(typed)
      .map(([, text]) => text)
      .join(', '),
  merge: (base, yours, theirs) => ({
    ...theirs,
    ...Object.fromEntries(
      DETAILS.filter((detail) => yours[detail] !== base[detail]).map((detail) => [
        detail,
        yours[detail],
      ]),
    ),
  }),
  render: (props) => <ContactInputs {...props} />,
};

function ContactInputs(props: ControlProps<TypedContact>): ReactNode {
  const { label, hint, typed, onChange, errorAt, stored } = props;
  const texts = useTexts();
  const erasing = useAction();
  const [isAsking, setIsAsking] = useState(false);
  const erase = async (lenderId: string): Promise<void> => {
    const isErased = await erasing.run(
      async () => (await send(LENDERS.eraseContact, { lenderId }, ['Lender'])).lenderContactErase,
    );
    if (!isErased) return;
    stored?.onChange(typedOf(null));
    setIsAsking(false);
    toast(texts.erased);
  };
  return (
    <div className="stack tight">
      <Group label={label} hint={hint}>
        <div className="columns">
          {DETAILS.map((detail) => (
            <div key={detail}>
              {optionalText.render({
                label: texts[detail],
                typed: typed[detail],
                onChange: (text) => onChange({ ...typed, [detail]: text }),
                errorAt: () => errorAt(detail),
              })}
            </div>
          ))}
        </div>
      </Group>
      {/* Even with none here, since a copy of the scenario may have some. */}
      {stored && (
        <div>
          <Button icon={Eraser} onClick={() => setIsAsking(true)}>
            {texts.erase}
          </Button>
        </div>
      )}
      {/* A form may not lie within another. */}
      {stored &&
        isAsking &&
        createPortal(
          <FormDialog
            title={texts.eraseTitle}
            action={erasing}
            submitLabel={texts.confirm}
            isDestructive
            onSubmit={() => erase(stored.id)}
            onClose={() => setIsAsking(false)}
          >
            <p>{texts.eraseAbout}</p>
          </FormDialog>,
          document.body,
        )}
    </div>
  );
}
