import { OPERATOR } from '../../src/planning/actor.js';
import { importScenario } from '../../src/planning/importing/problem.js';
import { useDatabase } from '../support/database.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';
import { solveWithPlan } from '../support/stored-solve.js';

const { db } = await useDatabase();
const problem = valleyProblem({
  pins: [{ kind: 'run', ...valleyPlan().runs[1] }],
  alternating: [['farm', 'other']],
});
problem.lenders.push({ id: 'other', place: 'km1', duration: 1, optional: true });
problem.lenders[1].depots = ['library'];
problem.lenders[1].runs = ['long'];
problem.runs[1].hotels = ['inn'];
const { id: scenarioId } = await importScenario(db, OPERATOR, { problem });

test.each([
  ['update "Window" set "latestMinute" = 0', 'Window_in_order'],
  ['update "Scenario" set "dayEndMinute" = 1441', 'Scenario_day_ends_by_midnight'],
  ['update "Run" set days = 8', 'Run_within_its_week'],
  [`update "Pin" set kind = 'TIME'`, 'Pin_columns_of_its_kind'],
  ['update "Lender" set weekdays = array[8]', 'Lender_weekdays'],
  ['delete from "Place"', 'foreign key'],
  ['delete from "AuditEvent"', 'permanent record'],
  [`update "AuditEvent" set "actorName" = 'Nobody'`, 'permanent record'],
  ['truncate "Amendment"', 'permanent record'],
  ['delete from "PublishedCycle"', 'permanent record'],
])('the database refuses: %s', async (statement, reason) => {
  await expect(db.$executeRawUnsafe(statement)).rejects.toThrow(reason);
});

test("a lender cannot stand at another scenario's place", async () => {
  const other = await importScenario(db, OPERATOR, { problem });
  const { id: placeId } = await db.place.findFirstOrThrow({ where: { scenarioId: other.id } });
  const move = db.lender.updateMany({ where: { scenarioId }, data: { placeId } });
  await expect(move).rejects.toThrow(/foreign key/i);
});

test('a scenario can be deleted whole, and its plans and audit events outlive it', async () => {
  const { solve, planId } = await solveWithPlan(db, problem, valleyPlan());
  const where = { scenarioId: solve.scenarioId };
  await db.scenario.delete({ where: { id: solve.scenarioId } });

  expect(await db.lender.count({ where })).toBe(0);
  expect(await db.planDay.count({ where: { planId } })).toBe(3);
  expect(await db.auditEvent.count({ where })).toBe(2);
});
