import { createHash } from 'node:crypto';
import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import { periodsOf } from '../clock.js';
import { recentMatrices } from '../recent.js';

const recent = recentMatrices<Problem>(({ places }) => places.length);

/** Stores a copy that no later edit touches, and returns its digest. */
export async function freeze(transaction: Transaction, problem: Problem): Promise<string> {
  const document = JSON.stringify(problem);
  const digest = createHash('sha256').update(document).digest('hex');
  // Most edits find it there, and need not send the whole matrix again.
  if ((await transaction.frozenProblem.count({ where: { digest } })) > 0) return digest;
  const data = { digest, document, ...periodsOf(problem.clock) };
  await transaction.frozenProblem.createMany({ data, skipDuplicates: true });
  return digest;
}

/** The problems with these digests, in the same order. They are shared, so change none. */
export async function thaw(db: Transaction, digests: readonly string[]): Promise<Problem[]> {
  const problems = new Map(digests.map((digest) => [digest, recent.get(digest)]));
  const unread = digests.filter((digest) => !problems.get(digest));
  const where = { digest: { in: unread } };
  const rows = unread.length > 0 ? await db.frozenProblem.findMany({ where }) : [];
  for (const { digest, document } of rows) {
    const problem = JSON.parse(document) as Problem;
    problems.set(digest, problem);
    recent.set(digest, problem);
  }
  return digests.map((digest) => problems.get(digest) as Problem);
}

/** As the database has it now, even if somebody has tampered with it. */
export async function readFrozen(db: Transaction, digest: string): Promise<Problem> {
  const { document } = await db.frozenProblem.findUniqueOrThrow({ where: { digest } });
  return JSON.parse(document) as Problem;
}
