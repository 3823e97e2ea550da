import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { IconButton } from '../../../ui/button';
import { Card } from '../../../ui/page';
import styles from '../importing.module.css';

const PAGE_SIZE = 15;

const useTexts = translated({
  en: {
    range: (first: string, last: string, all: string) => `${first}–${last} of ${all}`,
    previous: 'Previous page',
    next: 'Next page',
    unlisted: (count: string) => `And ${count} more, which are not listed.`,
  },
  nb: {
    range: (first, last, all) => `${first}–${last} av ${all}`,
    previous: 'Forrige side',
    next: 'Neste side',
    unlisted: (count) => `Og ${count} til, som ikke er listet opp.`,
  },
});

interface PagedTableProps<Row> {
  title: string;
  headers: ReactNode[];
  rows: Row[];
  /** How many there are, if `rows` are only the first. */
  total?: number;
  cellsOf: (row: Row) => ReactNode[];
  /** Needed if a row has buttons. */
  keyOf?: (row: Row) => string | number;
}

/** A card with a table, for rows whose cells wrap. */
export function PagedTable<Row>(props: PagedTableProps<Row>): ReactNode {
  const { title, headers, rows, total = rows.length, cellsOf, keyOf } = props;
  const texts = useTexts();
  const { number } = useFormats();
  const [wanted, setWanted] = useState(0);
  const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_SIZE) - 1);
  const page = Math.min(wanted, lastPage);
  const first = page * PAGE_SIZE;
  const shown = rows.slice(first, first + PAGE_SIZE);
  const turnTo = (to: number): object => ({
    'aria-disabled': to < 0 || to > lastPage,
    onClick: () => setWanted(Math.max(0, Math.min(to, lastPage))),
  });
  const pager = (
    <>
      <span className="muted" role="status">
        {texts.range(number(first + 1), number(first + shown.length), number(total))}
      </span>
      <IconButton icon={ChevronLeft} label={texts.previous} {...turnTo(page - 1)} />
      <IconButton icon={ChevronRight} label={texts.next} {...turnTo(page + 1)} />
    </>
  );
  return (
    <Card title={title} actions={lastPage > 0 && pager} isFlush>
      <table className={styles.table}>
        <thead>
          <tr>
            {headers.map((header, index) => (
              <th key={index} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, place) => (
            <tr key={keyOf?.(row) ?? place}>
              {cellsOf(row).map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
            </tr>
          ))}
          {page === lastPage && total > rows.length && (
            <tr>
              <td colSpan={headers.length} className="muted">
                {texts.unlisted(number(total - rows.length))}
              </td>
            </tr>
          )}
        </tbody>
      </table>
    </Card>
  );
}
