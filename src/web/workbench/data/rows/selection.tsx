import { useRef, useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import type { Named } from './kind';

const useTexts = translated({
  en: { all: 'Select all that are shown', one: (name: string) => `Select ${name}` },
  nb: { all: 'Velg alle som vises', one: (name) => `Velg ${name}` },
});

export interface Selection {
  ids: ReadonlySet<string>;
  set: (rows: Named[], isSelected: boolean) => void;
  /** With `extends`, also the rows between this one and the last that was toggled. */
  toggle: (row: Named, among: Named[], options: { extends: boolean }) => void;
}

export function useSelection(): Selection {
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const lastId = useRef<string>(undefined);
  const set: Selection['set'] = (rows, isSelected) => {
    const next = new Set(ids);
    for (const { id } of rows) next[isSelected ? 'add' : 'delete'](id);
    setIds(next);
  };
  return {
    ids,
    set,
    toggle(row, among, options) {
      const here = among.indexOf(row);
      const last = options.extends ? among.findIndex(({ id }) => id === lastId.current) : -1;
      const there = last < 0 ? here : last;
      set(among.slice(Math.min(here, there), Math.max(here, there) + 1), !ids.has(row.id));
      lastId.current = row.id;
    },
  };
}

interface SelectProps {
  rows: Named[];
  selection: Selection;
}

export function SelectAll({ rows, selection }: SelectProps): ReactNode {
  const count = rows.filter(({ id }) => selection.ids.has(id)).length;
  return (
    <input
      type="checkbox"
      aria-label={useTexts().all}
      ref={(input) => {
        if (input) input.indeterminate = count > 0 && count < rows.length;
      }}
      checked={count === rows.length}
      onChange={({ target }) => selection.set(rows, target.checked)}
    />
  );
}

export function SelectOne({ row, rows, selection }: SelectProps & { row: Named }): ReactNode {
  return (
    <input
      type="checkbox"
      aria-label={useTexts().one(row.name)}
      checked={selection.ids.has(row.id)}
      onChange={({ nativeEvent }) =>
        selection.toggle(row, rows, { extends: (nativeEvent as MouseEvent).shiftKey })
      }
    />
  );
}
