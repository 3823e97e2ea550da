import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { useAddress } from '../../shell/address';
import type { Option } from '../controls/choices';
import { matches } from '../controls/parse';
import { useWords, type Words } from '../words';
import styles from './table.module.css';

const useTexts = translated({
  en: {
    search: 'Search',
    clear: 'Show all',
    count: (shown: string, all: string) => `${shown} of ${all}`,
  },
  nb: { search: 'Søk', clear: 'Vis alle', count: (shown, all) => `${shown} av ${all}` },
});

export interface Filter<Row> {
  /** In the address. */
  name: string;
  label: string;
  /** What it says while it lets every row through. */
  all: string;
  options: Option<string>[];
  passes: (row: Row, value: string) => boolean;
}

/** Each text once, in the alphabet's order. */
export const optionsAmong = (texts: (string | null)[], { formats }: Words): Option<string>[] =>
  [...new Set(texts)]
    .filter((text) => text !== null)
    .sort(formats.compare)
    .map((text) => ({ value: text, label: text }));

/** The rows that the search and the filters let through, and the bar that sets those. */
export function useFilters<Row>(
  rows: Row[],
  textsOf: (row: Row) => (string | null)[],
  filters: Filter<Row>[],
): { shown: Row[]; bar: ReactNode } {
  const texts = useTexts();
  const { formats } = useWords();
  const address = useAddress();
  const search = address.get('search');
  const active = filters.filter(({ name, options }) =>
    options.some(({ value }) => value === address.get(name)),
  );
  const shown = rows.filter(
    (row) =>
      active.every(({ name, passes }) => passes(row, address.get(name))) &&
      matches(search, textsOf(row)),
  );
  const clear = (): void =>
    address.set({ search: '', ...Object.fromEntries(filters.map(({ name }) => [name, ''])) });

  const bar = rows.length > 0 && (
    <div className={styles.filters} role="search">
      <input
        type="search"
        aria-label={texts.search}
        placeholder={texts.search}
        value={search}
        onChange={({ target }) => address.set({ search: target.value })}
      />
      {filters
        .filter((filter) => filter.options.length > 1 || active.includes(filter))
        .map(({ name, label, all, options }) => (
          <select
            key={name}
            aria-label={label}
            value={address.get(name)}
            onChange={({ target }) => address.set({ [name]: target.value })}
          >
            {[{ value: '', label: all }, ...options].map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
        ))}
      {(search !== '' || active.length > 0) && (
        <Button look="quiet" onClick={clear}>
          {texts.clear}
        </Button>
      )}
      <p className="muted" role="status">
        {texts.count(formats.number(shown.length), formats.number(rows.length))}
      </p>
    </div>
  );
  return { shown, bar };
}
