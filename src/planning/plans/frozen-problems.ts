// A frozen problem is stored with digests in the places of its matrices. They are most of a problem
// and seldom change, so they are stored apart, once.
import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Problem } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type { Transaction } from '../../db/client.js';
import { Prisma } from '../../db/generated/client.js';
import { KEEP_WHILE_USED } from '../recent.js';
import { digestOf, findShared, jsonOf, parseShared } from '../threads/shared-values.js';

type StoredProblem = Omit<Problem, 'travel' | 'distances'> & { travel: string; distances?: string };

/** About ten problems of 3,000 places. */
const MOST_CHARACTERS = 10_000_000;

const recent = new LRUCache<string, StoredProblem>({
  ...KEEP_WHILE_USED,
  maxSize: MOST_CHARACTERS,
});

function storedFormOf(problem: Problem): {
  stored: StoredProblem;
  document: string;
  digest: string;
} {
  const distances = problem.distances && digestOf(problem.distances);
  const stored = { ...problem, travel: digestOf(problem.travel), distances };
  const document = JSON.stringify(stored);
  return { stored, document, digest: createHash('sha256').update(document).digest('hex') };
}

/** The same for two problems if, and only if, their files are the same. */
export const problemDigestOf = (problem: Problem): string => storedFormOf(problem).digest;

/** Stores a copy that no later edit touches, and returns its digest. Change the problem no more. */
export async function freeze(transaction: Transaction, problem: Problem): Promise<string> {
  const { stored, document, digest } = storedFormOf(problem);
  const { travel: travelDigest, distances: distancesDigest } = stored;
  while (!(await hold(transaction, 'FrozenProblem', digest))) {
    await freezeMatrix(transaction, travelDigest, problem.travel);
    if (distancesDigest) await freezeMatrix(transaction, distancesDigest, problem.distances ?? []);
    const data = { digest, document, travelDigest, distancesDigest, ...periodsOf(problem.clock) };
    await transaction.frozenProblem.createMany({ data, skipDuplicates: true });
  }
  return digest;
}

async function freezeMatrix(
  transaction: Transaction,
  digest: string,
  matrix: object,
): Promise<void> {
  while (!(await hold(transaction, 'FrozenTravel', digest))) {
    const data = { digest, document: jsonOf(matrix) };
    await transaction.frozenTravel.createMany({ data, skipDuplicates: true });
  }
}

/** Whether the row exists. If so, the trigger that frees unused rows spares it until the commit. */
async function hold(
  transaction: Transaction,
  table: 'FrozenProblem' | 'FrozenTravel',
  digest: string,
): Promise<boolean> {
  const found = await transaction.$executeRaw`
    select from ${Prisma.raw(`"${table}"`)} where digest = ${digest} for key share`;
  return found > 0;
}

/** The problems with these digests, in the same order. They are shared, so change none. */
export async function thaw(db: Transaction, digests: readonly string[]): Promise<Problem[]> {
  const problems = await keptOrRead(
    digests,
    (digest) => recent.get(digest),
    (digest) => db.frozenProblem.findMany({ where: { digest } }),
    ({ digest, document }) => {
      const stored = JSON.parse(document) as StoredProblem;
      recent.set(digest, stored, { size: document.length });
      return stored;
    },
  );
  const wanted = problems.flatMap(({ travel, distances }) => [travel, distances ?? []].flat());
  const matrices = await keptOrRead(
    wanted,
    findShared,
    (digest) => db.frozenTravel.findMany({ where: { digest } }),
    ({ document }) => parseShared(document),
  );
  const byDigest = new Map(wanted.map((digest, at) => [digest, matrices[at]]));
  return problems.map((stored) => {
    const distances = stored.distances && { distances: byDigest.get(stored.distances) };
    return { ...stored, travel: byDigest.get(stored.travel), ...distances } as Problem;
  });
}

async function keptOrRead<Value, Row extends { digest: string }>(
  digests: readonly string[],
  find: (digest: string) => Value | undefined,
  read: (digest: { in: string[] }) => Promise<Row[]>,
  parse: (row: Row) => Value,
): Promise<Value[]> {
  const values = new Map(digests.map((digest) => [digest, find(digest)]));
  const unread = [...values.keys()].filter((digest) => !values.get(digest));
  const rows = unread.length > 0 ? await read({ in: unread }) : [];
  for (const row of rows) values.set(row.digest, parse(row));
  return digests.map((digest) => values.get(digest) as Value);
}

/** The whole problem file, as the database has it now, even if somebody has tampered with it. */
export async function readFrozenText(db: Transaction, digest: string): Promise<string> {
  const { document, ...matrices } = await db.frozenProblem.findUniqueOrThrow({
    where: { digest },
    include: { travel: true, distances: true },
  });
  return (['travel', 'distances'] as const).reduce((text, name) => {
    const matrix = matrices[name];
    if (!matrix) return text;
    return text.replace(`"${name}":"${matrix.digest}"`, () => `"${name}":${matrix.document}`);
  }, document);
}

export const readFrozen = async (db: Transaction, digest: string): Promise<Problem> =>
  JSON.parse(await readFrozenText(db, digest)) as Problem;
