import type { ReactNode } from 'react';
import type { Table } from '../../files/exports/text-table';
import styles from './text-table.module.css';

export function TextTable({ table: { columns, rows } }: { table: Table }): ReactNode {
  if (rows.length === 0) return null;
  const classOf = (column: number): string | undefined =>
    columns[column].isNumber ? 'number' : undefined;
  return (
    <div className={styles.scrolls} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ heading }, column) => (
              <th key={column} className={classOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells, bold }, row) => (
            <tr key={row} className={bold ? styles.bold : undefined}>
              {cells.map((cell, column) =>
                column === 0 ? (
                  <th key={column} scope="row">
                    {cell}
                  </th>
                ) : (
                  <td key={column} className={classOf(column)}>
                    {cell}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
