import type { ReactNode } from 'react';
import { Choice, Field } from '../../../ui/field';
import { useWords, type Words } from '../words';
import { mistake, type Control, type ControlProps } from './control';
import styles from './controls.module.css';
import { Group } from './group';

export interface Option<Value> {
  value: Value;
  label: string;
}

export const optionsOf = (rows: { id: string; name: string }[]): Option<string>[] =>
  rows.map(({ id, name }) => ({ value: id, label: name }));

/** 1, 2, … */
export const upTo = (last: number): number[] =>
  Array.from({ length: last }, (_, index) => index + 1);

export const weekdayOptions = ({ formats }: Words, length?: 'short'): Option<number>[] =>
  upTo(7).map((value) => ({ value, label: formats.weekday(value, length) }));

export function oneOf<Value>(options: Option<Value>[]): Control<Value, Value | null> {
  const optionOf = (typed: Value | null): Option<Value> | undefined =>
    options.find(({ value }) => value === typed);
  return {
    typedOf: (value) => value,
    read: (typed, words) => (optionOf(typed) ? typed : mistake(words.chooseOne)),
    show: (typed) => optionOf(typed)?.label ?? '',
    render: (props) => <Select {...props} options={options} />,
  };
}

function Select<Value>(
  props: ControlProps<Value | null> & { options: Option<Value>[] },
): ReactNode {
  const { label, hint, typed, onChange, errorAt, options } = props;
  const words = useWords();
  const chosen = options.findIndex(({ value }) => value === typed);
  return (
    <Field label={label} hint={hint} error={errorAt()}>
      <select value={chosen} onChange={({ target }) => onChange(options[+target.value].value)}>
        {chosen < 0 && <option value={chosen}>{words.choose}</option>}
        {options.map((option, index) => (
          <option key={index} value={index}>
            {option.label}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** Some of the options, or null for whichever there are. `any` says the latter in words. */
export function someOf<Value extends string | number>(
  options: Option<Value>[],
  any: string,
): Control<Value[], Value[] | null> {
  return {
    typedOf: (values) => values && values.toSorted(),
    read: (typed, words) => (typed?.length === 0 ? mistake(words.chooseSome) : typed),
    show(typed, words) {
      if (typed === null) return any;
      const chosen = options.filter(({ value }) => typed.includes(value));
      return chosen.map(({ label }) => label).join(', ') || words.none;
    },
    render: ({ label, hint, typed, onChange, errorAt }) => (
      <Group label={label} hint={hint} error={errorAt()}>
        <Choice checked={typed === null} onChange={() => onChange(typed ? null : [])}>
          {any}
        </Choice>
        {typed && <Ticks options={options} chosen={typed} onChange={onChange} />}
      </Group>
    ),
  };
}

interface TicksProps<Value> {
  options: Option<Value>[];
  chosen: Value[];
  onChange: (chosen: Value[]) => void;
}

export function Ticks<Value>({ options, chosen, onChange }: TicksProps<Value>): ReactNode {
  const toggle = (toggled: Value): Value[] =>
    options
      .map(({ value }) => value)
      .filter((value) => chosen.includes(value) !== (value === toggled))
      .toSorted();
  return (
    <div className={options.length > 7 ? styles.manyTicks : styles.ticks}>
      {options.map(({ value, label }) => (
        <Choice
          key={String(value)}
          checked={chosen.includes(value)}
          onChange={() => onChange(toggle(value))}
        >
          {label}
        </Choice>
      ))}
    </div>
  );
}
