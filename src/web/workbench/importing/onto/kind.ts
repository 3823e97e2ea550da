import type { SheetKind, SheetPreview } from '../sheet-preview';

/**
 * The three lists have much the same columns, so this goes by a header that only one would have,
 * or by the name of the sheet or file.
 */
export function likeliestKind({ kind, tables }: SheetPreview, fileName: string): SheetKind {
  if (kind === 'WORKBOOK') return kind;
  const { sheet = null, columns = [] } = tables.at(0) ?? {};
  const isOfLenders = columns.some(({ field }) =>
    ['durationMinutes', 'everyWeeks', 'arrival', 'windows'].includes(field ?? ''),
  );
  if (isOfLenders) return 'LENDERS';
  const says = (inHeader: RegExp, inName: RegExp): boolean =>
    columns.some(({ header }) => inHeader.test(header ?? '')) ||
    inName.test(`${sheet} ${fileName}`);
  if (says(/^hotel|stays|overnatting/i, /hotel/i)) return 'HOTELS';
  return says(/^(junction|kryss)$/i, /\b(places|steder)\b/i) ? 'PLACES' : 'LENDERS';
}
