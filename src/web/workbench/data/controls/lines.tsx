// Values that are typed on one line. Native number and time inputs follow the browser's locale, so
// these are all plain text.
import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../../../ui/field';
import { useWords, type Words } from '../words';
import { mistake, type Control, type ControlProps } from './control';
import { readClock, readHours, readNumber, readWhole, showHours } from './parse';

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

export const clockTime: Control<string, string> = {
  ...line({}, (typed, words) => readClock(typed) ?? mistake(words.notClock)),
  show: (typed) => readClock(typed) ?? typed,
  render(props) {
    const { typed, onChange } = props;
    const tidy = (): void => {
      const time = readClock(typed);
      if (time && time !== typed) onChange(time);
    };
    return (
      <Line {...props} input={{ inputMode: 'decimal', onBlur: tidy, 'aria-required': true }} />
    );
  },
};

/** A limit in minutes, typed as hours. */
export const hoursLimit: Control<number, string> = {
  ...line({ whenEmpty: '' }, (typed, words) => readHours(typed) ?? mistake(words.notHours)),
  typedOf: (minutes) => (minutes === null ? '' : showHours(minutes)),
  show(typed, { formats, noLimit }) {
    const minutes = readHours(typed);
    return minutes === undefined ? typed.trim() || noLimit : formats.duration(minutes);
  },
  render: (props) => <Hours {...props} />,
};

/** It says how it was understood, since "7.30" is not half past seven. */
function Hours(props: ControlProps<string>): ReactNode {
  const { formats, noLimit, notHours } = useWords();
  const minutes = readHours(props.typed);
  const understood = minutes === undefined ? notHours : `= ${formats.duration(minutes)}`;
  return (
    <Line
      {...props}
      hint={props.errorAt() ? undefined : understood}
      input={{ placeholder: noLimit }}
    />
  );
}
