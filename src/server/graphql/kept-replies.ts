// A reply may hold a new token or contact details, so only the holder of its key can read it.
import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database } from '../../db/client.js';
import { isLimited, type Actor } from '../../planning/actor.js';

const KEPT_MS = 3_600_000;
const POLL_MS = 200;
const [IV_BYTES, TAG_BYTES] = [12, 16];

const hashOf = (...parts: unknown[]): Buffer =>
  createHash('sha256').update(JSON.stringify(parts)).digest();

export type Claim =
  | { state: 'NEW' }
  | { state: 'ANSWERED'; reply: object }
  | { state: 'OTHER_REQUEST' }
  | { state: 'UNFINISHED' };

/** The reply to one caller's mutation with one key. */
export class KeptReply {
  private readonly digest: string;
  private readonly secret: Buffer;

  constructor(
    private readonly db: Database,
    { accountId, token }: Actor,
    key: string,
  ) {
    // A limited token must not be given a reply that was meant for one with more rights.
    const caller = isLimited(token) ? token?.id : accountId;
    this.digest = hashOf('digest', caller, key).toString('hex');
    this.secret = hashOf('secret', caller, key);
  }

  /** Takes the key, or else waits for the reply of the request that has it. */
  async claim(body: unknown, waitMs: number): Promise<Claim> {
    const { db, digest } = this;
    const request = hashOf(this.secret, body).toString('hex');
    await db.keptReply.deleteMany({ where: { createdAt: { lt: new Date(Date.now() - KEPT_MS) } } });
    for (let waited = 0; ; waited += POLL_MS) {
      const { count } = await db.keptReply.createMany({
        data: { digest, request },
        skipDuplicates: true,
      });
      if (count > 0) return { state: 'NEW' };
      const first = await db.keptReply.findUnique({ where: { digest } });
      if (first && first.request !== request) return { state: 'OTHER_REQUEST' };
      if (first?.reply) return { state: 'ANSWERED', reply: this.decrypt(Buffer.from(first.reply)) };
      if (waited >= waitMs) return { state: 'UNFINISHED' };
      await sleep(POLL_MS);
    }
  }

  async keep(reply: object): Promise<void> {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.secret, iv);
    const text = [cipher.update(gzipSync(JSON.stringify(reply), { level: 1 })), cipher.final()];
    const data = { reply: Buffer.concat([iv, cipher.getAuthTag(), ...text]) };
    await this.db.keptReply.updateMany({ where: { digest: this.digest }, data });
  }

  private decrypt(bytes: Buffer): object {
    const decipher = createDecipheriv('aes-256-gcm', this.secret, bytes.subarray(0, IV_BYTES));
    decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    const text = [decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()];
    return JSON.parse(gunzipSync(Buffer.concat(text)).toString()) as object;
  }
}
