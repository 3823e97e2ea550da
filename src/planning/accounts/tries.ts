import type { Database, Transaction } from '../../db/client.js';
import { networkOf } from '../../network.js';
import { refusal } from '../refusal.js';
import { hashOf } from '../tokens.js';
import { accountReasons } from './reasons.js';

/** Wrong passwords, within the window. */
export const MOST_TRIES = { account: 10, address: 100 };
const WINDOW_MINUTES = 15;

/**
 * Runs a try at a password, unless there have been too many wrong ones. A try is counted before it
 * runs, in the database, so that neither tries at once nor several processes get any more.
 */
export async function limitTries<Result>(
  db: Database,
  subjects: { account: string; address?: string },
  attempt: () => Promise<Result>,
): Promise<Result> {
  const account = accountSubject(subjects.account);
  const address = hashOf(`address ${networkOf(subjects.address ?? '')}`);
  await db.$executeRaw`delete from "PasswordTries" where "resetsAt" <= now()`;
  await count(db, address, MOST_TRIES.address);
  await count(db, account, MOST_TRIES.account);
  const result = await attempt();
  await forgetTries(db, subjects.account);
  await db.passwordTries.updateMany({
    where: { subject: address },
    data: { count: { decrement: 1 } },
  });
  return result;
}

export async function forgetTries(db: Transaction, email: string): Promise<void> {
  await db.passwordTries.deleteMany({ where: { subject: accountSubject(email) } });
}

const accountSubject = (email: string): string => hashOf(`account ${email}`);

async function count(db: Database, subject: string, most: number): Promise<void> {
  const [tries] = await db.$queryRaw<{ count: number; minutes: number }[]>`
    insert into "PasswordTries" as tries
    values (${subject}, 1, now() + make_interval(mins => ${WINDOW_MINUTES}::int))
    on conflict (subject) do update set count = tries.count + 1
    returning count, ceil(extract(epoch from "resetsAt" - now()) / 60)::int as minutes`;
  if (tries.count <= most) return;
  const minutes = Math.min(tries.minutes, WINDOW_MINUTES);
  throw refusal('RATE_LIMITED', 'password', accountReasons.TOO_MANY_TRIES({ minutes }));
}
