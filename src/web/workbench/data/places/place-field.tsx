import { Plus } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { translated } from '../../../language/language';
import { Button, TextButton } from '../../../ui/button';
import { Mistakes, type Control, type ControlProps, type Values } from '../controls/control';
import styles from '../controls/controls.module.css';
import { Group } from '../controls/group';
import { requiredText } from '../controls/lines';
import { suggestKey } from '../controls/parse';
import { Picker, pickedOf, readPicked, type Picked } from '../controls/picker';
import { PLACES } from '../operations/places';
import { inputOf, typedIn } from '../rows/draft';
import type { FormField } from '../rows/kind';
import { change, readRows, useRows } from '../rows/source';
import { useWords, type Words } from '../words';
import { FindPosition, positionFields } from './position';

const useTexts = translated({
  en: {
    add: 'New place',
    name: 'Name of the place',
    about: 'Its travel times are worked out from its position. Without one, they must be entered.',
    back: 'Choose an existing place instead',
  },
  nb: {
    add: 'Nytt sted',
    name: 'Navn på stedet',
    about: 'Kjøretidene regnes ut fra posisjonen. Uten posisjon må de legges inn.',
    back: 'Velg heller et sted som finnes',
  },
});

/** A place that is there, or one to be made when the form is saved. */
type TypedPlace = Picked | { made: Values };

const newPlaceFields = (words: Words, label = words.name): FormField[] => [
  { name: 'name', label, control: requiredText },
  ...positionFields(words),
];

const place: Control<Picked, TypedPlace> = {
  typedOf: pickedOf,
  read: (typed, words) =>
    'made' in typed ? inputOf(typed.made, newPlaceFields(words), words) : readPicked(typed, words),
  show: (typed) => ('made' in typed ? (typed.made.name as string) : typed.name),
  render: (props) => <PlaceInputs {...props} />,
  async prepare(typed, scenarioId, words) {
    const input = 'made' in typed && inputOf(typed.made, newPlaceFields(words), words);
    if (!input || input instanceof Mistakes) return { typed, userErrors: [] };
    const name = input.name as string;
    const places = await readRows(PLACES, scenarioId);
    const key = suggestKey(name, places) || suggestKey(PLACES.noun, places);
    const made = await change(PLACES.noun, PLACES.create, { ...input, key, scenarioId });
    return { ...made, typed: { id: made.row?.id ?? null, name } };
  },
};

export const placeField = (words: Words): FormField<{ place: Picked }> => ({
  name: 'placeId',
  label: words.place,
  control: place,
  of: (row) => row.place,
});

function PlaceInputs(props: ControlProps<TypedPlace>): ReactNode {
  const { label, typed, onChange, errorAt, values } = props;
  const texts = useTexts();
  const words = useWords();
  const places = useRows(PLACES);
  const ref = useRef<HTMLDivElement>(null);
  const fields = newPlaceFields(words, texts.name);
  const switchTo = (next: TypedPlace): void => {
    flushSync(() => onChange(next));
    ref.current?.querySelector('input')?.focus();
  };

  if (!('made' in typed)) {
    const name = (typed.id === null && typed.name) || (values?.name ?? '');
    const made = { ...typedIn(fields, undefined, words), name };
    return (
      <div ref={ref} className={styles.beside}>
        <Picker label={label} error={errorAt()} among={places} picked={typed} onChange={onChange} />
        <Button icon={Plus} onClick={() => switchTo({ made })}>
          {texts.add}
        </Button>
      </div>
    );
  }
  const isShownWithin = fields.some(({ name }) => errorAt(name));
  return (
    <div ref={ref} className={styles.inset}>
      <Group label={texts.add} hint={texts.about} error={isShownWithin ? undefined : errorAt()}>
        <FindPosition
          values={typed.made}
          onFill={(found) => onChange({ made: { ...typed.made, ...found } })}
        />
        <div className="columns">
          {fields.map(({ name, control, ...field }) => (
            <div key={name}>
              {control.render({
                label: field.label,
                typed: typed.made[name],
                onChange: (part) => onChange({ made: { ...typed.made, [name]: part } }),
                errorAt: () => errorAt(name),
              })}
            </div>
          ))}
        </div>
      </Group>
      <TextButton onClick={() => switchTo(pickedOf())}>{texts.back}</TextButton>
    </div>
  );
}
