import { gzipSync } from 'node:zlib';
import { BackupFault } from '../../src/db/backup/format.js';
import { readBackup } from '../../src/db/backup/read.js';
import { Scanner } from '../../src/db/backup/scanner.js';
import { collect } from '../support/client.js';
import { scratchFolder } from '../support/process.js';

const folder = scratchFolder();
const read = (bytes: Buffer | string) => readBackup(folder.write('backup.gz', bytes));

const ROWS = '1\tÅl\n\\\\.\n{"rows":0}\n\n';
const BODY = `{"table":"Empty","columns":["a"]}\n\\.\n{"table":"Full","columns":["a"]}\n${ROWS}\\.\n`;
const TEXT = `{"format":"bokbuss-backup/1","bokbuss":"0.1.0","takenAt":"2026-01-05T00:00:00.000Z","migrations":[{"name":"0001","checksum":"x"}]}
${BODY}{"rows":4,"sequences":{"ids":"7"}}\n`;
const FILE = gzipSync(TEXT);

test('a whole file gives its tables and sequences', async () => {
  const { rowsOf, sequences } = await read(FILE);
  expect(Object.fromEntries(rowsOf)).toEqual({ Empty: 0, Full: 4 });
  expect(sequences).toEqual({ ids: '7' });
});

test('rows come out the same wherever the chunks end', async () => {
  const bytes = Buffer.from(BODY);
  for (let size = 1; size <= bytes.length; size++) {
    async function* chunks() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    const scanner = new Scanner(chunks());
    for (const rows of ['', ROWS]) {
      expect(await scanner.json()).toHaveProperty('table');
      expect(Buffer.concat(await collect(scanner.rows())).toString()).toBe(rows);
    }
    expect(await scanner.isAtEnd()).toBe(true);
  }
});

test('a file that is cut off anywhere is refused, also if it was zipped again', async () => {
  for (let length = 0; length < FILE.length; length += 3) {
    await expect(read(FILE.subarray(0, length))).rejects.toThrow('is cut off');
  }
  for (let length = 0; length < TEXT.length; length += 5) {
    await expect(read(gzipSync(TEXT.slice(0, length)))).rejects.toThrow('is cut off');
  }
});

test('a changed byte anywhere after the gzip header is noticed', async () => {
  for (let at = 10; at < FILE.length; at += 2) {
    const damaged = Buffer.from(FILE);
    damaged[at] ^= 0x55;
    await expect(read(damaged)).rejects.toThrow(BackupFault);
  }
});

test.each([
  ['plain text', TEXT, 'is not a backup'],
  ['another gzipped file', gzipSync('from,to\n'), 'is not a backup'],
  ['a later format', gzipSync(TEXT.replace('backup/1', 'backup/2')), 'newer format'],
  ['a row taken out', gzipSync(TEXT.replace('1\tÅl\n', '')), 'is damaged'],
  ['two backups in one', Buffer.concat([FILE, FILE]), 'is damaged'],
])('%s is refused', async (_, bytes, fault) => {
  await expect(read(bytes)).rejects.toThrow(fault);
});
