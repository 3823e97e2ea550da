import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { describeFault, InputError } from '../../../solver/index.js';
import { CommandError } from '../common/command.js';
import { fileFailure } from './file-failure.js';
import { unusable } from '../common/refusals.js';
import { printable } from '../common/terminal.js';

/** Reads a JSON file through `parseProblem` or `parsePlan`. Every failure names the file. */
export async function readJsonFile<Value>(
  path: string,
  parse: (json: unknown) => Value,
): Promise<Value> {
  return parseJsonFile(path, await readBytes(path), parse);
}

export async function parseJsonFile<Value>(
  path: string,
  bytes: Buffer,
  parse: (json: unknown) => Value,
): Promise<Value> {
  const text = decode(path, bytes);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    const { describeSyntaxError } = await import('./json-syntax.js');
    throw new CommandError(printable(`${path} is not valid JSON: ${describeSyntaxError(text)}`));
  }
  try {
    return parse(json);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw unusable(path, error.faults.map(describeFault));
  }
}

export const readTextFile = async (path: string): Promise<string> =>
  decode(path, await readBytes(path));

export const readBytes = (path: string): Promise<Buffer> =>
  readFile(path).catch((error: unknown) => {
    throw fileFailure('read', path, error);
  });

/** Reads UTF-8 or UTF-16. A legacy code page is refused, since nothing in a file says which. */
function decode(path: string, bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  try {
    if (encoding) return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Reported below.
  }
  const where = encoding === 'utf-8' ? ` on line ${firstBadLine(bytes)}` : '';
  throw new CommandError(printable(`${path} is not UTF-8 text${where}. Save it as UTF-8.`));
}

/** Without a byte-order mark, the zero bytes of the first character, which is ASCII, tell. */
function encodingOf(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  const isUtf32 = /^(0000|....0000)/.test(start);
  if (isUtf32) return undefined;
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  return /^(feff|00)/.test(start) ? 'utf-16be' : 'utf-8';
}

function firstBadLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split('\n');
  return 1 + lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
}
