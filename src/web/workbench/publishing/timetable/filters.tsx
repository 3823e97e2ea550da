import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button, IconButton } from '../../../ui/button';
import { Field } from '../../../ui/field';
import { Notice } from '../../../ui/notice';
import { useAddress } from '../../shell/address';
import { useService } from '../../shell/service';
import { DateInput } from '../date-input';
import { addDays, daysIn, todayIn, type Period } from '../dates';
import styles from '../publishing.module.css';
import type { Range } from './dated';

const useTexts = translated({
  en: {
    from: 'From',
    to: 'To',
    backwards: 'The last date comes before the first.',
    earlier: 'Earlier',
    later: 'Later',
    now: 'Now',
    year: (year: number) => `All of ${year}`,
    knownOn: 'As known on',
  },
  nb: {
    from: 'Fra',
    to: 'Til',
    backwards: 'Den siste datoen kommer før den første.',
    earlier: 'Tidligere',
    later: 'Senere',
    now: 'Nå',
    year: (year) => `Hele ${year}`,
    knownOn: 'Som kjent den',
  },
});

const wholeYear = (year: number): Period => ({ from: `${year}-01-01`, to: `${year}-12-31` });

export function Filters({ range, children }: { range: Range; children: ReactNode }): ReactNode {
  const texts = useTexts();
  const { timeZone } = useService();
  const { set: choose } = useAddress();
  const { from, to, knownOn } = range;
  const year = Number(from.slice(0, 4));
  const step = (direction: number): void => {
    const days = direction * daysIn(range);
    const isYear = from === wholeYear(year).from && to === wholeYear(year).to;
    choose({
      ...(isYear
        ? wholeYear(year + direction)
        : { from: addDays(from, days), to: addDays(to, days) }),
    });
  };
  return (
    <>
      <div className={styles.filters}>
        <Field label={texts.from}>
          <DateInput
            value={from}
            onChange={(date = from) => choose({ from: date, to: date > to ? undefined : to })}
            required
          />
        </Field>
        <Field label={texts.to}>
          <DateInput value={to} onChange={(date) => choose({ from, to: date })} required />
        </Field>
        <div className="row">
          <IconButton
            look="plain"
            icon={ChevronLeft}
            label={texts.earlier}
            onClick={() => step(-1)}
          />
          <IconButton
            look="plain"
            icon={ChevronRight}
            label={texts.later}
            onClick={() => step(1)}
          />
          <Button onClick={() => choose({ from: undefined, to: undefined })}>{texts.now}</Button>
          <Button onClick={() => choose({ ...wholeYear(year) })}>{texts.year(year)}</Button>
        </div>
        {children}
        <Field label={texts.knownOn}>
          <DateInput
            value={knownOn}
            max={todayIn(timeZone)}
            onChange={(date) => choose({ knownOn: date })}
          />
        </Field>
      </div>
      {to < from && <Notice tone="danger">{texts.backwards}</Notice>}
    </>
  );
}

interface NameFilterProps {
  /** Its name in the address. */
  choice: string;
  label: string;
  /** What it says while nothing is chosen. */
  none: string;
  names?: Map<string, string>;
}

export function NameFilter({ choice, label, none, names }: NameFilterProps): ReactNode {
  const formats = useFormats();
  const { choices, set: choose } = useAddress();
  const chosen = choices[choice];
  const options = [...(names ?? [])].sort(([, one], [, other]) => formats.compare(one, other));
  return (
    <Field label={label}>
      <select value={chosen ?? ''} onChange={({ target }) => choose({ [choice]: target.value })}>
        <option value="">{none}</option>
        {chosen && !names?.has(chosen) && <option>{chosen}</option>}
        {options.map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}
