import { useState, type ReactNode } from 'react';
import { DRIVING_FIGURES, type DrivingFigure } from '../../../travel/osm/driving';
import { translated } from '../../language/language';
import { Field } from '../../ui/field';
import { readNumber } from '../data/controls/parse';
import { useWords } from '../data/words';
import { entriesOf } from '../importing/file/select';
import type { Season } from './season';

export const useBusTexts = translated({
  en: {
    figures: {
      busHeight: 'Height (m)',
      busWidth: 'Width (m)',
      busLength: 'Length (m)',
      busWeight: 'Weight (tonnes)',
      speedFactor: 'Speed factor',
    },
    bus: 'The bus',
    about:
      "It keeps off roads that it is too large for. A speed factor of 0.9 drives a tenth slower than the map's speeds.",
    range: (least: string, most: string) => `Give a number from ${least} to ${most}.`,
  },
  nb: {
    figures: {
      busHeight: 'Høyde (m)',
      busWidth: 'Bredde (m)',
      busLength: 'Lengde (m)',
      busWeight: 'Vekt (tonn)',
      speedFactor: 'Fartsfaktor',
    },
    bus: 'Bussen',
    about:
      'Den holder seg unna veier den er for stor for. Med fartsfaktor 0,9 kjører den en tidel saktere enn kartets fart.',
    range: (least, most) => `Oppgi et tall fra ${least} til ${most}.`,
  },
});

type Figures = Partial<Record<DrivingFigure, number>>;

/** `read` gives what has been typed over, or nothing if that has a mistake, which is then shown. */
export function useBusFields(stored: Season['driving']): {
  fields: ReactNode;
  read: () => Figures | undefined;
} {
  const texts = useBusTexts();
  const { decimalSign } = useWords();
  const [typed, setTyped] = useState<Partial<Record<DrivingFigure, string>>>({});
  const [wrong, setWrong] = useState<DrivingFigure[]>([]);
  const show = (value: number): string => String(value).replace('.', decimalSign);

  const read = (): Figures | undefined => {
    const given = entriesOf(typed as Record<DrivingFigure, string>).map(
      ([name, text]) => [name, readNumber(text) ?? NaN] as const,
    );
    const mistaken = given.flatMap(([name, value]) =>
      value >= DRIVING_FIGURES[name].least && value <= DRIVING_FIGURES[name].most ? [] : name,
    );
    setWrong(mistaken);
    return mistaken.length === 0 ? Object.fromEntries(given) : undefined;
  };
  const fields = (
    <fieldset>
      <legend>{texts.bus}</legend>
      <div className="columns">
        {entriesOf(texts.figures).map(([name, label]) => {
          const { least, most } = DRIVING_FIGURES[name];
          return (
            <Field
              key={name}
              label={label}
              error={wrong.includes(name) && texts.range(show(least), show(most))}
            >
              <input
                inputMode="decimal"
                value={typed[name] ?? show(stored[name])}
                onChange={({ target }) => setTyped({ ...typed, [name]: target.value })}
              />
            </Field>
          );
        })}
      </div>
      <p className="muted small">{texts.about}</p>
    </fieldset>
  );
  return { fields, read };
}
