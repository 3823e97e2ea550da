import { checkPlan, parsePlan, withDefaults } from '../../solver/index.js';
import { ADMIN_TOKEN, clientOf, collect } from '../support/client.js';
import { createDatabase } from '../support/database.js';
import { example } from '../support/problems.js';
import { serve } from '../support/processes.js';

const DATABASE_URL = await createDatabase('template0');
const { url, stop } = await serve({ DATABASE_URL, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN });
const client = clientOf(url);

const SOLVE =
  'state warnings history { phase prize } plan { status prize elapsedMinutes violations { rule } document }';

test('import, solve, follow the progress, read the plan, check it', async () => {
  expect((await fetch(`${url}/readyz`)).status).toBe(200);
  const problem = example('southern');
  const scenarioId = await client.importProblem(problem);
  const { scenario } = await client.ask(`{ scenario(id: "${scenarioId}") { problem } }`);
  expect(withDefaults(scenario.problem)).toEqual(withDefaults(problem));

  const id = await client.startSolve(scenarioId, 6);
  const updates = await collect(client.progressOf(id));
  const { solve } = await client.ask(`{ solve(id: "${id}") { ${SOLVE} } }`);

  const { prize, elapsedMinutes, document } = solve.plan;
  const last = { state: 'SUCCEEDED', phase: null, prize, elapsedMinutes };
  expect(updates).toContainEqual(
    expect.objectContaining({ state: 'RUNNING', prize: expect.any(Number) }),
  );
  expect(updates.at(-1)).toEqual(last);
  expect(await collect(client.progressOf(id))).toEqual([last]);

  expect(solve).toMatchObject({ state: 'SUCCEEDED', warnings: [], plan: { violations: [] } });
  expect(solve.history.at(-1).prize).toBe(prize);
  expect(checkPlan(problem, parsePlan(document))).toEqual([]);
  expect(elapsedMinutes).toBe(document.elapsed * 5);
});

test('a cancelled solve keeps its best plan', async () => {
  const problem = example('county');
  const id = await client.startSolve(await client.importProblem(problem), 3600);
  let seen;
  for await (seen of client.progressOf(id)) if (seen.phase === 'IMPROVING' && seen.prize) break;

  await client.ask(`mutation { solveCancel(input: { solveId: "${id}" }) { solve { id } } }`);
  await collect(client.progressOf(id));
  const { solve } = await client.ask(`{ solve(id: "${id}") { ${SOLVE} } }`);

  expect(solve.state).toBe('CANCELLED');
  expect(solve.plan.document.runs).not.toEqual([]);
  const partial = solve.plan.status === 'UNKNOWN';
  expect(checkPlan(problem, parsePlan(solve.plan.document), { partial })).toEqual([]);
});

test('the server has printed neither a warning nor its token', async () => {
  const { status, output } = await stop();
  expect(status).toBe(0);
  expect(output).not.toMatch(/Warning|"level":[456]0/);
  expect(output).not.toContain(ADMIN_TOKEN);
});
