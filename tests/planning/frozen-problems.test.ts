import { createHash } from 'node:crypto';
import { readBackup } from '../../src/db/backup/read.js';
import { restore } from '../../src/db/backup/restore.js';
import { openDatabase } from '../../src/db/client.js';
import { packagePath } from '../../src/package-root.js';
import { freeze, readFrozenText, thaw } from '../../src/planning/plans/frozen-problems.js';
import { pack, share, unpack } from '../../src/planning/threads/shared-values.js';
import { callSolver } from '../../src/planning/threads/solver-tasks.js';
import { createDatabase, useDatabase } from '../support/database.js';
import { roadProblem, valleyPlan, valleyProblem } from '../support/problems.js';
import { storedPlan } from '../support/stored-plan.js';
import { queueSolve } from '../support/stored-solve.js';

const { db } = await useDatabase();
const counts = async () => [await db.frozenProblem.count(), await db.frozenTravel.count()];
const freeUnused = () => db.$executeRaw`delete from "Solve" where false`;

beforeEach(async () => {
  await db.solve.deleteMany();
  await db.plan.deleteMany();
});

test('problems that share their travel store it once, and each comes back whole', async () => {
  const problems = [roadProblem(), roadProblem({ name: 'Says ,"travel":"$&" and more' })];
  const digests = await db.$transaction(async (transaction) => [
    await freeze(transaction, problems[0]),
    await freeze(transaction, problems[1]),
  ]);
  expect(await counts()).toEqual([2, 1]);
  expect(await thaw(db, digests)).toEqual(problems);
  expect(await readFrozenText(db, digests[1])).toBe(JSON.stringify(problems[1]));
});

test('a problem and its travel are freed with the last solve or plan that uses them', async () => {
  const { travel } = roadProblem();
  const slow = roadProblem({ travel: travel.map((row) => row.map((time) => 2 * time)) });
  const [first, second] = [await queueSolve(db, slow), await queueSolve(db, slow)];
  const { planId, scenarioId } = await storedPlan(db, valleyProblem(), valleyPlan());
  await db.solve.deleteMany({ where: { OR: [{ id: first.id }, { scenarioId }] } });
  expect(await counts()).toEqual([2, 2]);
  await db.solve.delete({ where: { id: second.id } });
  expect(await counts()).toEqual([1, 1]);
  await db.plan.delete({ where: { id: planId } });
  expect(await counts()).toEqual([0, 0]);
});

test('nothing is freed under a transaction that is about to refer to it', async () => {
  for (const problem of [roadProblem(), roadProblem({ name: 'On the same travel' })]) {
    await db.$transaction((transaction) => freeze(transaction, roadProblem()));
    await db.$transaction(async (transaction) => {
      const digest = await freeze(transaction, problem);
      await freeUnused();
      expect(await readFrozenText(transaction, digest)).toBe(JSON.stringify(problem));
    });
    await freeUnused();
    expect(await counts()).toEqual([0, 0]);
  }
});

test('each problem that version 0.1.0 froze is still the file that its digest names', async () => {
  const url = await createDatabase('template0');
  const backup = await readBackup(packagePath('tests/releases/0.1.0/backup.gz'));
  await restore(url, backup, { finish: async () => {} });
  const old = openDatabase(url);
  try {
    const problems = await old.frozenProblem.findMany();
    expect(problems).toHaveLength(backup.rowsOf.get('FrozenProblem'));
    expect(await old.frozenTravel.count()).toBeLessThan(problems.length);
    for (const { digest, document, travelDigest } of problems) {
      expect(JSON.parse(document).travel).toBe(travelDigest);
      const file = await readFrozenText(old, digest);
      expect(createHash('sha256').update(file).digest('hex')).toBe(digest);
    }
  } finally {
    await old.$disconnect();
  }
});

test('a shared matrix crosses to a thread and back without being copied', async () => {
  const problem = roadProblem();
  share(problem.travel);
  expect(pack({ problem }).problem.travel.json).toBeInstanceOf(SharedArrayBuffer);
  expect(unpack(pack({ problem })).problem.travel).toBe(problem.travel);
  expect((await callSolver('addPins', [problem, []])).travel).toBe(problem.travel);
});
