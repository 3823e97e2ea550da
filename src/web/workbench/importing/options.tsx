import { Fragment, useEffect, useState, type ReactNode } from 'react';
import { Mistakes, type Control, type Values } from '../data/controls/control';
import { errorAt } from '../data/rows/problems';
import { useWords } from '../data/words';
import type { Fault } from './file/faults';
import styles from './importing.module.css';

/** So that a file is not sent again for every keystroke. */
const PAUSE_MS = 600;

/** Something that may be typed in place of what an import assumes. */
export interface Option {
  label: string;
  hint?: string;
  control: Control;
}

export interface Options<Given> {
  /** What has been filled in, as of the last pause in typing. */
  given: Partial<Given>;
  /** Whether `given` is all that the fields show. */
  isSettled: boolean;
  hasMistakes: boolean;
  clear: () => void;
  /** Those of the faults that no option shows. */
  others: (faults: Fault[]) => Fault[];
  render: (names: (keyof Given & string)[], faults: Fault[]) => ReactNode;
}

export function useOptions<Given>(options: Record<keyof Given, Option>): Options<Given> {
  const words = useWords();
  const [typed, setTyped] = useState<Values>({});
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const readings = Object.entries(settled).map(
    ([name, value]) => [name, options[name as keyof Given].control.read(value, words)] as const,
  );
  const sound = readings.filter(([, value]) => value !== null && !(value instanceof Mistakes));
  const isOf = (name: string, { field }: Fault): boolean =>
    name in settled && (field?.includes(name) ?? false);
  const errorOf = (name: string, faults: Fault[]): string | undefined => {
    const [, reading] = readings.find(([own]) => own === name) ?? [];
    if (reading instanceof Mistakes) return reading.found[0].message;
    const own = faults.filter((fault) => isOf(name, fault));
    return errorAt(own, [], words);
  };

  return {
    given: Object.fromEntries(sound) as Partial<Given>,
    isSettled: typed === settled,
    hasMistakes: readings.some(([, value]) => value instanceof Mistakes),
    clear() {
      const none = {};
      setTyped(none);
      setSettled(none);
    },
    others: (faults) => faults.filter((fault) => !readings.some(([name]) => isOf(name, fault))),
    render: (names, faults) => (
      <div className={styles.options}>
        {names.map((name) => {
          const { control, ...field } = options[name];
          return (
            <Fragment key={name}>
              {control.render({
                ...field,
                typed: name in typed ? typed[name] : control.typedOf(null, words),
                onChange: (value) => setTyped({ ...typed, [name]: value }),
                errorAt: () => errorOf(name, faults),
              })}
            </Fragment>
          );
        })}
      </div>
    ),
  };
}
