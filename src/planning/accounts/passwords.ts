import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { Check } from '../checks.js';
import { accountReasons } from './reasons.js';

export const PASSWORD_LENGTH = { least: 12, most: 200 };
/** N, r and p: 32 MB for each try. They are stored with each hash, so they can be raised. */
const COST = [2 ** 15, 8, 3];

/** Unlike other checks, it does not quote the value. */
export function passwordCheck(field: string, password: string): Check {
  const { least, most } = PASSWORD_LENGTH;
  const { length } = [...password];
  if (length >= least && length <= most) return false;
  return { code: 'INVALID', field: [field], ...accountReasons.PASSWORD_LENGTH(PASSWORD_LENGTH) };
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const hash = await derive(password, salt, COST);
  return ['scrypt', ...COST, salt, hash.toString('base64url')].join('$');
}

/** It takes as long with no hash, so that timing does not tell which accounts exist. */
export async function isPassword(
  password: string,
  stored: string | null | undefined,
): Promise<boolean> {
  if (!stored) return hashPassword(password).then(() => false);
  const parts = stored.split('$');
  const hash = await derive(password, parts[4], parts.slice(1, 4).map(Number));
  return timingSafeEqual(hash, Buffer.from(parts[5], 'base64url'));
}

function derive(password: string, salt: string, [N, r, p]: number[]): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they write an å.
    scrypt(password.normalize('NFKC'), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}
