import { columnIndex, columnLetter, MAX_CELLS } from '../table/sheet.js';
import { damaged } from './unzip.js';

// What a workbook may hold, and the library that reads it does not know.

/** As a program that does no sums saves it. Excel saves an empty result as text. */
const UNWORKED_FORMULA =
  /<c (r="\w+")(?: s="\d+")?(?: t="n")?><f[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;

/** Strict Open XML writes dates and times as text. */
const DATE_CELL =
  /(<(?:\w+:)?c\s[^<>]*?\bt=)"d"([^<>]*>(?:<f[^<]*(?:<\/f>)?)?<(?:\w+:)?v>)([^<]*)/g;

/** The library takes a formula that failed, or has no value, for an empty cell, and misses one spelling of 1904. */
export const mend = (xml: string): string =>
  withAddresses(xml)
    .replaceAll(
      'purl.oclc.org/ooxml/officeDocument/',
      'schemas.openxmlformats.org/officeDocument/2006/',
    )
    .replaceAll(
      'purl.oclc.org/ooxml/spreadsheetml/',
      'schemas.openxmlformats.org/spreadsheetml/2006/',
    )
    .replace(
      DATE_CELL,
      (_, start: string, rest: string, value: string) =>
        `${start}"str"${rest}${plainMoment(value)}`,
    )
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')
    .replace(UNWORKED_FORMULA, '<c $1 t="str"><v>#N/A</v></c>')
    .replace('date1904="true"', 'date1904="1"');

/** Excel writes half past nine as `09:29:59.9999999999968`. */
function plainMoment(iso: string): string {
  const date = /^(?!1899-)\d{4}-\d\d-\d\d/.exec(iso)?.[0];
  const [, ...clock] = /(\d+)[:H](\d+)[:M]([\d.]+)/.exec(iso) ?? [];
  const seconds = Math.round(clock.reduce((sum, part) => sum * 60 + Number(part), 0));
  if (clock.length === 0 || (date && seconds === 0)) return date ?? iso;
  return [date, textOfTime(seconds)].filter(Boolean).join(' ');
}

const UNADDRESSED = /<(?:\w+:)?(?:c|row)(?=[\s>/])(?![^<>]*\sr\s*=)/;

/** A row or a cell that names no address follows the one before it. */
function withAddresses(xml: string): string {
  if (!/<(\w+:)?sheetData/.test(xml) || !UNADDRESSED.test(xml)) return xml;
  let [row, column] = [0, -1];
  return xml.replace(
    /<((?:\w+:)?(c|row))(?=[\s>/])([^<>]*)/g,
    (tag, name: string, kind: string, rest: string) => {
      const [address, letters, digits] = /\sr\s*=\s*["']([A-Z]*)(\d+)/.exec(rest) ?? [];
      if (kind === 'row') [row, column] = [address ? Number(digits) : row + 1, -1];
      else column = address ? columnIndex(letters) : column + 1;
      return address
        ? tag
        : `<${name} r="${kind === 'row' ? '' : columnLetter(column)}${row}"${rest}`;
    },
  );
}

/** Counted from 0, with both ends included. */
interface Merge {
  column: number;
  top: number;
  bottom: number;
}

const tagsOf = (xml = '', name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*`, 'g')) ?? [];

const attribute = (tag: string, name: string): string =>
  new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';

/** In the order of the workbook's sheets of cells. */
export function mergesBySheet(parts: Map<string, string>): Merge[][] {
  const targets = new Map(
    tagsOf(parts.get('xl/_rels/workbook.xml.rels'), 'Relationship')
      .filter((tag) => attribute(tag, 'Type').endsWith('/worksheet'))
      .map((tag) => [attribute(tag, 'Id'), attribute(tag, 'Target').replace(/^(\/xl\/)?/, 'xl/')]),
  );
  return tagsOf(parts.get('xl/workbook.xml'), 'sheet')
    .flatMap((tag) => targets.get(attribute(tag, 'id')) ?? [])
    .map((path) =>
      tagsOf(parts.get(path), 'mergeCell').map((tag) => {
        const [, letters = '', top, bottom] =
          /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, 'ref')) ?? [];
        return { column: columnIndex(letters), top: Number(top) - 1, bottom: Number(bottom) - 1 };
      }),
    );
}

/** A merged cell counts in each of its rows. Across columns it is a title, and stays in the first. */
export function fillMerged(grid: string[][], merges: Merge[]): void {
  let cells = 0;
  for (const { column, top, bottom } of merges) {
    const value = grid[top]?.[column];
    for (let row = top + 1; value && row <= bottom && row < grid.length; row++) {
      // Merges may not overlap, so only a damaged file has more than this.
      if (++cells > MAX_CELLS) throw damaged();
      if (grid[row].some(Boolean)) grid[row][column] = value;
    }
  }
}

export function textOfTime(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (seconds % 60 > 0) parts.push(seconds % 60);
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
