import { BackupFault, END_OF_ROWS } from './format.js';

const NEWLINE = Buffer.from('\n');
const ROWS_END_AT = Buffer.from(`\n${END_OF_ROWS}`);
const MAX_LINE_BYTES = 1_000_000;

export const CUT_OFF = 'is cut off before its end';
export const DAMAGED = 'is damaged';

/** Takes a backup's text apart as it arrives, and holds no more than a chunk of its rows. */
export class Scanner {
  private unread: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  /** The value on the next line. Gives nothing if that is not JSON. */
  async json(): Promise<unknown> {
    while (!this.unread.includes(NEWLINE)) {
      if (this.unread.length > MAX_LINE_BYTES) return undefined;
      await this.readMore();
    }
    const line = this.take(this.unread.indexOf(NEWLINE) + 1).toString();
    try {
      return JSON.parse(line);
    } catch {
      return undefined;
    }
  }

  /** The bytes of one table's rows, in pieces that may end anywhere. */
  async *rows(): AsyncGenerator<Buffer> {
    while (this.unread.length < END_OF_ROWS.length) await this.readMore();
    const isEmpty = this.unread.toString('latin1', 0, END_OF_ROWS.length) === END_OF_ROWS;
    if (!isEmpty) {
      while (!this.unread.includes(ROWS_END_AT)) {
        // The last few bytes may be the beginning of the mark.
        const safe = this.unread.length - ROWS_END_AT.length;
        if (safe > 0) yield this.take(safe);
        await this.readMore();
      }
      yield this.take(this.unread.indexOf(ROWS_END_AT) + 1);
    }
    this.take(END_OF_ROWS.length);
  }

  async isAtEnd(): Promise<boolean> {
    return this.unread.length === 0 && (await this.chunks.next()).done === true;
  }

  private take(length: number): Buffer {
    const taken = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    return taken;
  }

  private async readMore(): Promise<void> {
    const next = await this.chunks.next();
    if (next.done) throw new BackupFault(CUT_OFF);
    this.unread = Buffer.concat([this.unread, next.value]);
  }
}
