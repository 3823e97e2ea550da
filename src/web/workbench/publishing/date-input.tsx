import { useState, type ComponentProps, type ReactNode } from 'react';
import { asDate, FIRST_DATE, LAST_DATE } from './dates';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string | undefined;
  /** Gets undefined when one that is not required is emptied. */
  onChange: (date: string | undefined) => void;
}

/** Keeps a half-typed date, such as one in the year 20, to itself. */
export function DateInput({ value, onChange, ...input }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      type="date"
      min={FIRST_DATE}
      max={LAST_DATE}
      {...input}
      value={typed ?? value ?? ''}
      onChange={({ target }) => {
        const date = asDate(target.value);
        const isCleared = !input.required && target.value === '' && !target.validity.badInput;
        setTyped(date ? undefined : target.value);
        if (date ?? isCleared) onChange(date);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
