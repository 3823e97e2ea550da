import type { ReactNode } from 'react';
import { currentLanguage, translated, useLanguage } from '../../language/language';
import { useWords, type Words } from '../data/words';
import { PagedTable } from './file/paged-table';
import styles from './importing.module.css';
import { fieldsIn, type Change, type SheetPreview } from './sheet-preview';

const useTexts = translated({
  en: { row: 'Row', values: 'Values', field: 'Changes', before: 'Before', after: 'After' },
  nb: { row: 'Rad', values: 'Verdier', field: 'Endringer', before: 'Før', after: 'Etter' },
});

const useNouns = translated<Record<string, string>>({
  en: {
    rules: 'Rules',
    places: 'Place',
    depots: 'Depot',
    vehicles: 'Vehicle',
    hotels: 'Hotel',
    runs: 'Run',
    lenders: 'Lender',
    alternations: 'Alternating pair',
    separations: 'Days apart',
    groups: 'Group',
    pins: 'Pin',
    seasons: 'Season',
    roads: 'Road',
    corrections: 'Correction',
  },
  nb: {
    rules: 'Regler',
    places: 'Sted',
    depots: 'Base',
    vehicles: 'Buss',
    hotels: 'Hotell',
    runs: 'Tur',
    lenders: 'Låner',
    alternations: 'Vekslende par',
    separations: 'Dager mellom',
    groups: 'Gruppe',
    pins: 'Lås',
    seasons: 'Sesong',
    roads: 'Vei',
    corrections: 'Rettelse',
  },
});

/** The rules are rows of their sheet, so no table of a preview gives their headers. */
const useRuleNames = translated<Record<string, string>>({
  en: {
    weeks: 'Weeks',
    dayStart: 'Day starts',
    dayEnd: 'Day ends',
    periodMinutes: 'Time step (min)',
    breakMinutes: 'Break (min)',
    breakToleranceMinutes: 'Leeway of the break (min)',
    monthly: 'Monthly',
    breakWindow: 'Break starts',
    breakIfLongerThanMinutes: 'Break only on days over (min)',
    breakPlaceKeys: 'Break places',
    currency: 'Currency',
    maxCost: 'Budget for a cycle',
    activeSeason: 'Active season',
  },
  nb: {
    weeks: 'Uker',
    dayStart: 'Dagen starter',
    dayEnd: 'Dagen slutter',
    periodMinutes: 'Tidssteg (min)',
    breakMinutes: 'Pause (min)',
    breakToleranceMinutes: 'Slingringsmonn for pausen (min)',
    monthly: 'Månedlig',
    breakWindow: 'Pausen starter',
    breakIfLongerThanMinutes: 'Pause bare på dager over (min)',
    breakPlaceKeys: 'Pausesteder',
    currency: 'Valuta',
    maxCost: 'Budsjett for en syklus',
    activeSeason: 'Aktiv sesong',
  },
});

/** Of a row that is new, these only repeat its name or a default. */
const UNTOLD = ['name', 'place', 'prize'];
const MOST_FIELDS = 20;
const MORE_LEGS = 'more legs';

const FLAGS = ['optional', 'public', 'travelDays', 'oneWay', 'isClosed'];
const YES_AND_NO = { en: ['Yes', 'No'], nb: ['Ja', 'Nei'] };
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/** The API gives a value as a sheet in English shows it. */
function said(field: string, value: string | null, words: Words): string {
  if (value === null) return words.empty;
  if (FLAGS.includes(field)) return YES_AND_NO[currentLanguage()][value === 'yes' ? 0 : 1];
  if (field === 'everyWeeks') return words.everyWeeks(Number(/\d+/.exec(value)?.[0] ?? 1));
  if (!field.startsWith('weekday')) return value;
  return value.replace(/\w+day/g, (name) =>
    words.formats.weekday(WEEKDAYS.indexOf(name.slice(0, 3)) + 1, 'short'),
  );
}

type Entry = Pick<Change, 'of' | 'key' | 'name'>;

interface ListProps<Row> {
  title: string;
  list: { totalCount: number; nodes: Row[] };
}

function EntryName({ entry: { of, key, name } }: { entry: Entry }): ReactNode {
  const noun = useNouns()[of] ?? of;
  if (of === 'rules') return <strong>{noun}</strong>;
  return (
    <>
      <strong>{name ?? key}</strong> <span className="muted small">{noun}</span>
    </>
  );
}

export function Names({ title, list }: ListProps<Entry>): ReactNode {
  const words = useWords();
  if (list.totalCount === 0) return null;
  return (
    <PagedTable
      title={title}
      headers={[words.name]}
      rows={list.nodes}
      total={list.totalCount}
      cellsOf={(entry) => [<EntryName entry={entry} />]}
    />
  );
}

interface ChangesProps extends ListProps<Change> {
  preview: SheetPreview;
  showsBefore?: boolean;
}

export function Changes({ title, list, preview, showsBefore }: ChangesProps): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const headers = new Map([...Object.entries(useRuleNames()), ...fieldsIn(preview, useLanguage())]);
  const labelOf = (field: string): string => headers.get(field) ?? field;
  if (list.totalCount === 0) return null;

  const values = ({ fields }: Change): ReactNode =>
    fields
      .filter(({ field }) => !UNTOLD.includes(field))
      .slice(0, MOST_FIELDS)
      .map(({ field, after }) => (
        <span key={field} className={styles.value}>
          <span className="muted">{labelOf(field)}</span> {said(field, after, words)}
        </span>
      ));
  const differences = (change: Change): ReactNode => {
    // A season lists its first legs, and counts the rest.
    const fields = change.fields.filter(({ field }) => field !== MORE_LEGS);
    const unlisted = Number(change.fields.find(({ field }) => field === MORE_LEGS)?.after ?? 0);
    const more = Math.max(0, fields.length - MOST_FIELDS) + unlisted;
    return (
      <ul className="bare">
        {fields.slice(0, MOST_FIELDS).map(({ field, before, after }) => (
          <li key={field}>
            <span className="muted">{labelOf(field)}</span>{' '}
            <span className="unseen">{texts.before}</span> <del>{said(field, before, words)}</del>
            <span aria-hidden> → </span>
            <span className="unseen">{texts.after}</span>{' '}
            <strong>{said(field, after, words)}</strong>
          </li>
        ))}
        {more > 0 && <li>{words.andMore(more)}</li>}
      </ul>
    );
  };
  return (
    <PagedTable
      title={title}
      headers={[texts.row, words.name, showsBefore ? texts.field : texts.values]}
      rows={list.nodes}
      total={list.totalCount}
      cellsOf={(change) => [
        change.row,
        <EntryName entry={change} />,
        (showsBefore ? differences : values)(change),
      ]}
    />
  );
}
