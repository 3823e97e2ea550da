import { createHash } from 'node:crypto';
import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import { periodsOf } from '../clock.js';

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

/** The problems with these digests, in the same order. */
export async function thaw(db: Transaction, digests: readonly string[]): Promise<Problem[]> {
  const rows = await db.frozenProblem.findMany({ where: { digest: { in: [...digests] } } });
  const documents = new Map(rows.map(({ digest, document }) => [digest, document]));
  return digests.map((digest) => JSON.parse(documents.get(digest) as string) as Problem);
}
