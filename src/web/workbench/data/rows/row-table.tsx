import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, useRef, useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { TextButton } from '../../../ui/button';
import { classes } from '../../../ui/classes';
import { useAddress } from '../../shell/address';
import { useWords } from '../words';
import type { Column, Kind, Named } from './kind';
import { SelectAll, SelectOne, type Selection } from './selection';
import styles from './table.module.css';

/** As in the style sheet. */
const ROW_REM = 2.25;
const SELECTION_REM = 2.5;
const NAME_REM = 12;
/** So few rows are all drawn, and the browser's own search finds them. */
const FEW_ROWS = 60;
const ROWS_OUT_OF_SIGHT = 10;

const useTexts = translated({
  en: { sortBy: (column: string) => `Sort by: ${column}` },
  nb: { sortBy: (column) => `Sorter etter: ${column}` },
});

interface RowTableProps<Row> {
  kind: Kind<Row>;
  rows: Row[];
  selection?: Selection;
  onOpen: (row: Row) => void;
}

/** Goes straight inside a flush `Card`, which is what scrolls. */
export function RowTable<Row extends Named>(props: RowTableProps<Row>): ReactNode {
  const { kind, rows, selection } = props;
  const texts = useTexts();
  const words = useWords();
  const address = useAddress();
  const parameter = `${kind.operations.noun}Order`;
  const isFalling = address.get(parameter).startsWith('-');
  const columns: Column<Row>[] = [
    { id: 'name', label: words.name, text: ({ name }) => name, width: NAME_REM },
    ...kind.columns,
  ];
  const sorting = columns.find(({ id }) => id === address.get(parameter).replace(/^-/, ''));
  const compare = ({ order, text }: Column<Row>, one: Row, other: Row): number =>
    order ? order(one) - order(other) : words.formats.compare(text(one), text(other));
  const sorted = sorting
    ? rows.toSorted((one, other) => (isFalling ? -1 : 1) * compare(sorting, one, other))
    : rows;
  const Arrow = isFalling ? ArrowDown : ArrowUp;
  const width = columns.reduce((sum, column) => sum + column.width, selection ? SELECTION_REM : 0);

  return (
    <table
      className={styles.table}
      style={{ minWidth: `${width}rem` }}
      aria-label={kind.title}
      aria-rowcount={rows.length + 1}
    >
      <thead>
        <tr aria-rowindex={1}>
          {selection && (
            <td style={{ width: `${SELECTION_REM}rem` }}>
              <SelectAll rows={rows} selection={selection} />
            </td>
          )}
          {columns.map((column, index) => {
            const { id, label, isNumber } = column;
            const isSorting = column === sorting;
            return (
              <th
                key={id}
                scope="col"
                className={classes(isNumber && 'number')}
                style={index === 0 ? undefined : { width: `${column.width}rem` }}
                aria-sort={isSorting ? (isFalling ? 'descending' : 'ascending') : undefined}
              >
                <button
                  title={texts.sortBy(label)}
                  onClick={() =>
                    address.set({ [parameter]: isSorting && !isFalling ? `-${id}` : id })
                  }
                >
                  {label}
                  {isSorting && <Arrow size={13} aria-hidden />}
                </button>
              </th>
            );
          })}
        </tr>
      </thead>
      <RowsInSight {...props} rows={sorted} />
    </table>
  );
}

/** Apart from the table, so that scrolling does not sort again. */
function RowsInSight<Row extends Named>(props: RowTableProps<Row>): ReactNode {
  const { rows } = props;
  const body = useRef<HTMLTableSectionElement>(null);
  const [height] = useState(
    () => ROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize),
  );
  const items = useVirtualizer({
    count: rows.length,
    estimateSize: () => height,
    getScrollElement: () => body.current?.closest('div') ?? null,
    initialRect: { width: innerWidth, height: innerHeight },
    overscan: rows.length <= FEW_ROWS ? FEW_ROWS : ROWS_OUT_OF_SIGHT,
  }).getVirtualItems();
  const gap = (count: number): ReactNode =>
    count > 0 && <tr aria-hidden style={{ height: count * height }} />;

  return (
    <tbody ref={body}>
      {gap(items[0]?.index ?? 0)}
      {items.map(({ index }) => (
        <SteadyRow key={rows[index].id} {...props} index={index} />
      ))}
      {gap(rows.length - 1 - (items.at(-1)?.index ?? -1))}
    </tbody>
  );
}

function TableRow<Row extends Named>(props: RowTableProps<Row> & { index: number }): ReactNode {
  const { kind, rows, index, selection, onOpen } = props;
  const row = rows[index];
  return (
    <tr aria-rowindex={index + 2}>
      {selection && (
        <td>
          <SelectOne row={row} rows={rows} selection={selection} />
        </td>
      )}
      <th scope="row">
        <TextButton title={row.name} onClick={() => onOpen(row)}>
          {row.name}
        </TextButton>
      </th>
      {kind.columns.map(({ id, text, isNumber, isMuted }) => (
        <td
          key={id}
          title={text(row)}
          className={classes(isNumber && 'number', isMuted?.(row) && 'muted')}
        >
          {text(row)}
        </td>
      ))}
    </tr>
  );
}

/** Scrolling renders only the rows that come into sight. */
const SteadyRow = memo(TableRow) as typeof TableRow;
