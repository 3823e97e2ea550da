import { z } from 'zod';

// A backup is gzipped lines: a header, each table's heading and rows, and an ending.
// docs/operating.md describes them.

export const FORMAT_NAME = 'bokbuss-backup';
export const FORMAT = `${FORMAT_NAME}/1`;

/** COPY doubles every backslash in the data, so no row can look like this. */
export const END_OF_ROWS = '\\.\n';

export const Header = z.object({
  format: z.literal(FORMAT),
  bokbuss: z.string(),
  takenAt: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
});
export type Header = z.infer<typeof Header>;

export const Heading = z.object({ table: z.string(), columns: z.array(z.string()) });
export type Heading = z.infer<typeof Heading>;

export const Ending = z.object({
  /** In all tables. */
  rows: z.int(),
  /** The last value of each that has been used. */
  sequences: z.record(z.string(), z.string().regex(/^-?\d+$/)),
});
export type Ending = z.infer<typeof Ending>;

/** What is wrong with a file, to follow its name: "is cut off". */
export class BackupFault extends Error {}

export function countRows(bytes: Buffer): number {
  let rows = 0;
  for (let at = bytes.indexOf(0x0a); at !== -1; at = bytes.indexOf(0x0a, at + 1)) rows++;
  return rows;
}
