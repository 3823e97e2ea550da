import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { failureText } from '../../../api/failure';
import type { Loadable } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { Field } from '../../../ui/field';
import type { Words } from '../words';
import { mistake } from './control';
import styles from './controls.module.css';
import { likeliestFirst, matches } from './parse';

const MOST_SHOWN = 7;

const useTexts = translated({
  en: {
    search: 'Search by name',
    loading: 'Loading…',
    none: 'Nothing matches.',
    more: (count: number) => `${count} more. Go on typing to find them.`,
  },
  nb: {
    search: 'Søk på navn',
    loading: 'Laster …',
    none: 'Ingen treff.',
    more: (count) => `${count} til. Skriv mer for å finne dem.`,
  },
});

/** With no id, the name is a search that has not ended in a choice. */
export interface Picked {
  id: string | null;
  name: string;
}

export const pickedOf = (row?: Picked | null): Picked => ({
  id: row?.id ?? null,
  name: row?.name ?? '',
});

export const readPicked = ({ id }: Picked, words: Words): unknown => id ?? mistake(words.chooseOne);

interface PickerProps {
  label: string;
  error?: string;
  among: Loadable<{ id: string; key: string; name: string; municipality?: string | null }[]>;
  picked: Picked;
  onChange: (picked: Picked) => void;
}

const LEAST_ROOM = 200;

/**
 * Floats a list beneath its input, or above it at the foot of the window. It is fixed, since a
 * dialog would cut it off, and so must stay in the window even when its input has left it.
 */
function hangByInput(list: HTMLElement): () => void {
  const inWindow = (y: number): number => Math.max(0, Math.min(innerHeight, y));
  let frame = 0;
  const place = (): void => {
    const input = list.parentElement?.querySelector('input');
    const { left = 0, top = 0, bottom = 0, width = 0 } = input?.getBoundingClientRect() ?? {};
    const isAbove = innerHeight - bottom < Math.min(LEAST_ROOM, top);
    Object.assign(list.style, {
      left: `${left}px`,
      width: `${width}px`,
      top: isAbove ? 'auto' : `${inWindow(bottom)}px`,
      bottom: isAbove ? `${innerHeight - inWindow(top)}px` : 'auto',
    });
    // No event tells when something that loads further up moves the input.
    frame = requestAnimationFrame(place);
  };
  place();
  return () => cancelAnimationFrame(frame);
}

/** Finds one row among thousands. */
export function Picker({ label, error, among, picked, onChange }: PickerProps): ReactNode {
  const texts = useTexts();
  const listId = useId();
  const [isOpen, setIsOpen] = useState(false);
  // Nothing is active until the planner types or steps, so Enter alone changes nothing.
  const [active, setActive] = useState(-1);
  const search = picked.id === null ? picked.name : '';
  const found = (isOpen ? (among.data ?? []) : []).filter(({ name, key, municipality }) =>
    matches(search, [name, key, municipality]),
  );
  const shown = likeliestFirst(found, search).slice(0, MOST_SHOWN);

  const pick = (row: Picked): void => {
    onChange(pickedOf(row));
    setIsOpen(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      setActive(
        shown.length > 0
          ? ((active < 0 && step < 0 ? 0 : active) + step + shown.length) % shown.length
          : 0,
      );
      setIsOpen(true);
    } else if (event.key === 'Enter' && shown[active]) pick(shown[active]);
    else if (['Enter', 'Escape'].includes(event.key) && isOpen) setIsOpen(false);
    else return;
    event.preventDefault();
  };
  const note = (): string | undefined => {
    if (!among.data) return among.failure ? failureText(among.failure) : texts.loading;
    if (found.length > MOST_SHOWN) return texts.more(found.length - MOST_SHOWN);
    return found.length === 0 ? texts.none : undefined;
  };

  return (
    <div>
      <Field label={label} error={error}>
        <input
          role="combobox"
          autoComplete="off"
          aria-autocomplete="list"
          aria-expanded={shown.length > 0}
          aria-controls={listId}
          aria-activedescendant={shown[active] && `${listId}-${active}`}
          placeholder={texts.search}
          value={picked.name}
          onChange={({ target }) => {
            onChange({ id: null, name: target.value });
            setActive(0);
            setIsOpen(true);
          }}
          onClick={() => {
            if (picked.id !== null) setActive(-1);
            setIsOpen(true);
          }}
          onBlur={() => setIsOpen(false)}
          onKeyDown={onKeyDown}
        />
      </Field>
      {/* The focus stays in the input while the mouse picks. */}
      <div
        ref={(list) => (list && isOpen ? hangByInput(list) : undefined)}
        className={styles.found}
        hidden={!isOpen}
        onMouseDown={(event) => event.preventDefault()}
      >
        <ul id={listId} role="listbox" aria-label={label} className="bare" hidden={!shown.length}>
          {shown.map((row, index) => (
            <li
              key={row.id}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => pick(row)}
            >
              {row.name} <span className="muted small">{row.municipality ?? row.key}</span>
            </li>
          ))}
        </ul>
        <p className="muted small" role="status">
          {isOpen && note()}
        </p>
      </div>
    </div>
  );
}
