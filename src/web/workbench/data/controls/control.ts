import type { ReactNode } from 'react';
import type { Problem } from '../../../api/use-action';
import type { Cause } from '../../../reasons/compose';
import type { Words } from '../words';

/** What a form's fields hold, by name. It is plain JSON, so that it can outlast a reload. */
export type Values = Record<string, unknown>;

/** Why what was typed cannot be sent. `part` is the path within a control of several inputs. */
export class Mistakes {
  constructor(readonly found: { message: string; part: string[] }[]) {}
}

export const mistake = (message: string): Mistakes => new Mistakes([{ message, part: [] }]);

/** The readings of a control's parts as one, or the mistakes among them. */
export function together<Parts extends object>(parts: Parts): Parts | Mistakes {
  const found = Object.entries(parts).flatMap(([name, reading]) =>
    reading instanceof Mistakes
      ? reading.found.map(({ message, part }) => ({ message, part: [name, ...part] }))
      : [],
  );
  return found.length > 0 ? new Mistakes(found) : parts;
}

/** Typed as a method, so that controls of all kinds fit into one list of fields. */
type Setter<Typed> = { set(typed: Typed): void }['set'];

export interface ControlProps<Typed> {
  label: string;
  hint?: string;
  typed: Typed;
  onChange: Setter<Typed>;
  /** What is wrong at or below a path within the control, in one text. */
  errorAt: (...part: string[]) => string | undefined;
  /** The rest of the form. */
  values?: Values;
  /** For a control that changes its stored row at once, without waiting for Save. */
  stored?: { id: string; onChange: Setter<Typed> };
}

/** One way to type a value in. */
export interface Control<Value = unknown, Typed = unknown> {
  /** Null stands for no value, as in a new row. */
  typedOf(value: Value | null, words: Words): Typed;
  /** What the API is to get, or `Mistakes`. */
  read(typed: Typed, words: Words): unknown;
  /** In words. Empty if there is nothing to say. */
  show(typed: Typed, words: Words): string;
  render(props: ControlProps<Typed>): ReactNode;
  /** For a value of several parts: both planners' changes to `base`, with yours where they differ. */
  merge?(base: Typed, yours: Typed, theirs: Typed): Typed;
  /** Stores what the value is to refer to, if that is new, and gives what stands for it then. */
  prepare?(
    typed: Typed,
    scenarioId: string,
    words: Words,
  ): Promise<{ typed?: Typed; userErrors: Problem[]; warnings?: Cause[] }>;
}
