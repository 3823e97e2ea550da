import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { FileError } from '../table/fault.js';
import { tableReasons } from '../table/reasons.js';

/** What Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" write. The first wins a tie. */
const CODE_PAGES = ['windows-1252', 'macintosh', 'cp850'];
/** Letters and marks of Nordic and English text. The wrong code page gives few of them. */
const LIKELY = /[æøåäöüéèášÆØÅÄÖÜÉ‘’“”–…€£°\u00a0]/g;
/** æ, ø, å and their neighbours in UTF-8, which a code page would show as `Ã¸`. */
const UTF8_LETTER = /\xc3[\x85\x86\x98\xa4-\xa9\xb6\xb8\xbc]/;

/** The text of a file in UTF-8, UTF-16 or a Western code page, without its byte-order mark. */
export function decodeText(bytes: Buffer): string {
  const text = iconv.decode(bytes, encodingOf(bytes));
  if (!text.includes('\0')) return text;
  throw new FileError([{ ...tableReasons.NOT_A_TABLE() }]);
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe|..00)0000/.test(start)) return 'utf-32le';
  if (/^0000(feff|00)/.test(start)) return 'utf-32be';
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';

  const raw = bytes.toString('latin1');
  if (start.startsWith('efbbbf') || UTF8_LETTER.test(raw)) throw mixedEncodings(raw);
  const sample = Buffer.from(raw.replace(/[^\x80-\xff]+/g, '').slice(0, 10_000), 'latin1');
  const scores = CODE_PAGES.map((page) => iconv.decode(sample, page).match(LIKELY)?.length ?? 0);
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}

function mixedEncodings(raw: string): FileError {
  const row = 1 + raw.split('\n').findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  const reason = tableReasons.MIXED_ENCODINGS();
  return new FileError([{ ...reason, row }]);
}
