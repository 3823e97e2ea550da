import type { ReactNode } from 'react';
import { oneOf } from '../../data/controls/choices';

interface SelectProps<Value> {
  label: string;
  hint?: string;
  options: (readonly [value: Value, label: string])[];
  value: Value;
  onChange: (value: NoInfer<Value>) => void;
}

/** A labelled choice that takes effect at once, outside any row's form. */
export function Select<Value>({ options, value, ...rest }: SelectProps<Value>): ReactNode {
  const control = oneOf(options.map(([own, label]) => ({ value: own, label })));
  return control.render({ ...rest, typed: value, errorAt: () => undefined });
}

export const entriesOf = <Key extends string>(labels: Record<Key, string>): [Key, string][] =>
  Object.entries(labels) as [Key, string][];
