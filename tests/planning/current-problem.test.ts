import { OPERATOR } from '../../src/planning/actor.js';
import { findProblems, PROBLEM_TABLES } from '../../src/planning/plans/current-problem.js';
import { adoptPlan } from '../../src/planning/working-plan/adopt.js';
import { useDatabase } from '../support/database.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';
import { storedPlan } from '../support/stored-plan.js';

const { db } = await useDatabase();

test('a problem is read once while only its working plan changes, and again after any other change', async () => {
  const { scenarioId, planId } = await storedPlan(db, valleyProblem(), valleyPlan());
  const read = async () => (await findProblems(db, OPERATOR, [scenarioId])).get(scenarioId);
  const first = await read();
  await adoptPlan(db, OPERATOR, { planId });
  expect(await read()).toBe(first);

  await db.lender.updateMany({ where: { scenarioId }, data: { prize: 7 } });
  const second = await read();
  expect(second.lenders[0].prize).toBe(7);
  expect(second.travel).toBe(first.travel);
  await db.scenario.update({ where: { id: scenarioId }, data: { name: 'Renamed' } });
  expect((await read()).name).toBe('Renamed');
});

test('every table of a scenario is either watched or known to be no part of its problem', async () => {
  const tables = await db.$queryRaw<{ name: string }[]>`
    with recursive owned (id) as (
      select '"Scenario"'::regclass::oid
      union select conrelid from pg_constraint join owned on confrelid = id
      where confdeltype = 'c' and conrelid <> '"Solve"'::regclass)
    select relname::text as name from owned join pg_class on oid = id order by 1`;
  const unwatched = tables.map(({ name }) => name).filter((name) => !(name in PROBLEM_TABLES));
  expect(unwatched).toEqual(['Appraisal', 'Baseline', 'LenderContact', 'RoadSegment', 'Scenario']);
});
