// Values that are typed on one line. Native number and time inputs follow the browser's locale, so
// these are all plain text.
import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../../../ui/field';
import { useWords, type Words } from '../words';
import { mistake, type Control, type ControlProps } from './control';
import {
  MINUTES_A_DAY,
  readClock,
  readHours,
  readMoney,
  readNumber,
  readWhole,
  showHours,
} from './parse';

interface LineProps extends ControlProps<string> {
  input?: ComponentProps<'input'>;
}

function Line({ label, hint, typed, onChange, errorAt, input }: LineProps): ReactNode {
  return (
    <Field label={label} hint={hint} error={errorAt()}>
      <input
        autoComplete="off"
        value={typed}
        onChange={({ target }) => onChange(target.value)}
        {...input}
      />
    </Field>
  );
}

interface Emptiness {
  /** What leaving it empty means, such as "No limit". Absent: it must be filled in. */
  whenEmpty?: string;
}

export function line<Value>(
  { whenEmpty }: Emptiness,
  read: (typed: string, words: Words) => unknown,
  inputMode?: 'decimal',
): Control<Value, string> {
  const input = { inputMode, placeholder: whenEmpty, 'aria-required': whenEmpty === undefined };
  return {
    typedOf: (value) => (value === null ? '' : String(value)),
    read(typed, words) {
      if (typed.trim() !== '') return read(typed.trim(), words);
      return whenEmpty === undefined ? mistake(words.required) : null;
    },
    show: (typed) => typed.trim() || (whenEmpty ?? ''),
    render: (props) => <Line {...props} input={input} />,
  };
}

export const requiredText = line<string>({}, (typed) => typed);

export const optionalText = line<string>({ whenEmpty: '' }, (typed) => typed);

export const freeKey = (taken: { key: string }[]): Control<string, string> =>
  line({}, (typed, words) =>
    taken.some(({ key }) => key === typed) ? mistake(words.keyTaken) : typed,
  );

export const wholeNumber = (
  least: number,
  most: number,
  emptiness: Emptiness = {},
): Control<number, string> =>
  line(
    emptiness,
    (typed, { notWhole, formats }) => {
      const number = readWhole(typed) ?? NaN;
      if (number >= least && number <= most) return number;
      return mistake(notWhole(formats.number(least), formats.number(most)));
    },
    'decimal',
  );

/** With no `inputMode`, because a phone's number pad has no minus. */
export const degrees = (most: number): Control<number, string> => ({
  ...line({ whenEmpty: '' }, (typed, words) => {
    const number = readNumber(typed) ?? NaN;
    return Math.abs(number) <= most ? number : mistake(words.notDegrees(most));
  }),
  typedOf: (value, words) => String(value ?? '').replace('.', words.decimalSign),
});

const clockTimeIf = (isRequired: boolean): Control<string, string> => ({
  ...line({}, (typed, words) => readClock(typed) ?? mistake(words.notClock)),
  show: (typed) => readClock(typed) ?? typed,
  render(props) {
    const { typed, onChange } = props;
    const tidy = (): void => {
      const time = readClock(typed);
      if (time && time !== typed) onChange(time);
    };
    return (
      <Line
        {...props}
        input={{ inputMode: 'decimal', onBlur: tidy, 'aria-required': isRequired }}
      />
    );
  },
});

export const clockTime = clockTimeIf(true);

/** One end of a span that may be left out whole. */
export const spanEnd = clockTimeIf(false);

/** A limit in minutes, typed as hours. */
export const hoursUpTo = (mostMinutes: number, whenEmpty?: string): Control<number, string> => ({
  ...line(
    { whenEmpty: '' },
    (typed, words) => readHours(typed, mostMinutes) ?? mistake(words.notHours(mostMinutes / 60)),
  ),
  typedOf: (minutes) => (minutes === null ? '' : showHours(minutes)),
  show(typed, { formats, noLimit }) {
    const minutes = readHours(typed, Infinity);
    return minutes === undefined
      ? typed.trim() || (whenEmpty ?? noLimit)
      : formats.duration(minutes);
  },
  render: (props) => <Hours {...props} mostMinutes={mostMinutes} whenEmpty={whenEmpty} />,
});

export const hoursLimit = hoursUpTo(MINUTES_A_DAY);

/** It says how it was understood, since "7.30" is not half past seven. */
function Hours({
  mostMinutes,
  whenEmpty,
  ...props
}: ControlProps<string> & Emptiness & { mostMinutes: number }): ReactNode {
  const { formats, noLimit, notHours } = useWords();
  const minutes = readHours(props.typed, mostMinutes);
  const understood =
    minutes === undefined ? notHours(mostMinutes / 60) : `= ${formats.duration(minutes)}`;
  return (
    <Line
      {...props}
      hint={props.errorAt() ? undefined : understood}
      input={{ placeholder: whenEmpty ?? noLimit }}
    />
  );
}

/** Hundredths, typed in whole units of the currency. */
export const money = (currency: string | null, whenEmpty = ''): Control<number, string> => ({
  ...line({ whenEmpty }, (typed, words) => readMoney(typed) ?? mistake(words.notMoney), 'decimal'),
  typedOf: (hundredths, words) =>
    hundredths === null
      ? ''
      : (hundredths / 100).toFixed(2).replace('.00', '').replace('.', words.decimalSign),
  show(typed, { formats }) {
    const hundredths = readMoney(typed);
    return hundredths === undefined
      ? typed.trim() || whenEmpty
      : formats.money(hundredths, currency, 'exact');
  },
});

/** A limit in metres, typed as kilometres. */
export const kilometresLimit = (whenEmpty: string): Control<number, string> => ({
  ...line(
    { whenEmpty },
    (typed, words) => {
      const metres = Math.round(1000 * (readNumber(typed) ?? NaN));
      return metres >= 0 && metres < 2 ** 31 ? metres : mistake(words.notKilometres);
    },
    'decimal',
  ),
  typedOf: (metres, words) =>
    metres === null ? '' : String(metres / 1000).replace('.', words.decimalSign),
  show: (typed) => (typed.trim() ? `${typed.trim()}\u00a0km` : whenEmpty),
});
