import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPlan, parsePlan } from '../../solver/index.js';
import { packagePath } from '../../src/package-root.js';
import { eventually, useDatabase } from '../support/database.js';
import { example, examplePath } from '../support/problems.js';
import { scratchFolder } from '../support/process.js';
import { launch, work } from '../support/processes.js';
import { queueSolve } from '../support/stored-solve.js';
import { ENDED, HAS_A_PLAN, solveWhen } from './support.js';

const { db, url: DATABASE_URL } = await useDatabase();
const folder = scratchFolder();

const starve = (STARVE: string) => ({
  STARVE,
  NODE_OPTIONS: `--require ${JSON.stringify(packagePath('tests/system/starve-highs.cjs'))}`,
});
const WASM_LIMIT = '--wasm-max-mem-pages=1000';

test.each([
  ['has no memory to load in', {}, '--wasm-max-mem-pages=200', 'ran out of memory'],
  ['aborts in the middle of a model', starve('wasm'), WASM_LIMIT, 'aborted'],
  ["exhausts its thread's heap", starve('heap'), '--max-old-space-size=128', 'ran out of memory'],
])('if HiGHS %s, the search ends with its plan and a warning', async (_, settings, flag, cause) => {
  const out = join(folder.path, 'plan.json');
  const command = `solve ${examplePath('drammen')} --iterations 3000 --threads 2 --out ${out}`;
  expect(await launch(command, settings, [flag]).closed).toEqual({
    status: 0,
    output: expect.stringMatching(`Warning .*the search went on alone: HiGHS ${cause}`),
  });
  const plan = parsePlan(JSON.parse(readFileSync(out, 'utf8')));
  expect(plan.status).toBe('feasible');
  expect(checkPlan(example('drammen'), plan)).toEqual([]);
});

test('in a worker, the solve succeeds and keeps the warning', async () => {
  const { id } = await queueSolve(db, example('drammen'), 3600);
  const worker = await work({ DATABASE_URL, ...starve('wasm') }, [WASM_LIMIT]);
  // No limit is sure to be reached after HiGHS on every machine, so the solve is cut short instead.
  await eventually(async () => {
    const steps = await db.solveStep.findMany({ where: { solveId: id }, orderBy: { id: 'asc' } });
    return /BOUNDING.*IMPROVING/.test(steps.map(({ phase }) => phase).join());
  });
  await worker.stop('SIGTERM');
  await db.solve.update({ where: { id }, data: { timeLimitSeconds: 1 } });
  await work({ DATABASE_URL, ...starve('wasm') }, [WASM_LIMIT]);

  const { warnings, ...solve } = await solveWhen(db, id, ENDED);
  expect(solve).toMatchObject({ state: 'SUCCEEDED', crashes: 0, ...HAS_A_PLAN });
  expect(warnings[0]).toContain('HiGHS aborted');
});
