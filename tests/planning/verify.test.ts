import { readDay } from '../../src/dates.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { verifyService } from '../../src/planning/auditing/verify.js';
import { amend } from '../../src/planning/publishing/amend.js';
import { cycleHash } from '../../src/planning/timetable/hash-chain.js';
import { behindItsBack, useDatabase } from '../support/database.js';
import { publish, publishedValley } from '../support/published.js';

const { db } = await useDatabase();

/** Two cycles, the first with two amendments. */
async function history() {
  const { serviceId, planId, cycleId } = await publishedValley(db, '2020-01-06');
  const run = { cycleId, runKey: 'short', plannedDate: readDay('2020-01-06'), reason: 'Snø' };
  await amend(db, OPERATOR, 'CANCEL', run);
  await amend(db, OPERATOR, 'MOVE', { ...run, toDate: readDay('2020-01-08') });
  const { id: lastId } = await publish(db, planId, '2021-01-04');
  const service = await db.service.findUniqueOrThrow({ where: { id: serviceId } });
  return { planId, cycleId, lastId, verify: () => verifyService(db, service) };
}

test('an untouched history is intact', async () => {
  expect(await (await history()).verify()).toMatchObject({ cycles: 2, amendments: 2, faults: [] });
});

const inCycle = (change: string) => `update "PublishedCycle" set ${change} where id = ':cycleId'`;

test.each([
  [inCycle(`"startsOn" = '2020-01-13'`), 'Cycle 1, from 2020-01-13: it has changed'],
  [inCycle(`"signOffs" = '[]'`), 'it has changed'],
  [inCycle(`"signOffs" = '[null]'`), 'it has changed'],
  [inCycle(`"patternDocument" = replace("patternDocument", 'Gol', 'Ål')`), 'it has changed'],
  [inCycle(`"problemDocument" = 'lost'`), 'cannot be read'],
  [inCycle(`"planDocument" = replace("planDocument", '"start":12', '"start":9')`), 'breaks R3'],
  [`delete from "PublishedCycle" where id = ':cycleId'`, 'Cycle 2, from 2021-01-04: it does not'],
  [`delete from "PublishedCycle" where id = ':lastId'`, 'is missing'],
  [`update "Amendment" set reason = 'Ice' where "cycleId" = ':cycleId'`, 'amendment 1 has changed'],
  [`delete from "Amendment" where "cycleId" = ':cycleId' and sequence = 2`, 'is missing'],
  [`delete from "AuditEvent" where "entityId" = ':lastId'`, 'audit trail'],
  [`update "PlanDay" set "endMinute" = 900 where "planId" = ':planId'`, "cycle's own copy"],
])('it catches: %s', async (statement, fault) => {
  const stored = await history();
  await behindItsBack(
    db,
    statement.replace(/':(\w+)'/, (_, name) => `'${stored[name]}'`),
  );
  expect((await stored.verify()).faults).toContainEqual(expect.stringContaining(fault));
});

test('it catches a change whose hash was made again', async () => {
  const { lastId, verify } = await history();
  const cycle = await db.publishedCycle.findUniqueOrThrow({ where: { id: lastId } });
  const hash = cycleHash({ ...cycle, season: 'winter' });
  await behindItsBack(
    db,
    `update "PublishedCycle" set season = 'winter', hash = '${hash}' where id = '${lastId}'`,
  );
  expect((await verify()).faults).toEqual([expect.stringContaining('audit trail')]);
});
