import { withDefaults } from '../../solver/index.js';
import type { Database } from '../../src/db/client.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { exportScenarios } from '../../src/planning/scenarios/find.js';
import { IMPORT, type clientOf } from '../support/client.js';
import { eventually } from '../support/database.js';
import { example, valleyPlan, valleyProblem } from '../support/problems.js';
import { storedPlan } from '../support/stored-plan.js';

const EDIT = `mutation ($input: LenderUpdateInput!) {
  lenderUpdate(input: $input) { lender { name } userErrors { message } }
}`;
const PUBLISH = `mutation ($input: CyclePublishInput!) {
  cyclePublish(input: $input) { cycle { id } userErrors { message } }
}`;

const mondayAfter = (fortnights: number) =>
  new Date(Date.UTC(2100, 0, 4 + 14 * fortnights)).toISOString().slice(0, 10);

/** Edits, imports and publishing side by side, with a record of what the server acknowledged. */
export async function prepareTraffic(db: Database) {
  const edited = await storedPlan(db, valleyProblem(), valleyPlan());
  const { planId, serviceId } = await storedPlan(db, valleyProblem(), valleyPlan());
  const lenderId = await edited.idOf('lender', valleyProblem().lenders[0].id);
  const imported = { ...example('drammen'), name: 'Imported' };
  const acknowledged = { names: [], scenarioIds: [], cycleIds: [] };
  let sent = 0;

  const nextEdit = async () => {
    const { version } = await db.lender.findUniqueOrThrow({ where: { id: lenderId } });
    return { lenderId, expectedVersion: version, name: `Name ${++sent}` };
  };

  /** Each kind goes on until its first request that fails. */
  function start(client: ReturnType<typeof clientOf>) {
    const keepSending = async (query: string, nextInput, note) => {
      for (;;) {
        const answer = await nextInput()
          .then((input) => client.send(query, { input }))
          .catch(() => undefined);
        if (!answer || answer.errors) return;
        const [payload] = Object.values(answer.data);
        expect(payload.userErrors).toEqual([]);
        note(payload);
      }
    };
    const { names, scenarioIds, cycleIds } = acknowledged;
    const before = [names, scenarioIds, cycleIds].map((list) => [list, list.length]);
    let isOver = false;
    const unlessOver = (next) => async () => (isOver ? Promise.reject(new Error('Over')) : next());
    const streams = Promise.all([
      keepSending(EDIT, unlessOver(nextEdit), ({ lender }) => names.push(lender.name)),
      keepSending(
        IMPORT,
        unlessOver(() => ({ problem: imported })),
        ({ scenario }) => scenarioIds.push(scenario.id),
      ),
      keepSending(
        PUBLISH,
        unlessOver(() => ({ planId, startsOn: mondayAfter(++sent) })),
        ({ cycle }) => cycleIds.push(cycle.id),
      ),
    ]);
    const flowing = eventually(() => before.every(([list, length]) => list.length >= length + 2));
    const failed = streams.then(() => Promise.reject(new Error('The requests fail.')));
    return { flowing: Promise.race([flowing, failed]), end: () => ((isOver = true), streams) };
  }

  /** All that was acknowledged is there; all that is there is whole, and has its audit event. */
  async function expectIntact() {
    const eventsOf = (where: object) => db.auditEvent.findMany({ where, orderBy: { id: 'asc' } });
    const idsOf = (rows) => rows.map((row) => row.entityId ?? row.id).sort();

    const edits = await eventsOf({ action: 'lenderUpdate', entityId: lenderId });
    const names = edits.map(({ after }) => after.name);
    expect(names).toEqual(expect.arrayContaining(acknowledged.names));
    expect(await db.lender.findUnique({ where: { id: lenderId } })).toMatchObject({
      name: names.at(-1),
      version: 1 + edits.length,
    });

    const where = { name: imported.name };
    const scenarioIds = idsOf(await db.scenario.findMany({ where }));
    expect(scenarioIds).toEqual(expect.arrayContaining(acknowledged.scenarioIds));
    expect(await db.service.count({ where })).toBe(scenarioIds.length);
    expect(idsOf(await eventsOf({ action: 'scenarioImport', service: where }))).toEqual(
      scenarioIds,
    );
    for (const { problem } of await exportScenarios(db, OPERATOR, scenarioIds)) {
      expect(withDefaults(problem)).toEqual(withDefaults(imported));
    }

    const cycleIds = idsOf(await db.publishedCycle.findMany({ where: { serviceId } }));
    expect(cycleIds).toEqual(expect.arrayContaining(acknowledged.cycleIds));
    expect(idsOf(await eventsOf({ action: 'cyclePublish', serviceId }))).toEqual(cycleIds);
  }

  return { editedScenarioId: edited.scenarioId, start, expectIntact };
}
