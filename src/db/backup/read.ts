import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { BackupFault, countRows, Ending, FORMAT, FORMAT_NAME, Header, Heading } from './format.js';
import { CUT_OFF, DAMAGED, Scanner } from './scanner.js';

/** A file that has been read to its end, and found whole. */
export interface Backup extends Header, Ending {
  path: string;
  rowsOf: Map<string, number>;
}

interface Reading {
  /** Rows that it leaves unread are passed over. */
  onTable?: (heading: Heading, rows: AsyncIterable<Buffer>) => Promise<void>;
  signal?: AbortSignal;
}

const NOT_A_BACKUP = 'is not a backup as "bokbuss backup" writes it';
const AnyVersion = z.object({ format: z.string().startsWith(`${FORMAT_NAME}/`) });

/** gzip's checksum comes last, so rows can be trusted only once this has returned. */
export async function readBackup(path: string, { onTable, signal }: Reading = {}): Promise<Backup> {
  const chunks = unzip(path, signal);
  try {
    const scanner = new Scanner(chunks);
    const header = headerOf(await scanner.json());
    const rowsOf = new Map<string, number>();
    for (;;) {
      const line = await scanner.json();
      const heading = Heading.safeParse(line).data;
      if (heading) {
        rowsOf.set(heading.table, await readRows(scanner, (rows) => onTable?.(heading, rows)));
        continue;
      }
      const ending = Ending.safeParse(line).data;
      const rows = [...rowsOf.values()].reduce((sum, count) => sum + count, 0);
      if (ending?.rows !== rows || !(await scanner.isAtEnd())) throw new BackupFault(DAMAGED);
      return { ...header, ...ending, path, rowsOf };
    }
  } finally {
    await chunks.return(undefined);
  }
}

function headerOf(line: unknown): Header {
  const format = AnyVersion.safeParse(line).data?.format;
  if (!format) throw new BackupFault(NOT_A_BACKUP);
  if (format !== FORMAT) throw new BackupFault(`is in a newer format, ${format}. Upgrade Bokbuss`);
  const header = Header.safeParse(line).data;
  if (!header) throw new BackupFault(DAMAGED);
  return header;
}

async function readRows(
  scanner: Scanner,
  use: (rows: AsyncIterable<Buffer>) => Promise<void> | undefined,
): Promise<number> {
  let count = 0;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const bytes of scanner.rows()) {
      count += countRows(bytes);
      yield bytes;
    }
  }
  const rows = counted();
  await use(rows);
  while (!(await rows.next()).done);
  return count;
}

async function* unzip(path: string, signal?: AbortSignal): AsyncGenerator<Buffer> {
  try {
    // An error of either stream ends the iteration.
    yield* pipeline(createReadStream(path, { signal }), createGunzip(), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw new BackupFault(CUT_OFF);
    if (!code?.startsWith('Z_')) throw error;
    throw new BackupFault(message === 'incorrect header check' ? NOT_A_BACKUP : DAMAGED);
  }
}
