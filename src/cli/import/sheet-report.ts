import { KINDS, nounOf } from '../../files/document/document.js';
import type { EntryChange } from '../../files/sheets/changes.js';
import type { SheetPreview } from '../../planning/importing/sheets/import.js';
import { count } from '../../words.js';
import { columns } from '../common/terminal.js';

const SIGNS = { ADDED: '+', CHANGED: '~', REMOVED: '-' };

/** What each column was taken for. Of a whole workbook, only those that were ignored. */
export function columnLines({ kind, tables }: SheetPreview): string[] {
  const rows = tables.flatMap((table) =>
    table.columns
      .filter(
        ({ field, header, samples }) => (header ?? samples[0]) && !(kind === 'WORKBOOK' && field),
      )
      .map(({ letter, header, field, samples }) => [
        `  ${kind === 'WORKBOOK' ? `${table.sheet} ` : ''}${letter}`,
        header ?? `such as "${samples[0]}"`,
        field ?? '(ignored)',
      ]),
  );
  return rows.length > 0 ? ['Columns:', ...columns(rows), ''] : [];
}

export function previewLines(
  { changes, missing, notes }: SheetPreview,
  { removeMissing }: { removeMissing?: boolean },
  showsEach: boolean,
): string[] {
  const totals = KINDS.flatMap((of) =>
    Object.keys(SIGNS).flatMap((kind) => {
      const { length } = changes.filter((change) => change.of === of && change.kind === kind);
      return length > 0 ? `${count(length, nounOf(of))} ${kind.toLowerCase()}` : [];
    }),
  );
  if (changes.some(({ of }) => of === 'rules')) totals.unshift('Rules changed');
  const kept = removeMissing ? 0 : missing.length;
  return [
    ...(showsEach && changes.length > 0 ? [...changes.flatMap(changeLines), ''] : []),
    ...(notes.length > 0 ? ['Assumed:', ...notes.map((note) => `  ${note.message}`), ''] : []),
    `${totals.join(', ') || 'No changes'}.`,
    ...(kept > 0
      ? [`Not in the file, and kept without --remove-missing: ${count(kept, 'row')}.`]
      : []),
  ];
}

function changeLines({ of, kind, key, name, row, fields }: EntryChange): string[] {
  const what = of === 'rules' ? of : `${nounOf(of)} ${key}${name ? ` "${name}"` : ''}`;
  const values = fields.map(
    ({ field, before, after }) => `    ${field}: ${before ?? '(empty)'} → ${after ?? '(empty)'}`,
  );
  return [
    `${SIGNS[kind]} ${what}${row ? `, row ${row}` : ''}`,
    ...(kind === 'CHANGED' ? values : []),
  ];
}
