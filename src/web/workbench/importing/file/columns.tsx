import { useState, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import styles from '../importing.module.css';
import type { Fault } from './faults';
import { Layout } from './layout';
import type { FileColumn, ReadingProps } from './reading';

const useTexts = translated({
  en: {
    title: 'Columns',
    allRead: 'All are read.',
    unread: (names: string) => `Not read: ${names}.`,
    column: 'In the file',
    samples: 'First values',
    readAs: 'Read as',
    ignore: 'Not read',
  },
  nb: {
    title: 'Kolonner',
    allRead: 'Alle blir lest.',
    unread: (names) => `Blir ikke lest: ${names}.`,
    column: 'I filen',
    samples: 'Første verdier',
    readAs: 'Leses som',
    ignore: 'Leses ikke',
  },
});

export interface FoundTable {
  columns: FileColumn[];
  /** What a column can be read as. */
  fields: [name: string, label: string][];
}

interface ColumnsProps extends ReadingProps {
  table: FoundTable;
  sheets: string[];
  faults: Fault[];
}

const MOST_NAMED = 5;

/** What each column is taken for. It unfolds by itself when a fault asks for a mapping. */
export function Columns({ table, sheets, faults, reading, onChange }: ColumnsProps): ReactNode {
  const texts = useTexts();
  const { compare } = useFormats();
  const [isOpen, setIsOpen] = useState<boolean>();
  const { mapping = {} } = reading;
  const unread = table.columns.filter(({ field, samples }) => !field && samples.length > 0);
  const isNeeded = faults.some(({ option }) => option === 'mapping' || option === 'headerRow');
  if (isOpen === undefined && isNeeded) setIsOpen(true);

  // The planner's choice shows before the preview has caught up with it.
  const fieldOf = ({ letter, field }: FileColumn): string =>
    Object.keys(mapping).find((name) => mapping[name] === letter) ??
    (field === null || field in mapping ? '' : field);
  const choose = (column: FileColumn, field: string): void => {
    const former = fieldOf(column);
    const changes = { ...(former && { [former]: null }), ...(field && { [field]: column.letter }) };
    onChange({ ...reading, mapping: { ...mapping, ...changes } });
  };
  const fields = table.fields.toSorted(([, one], [, other]) => compare(one, other));
  const names = unread.map(({ header, letter }) => header ?? letter);
  const named = [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['…'] : [])];

  return (
    <details className={styles.fold} open={isOpen}>
      <summary
        onClick={(event) => {
          event.preventDefault();
          setIsOpen(!isOpen);
        }}
      >
        <strong>{texts.title}</strong>{' '}
        <span className="muted">
          {names.length > 0 ? texts.unread(named.join(', ')) : texts.allRead}
        </span>
      </summary>
      <Layout sheets={sheets} reading={reading} onChange={onChange} />
      <div className={styles.scrolling}>
        <table aria-label={texts.title}>
          <thead>
            <tr>
              <th scope="col">{texts.column}</th>
              <th scope="col">{texts.readAs}</th>
              <th scope="col">{texts.samples}</th>
            </tr>
          </thead>
          <tbody>
            {table.columns.map((column) => (
              <tr key={column.letter}>
                <th scope="row">
                  <span className="muted">{column.letter}</span> {column.header}
                </th>
                <td>
                  <select
                    aria-label={`${texts.readAs}: ${column.header ?? column.letter}`}
                    value={fieldOf(column)}
                    onChange={({ target }) => choose(column, target.value)}
                  >
                    {[['', texts.ignore], ...fields].map(([name, label]) => (
                      <option key={name} value={name}>
                        {label}
                      </option>
                    ))}
                  </select>
                </td>
                <td className={styles.samples}>{column.samples.join(' · ')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}
