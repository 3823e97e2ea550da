import { columnOf } from '../../dates.js';
import { type OutCell, writeWorkbook } from '../formats/write.js';
import { Flow } from '../exports/pdf/flow.js';
import { Paper } from '../exports/pdf/paper.js';
import { StatementText, type Cell } from './statement-text.js';
import type { Statement } from './statement.js';
import type { Table } from '../exports/text-table.js';
import { wordsFor } from '../exports/words.js';

export interface StatementOrder {
  statement: Statement;
  locale: string;
  /** Absent: all of them. */
  municipality?: string | null;
}

export function writeStatementPaper({
  statement,
  locale,
  municipality,
}: StatementOrder): Promise<Buffer> {
  const text = new StatementText(statement, locale, municipality);
  const words = wordsFor(locale);
  const paper = new Paper(
    `${text.title} – ${statement.serviceName}`,
    words,
    columnOf(statement.knownOn),
  );
  const flow = new Flow(paper);
  flow.text(text.title, { size: 24, bold: true, colour: 'accent', lines: 3 }, 0);
  flow.text(text.byline, { size: 11, colour: 'muted', lines: 3 }, 6);
  for (const section of text.sections) {
    const table = text.tableOf(section);
    flow.heading(section.title, 13);
    flow.table(table, widthsOf(table));
  }
  flow.heading(text.words.method, 13);
  for (const paragraph of text.method) flow.text(paragraph, { size: 9.5, lines: 8 }, 4);
  flow.footers(text.title, words.page);
  return paper.finish();
}

/** The last column of text takes what the others leave. Numbers share by the longest word above them. */
function widthsOf({ columns }: Table): (number | undefined)[] {
  const rest = columns.findLastIndex(({ isNumber }) => !isNumber);
  const longest = (heading: string): number =>
    Math.max(...heading.split(' ').map(({ length }) => length));
  return columns.map(({ heading }, column) => {
    if (column === rest) return undefined;
    return columns.length > 6 ? 14 + 5.2 * longest(heading) : columns.length > 4 ? 76 : 100;
  });
}

export function writeStatementSheet({
  statement,
  locale,
  municipality,
}: StatementOrder): Promise<Buffer> {
  const text = new StatementText(statement, locale, municipality);
  const cellOf = (cell: Cell): OutCell =>
    typeof cell === 'string' ? cell : Number(cell.amount.toFixed(cell.decimals));
  return writeWorkbook([
    ...text.sections.map(({ title, headings, rows }) => ({
      name: title,
      rows: [headings, ...rows.map((row) => row.map(cellOf))],
    })),
    {
      name: text.words.method,
      rows: [text.title, text.byline, ...text.method].map((line) => [line]),
    },
  ]);
}
