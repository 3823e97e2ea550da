import { OPERATOR } from '../../src/planning/actor.js';
import { importScenario } from '../../src/planning/importing/problem.js';
import { findLender, updateLender } from '../../src/planning/editing/lender-updates.js';
import { refusalOf, useDatabase } from '../support/database.js';
import { valleyProblem } from '../support/problems.js';

const { db } = await useDatabase();

async function school() {
  const { id: scenarioId, serviceId } = await importScenario(db, OPERATOR, {
    problem: valleyProblem(),
  });
  const { id } = await db.lender.findFirstOrThrow({ where: { scenarioId, key: 'school' } });
  return { serviceId, update: { lenderId: id, expectedVersion: 1 } };
}

test('a change raises the version and is audited with its before and after', async () => {
  const { update } = await school();
  const lender = await updateLender(db, OPERATOR, { ...update, durationMinutes: 25 });

  expect(lender).toMatchObject({ name: 'Hill School', durationMinutes: 25, version: 2 });
  expect(await db.auditEvent.findMany({ where: { entityId: lender.id } })).toMatchObject([
    {
      action: 'lenderUpdate',
      actorName: 'Operator',
      revision: 2,
      before: { durationMinutes: 20 },
      after: { durationMinutes: 25 },
    },
  ]);
});

test('of 20 changes at once one wins, and the others get its value', async () => {
  const { update } = await school();
  const results = await Promise.allSettled(
    Array.from({ length: 20 }, (_, writer) =>
      updateLender(db, OPERATOR, { ...update, name: `By ${writer}` }),
    ),
  );

  const winners = results.filter(({ status }) => status === 'fulfilled');
  expect(winners).toHaveLength(1);
  for (const { reason } of results.filter(({ status }) => status === 'rejected')) {
    expect(reason).toMatchObject({ errors: [{ code: 'CONFLICT' }], current: winners[0].value });
  }
  expect(await db.auditEvent.count({ where: { entityId: update.lenderId } })).toBe(1);
});

test.each([
  [{ name: ' ', durationMinutes: -5 }, ['name', 'durationMinutes']],
  [{ name: '\0', durationMinutes: 1441 }, ['name', 'durationMinutes']],
  [{ durationMinutes: null }, ['durationMinutes']],
  [{ lenderId: 'school' }, ['lenderId']],
])('%j is refused', async (fields, faulty) => {
  const { update } = await school();
  const { errors } = await refusalOf(updateLender(db, OPERATOR, { ...update, ...fields }));
  expect(errors.flatMap(({ field }) => field)).toEqual(faulty);
  expect(await findLender(db, OPERATOR, update.lenderId)).toMatchObject({ version: 1 });
});

test('an auditor may read but not change, and an outsider may do neither', async () => {
  const { serviceId, update } = await school();
  const actorWith = async (...roles: ('AUDITOR' | 'PLANNER')[]) => {
    const memberships = { create: roles.map((role) => ({ serviceId, role })) };
    const { id, name } = await db.account.create({ data: { name: 'Someone', memberships } });
    return { accountId: id, name, isOperator: false };
  };
  const [outsider, auditor, planner] = [
    await actorWith(),
    await actorWith('AUDITOR'),
    await actorWith('PLANNER'),
  ];

  expect(await findLender(db, outsider, update.lenderId)).toBeNull();
  expect(await findLender(db, auditor, update.lenderId)).toMatchObject({ key: 'school' });
  const codeFor = async (actor) =>
    (await refusalOf(updateLender(db, actor, update))).errors[0].code;
  expect([await codeFor(outsider), await codeFor(auditor)]).toEqual(['NOT_FOUND', 'FORBIDDEN']);
  expect(await updateLender(db, planner, update)).toMatchObject({ version: 2 });
});
