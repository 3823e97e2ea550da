import { randomUUID } from 'node:crypto';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { copyBaseline } from '../baselines/stored.js';
import { textCheck } from '../checks.js';
import { thaw } from '../plans/frozen-problems.js';
import { readPlans } from '../plans/read.js';
import { storePlan } from '../plans/store.js';
import { notFound, refuseIfAny } from '../refusal.js';
import { findScenario } from '../scenarios/find.js';
import { recordBirth } from '../editing/scenarios.js';
import { copyTravel } from '../editing/travel-rows.js';

/** Copies every row and season to the minute, and the working plan without its history. */
export function copyScenario(
  db: Database,
  actor: Actor,
  { scenarioId, name }: { scenarioId: string; name: string },
): Promise<Scenario> {
  const copy = async (transaction: Transaction): Promise<Scenario> => {
    const source = await findScenario(transaction, actor, scenarioId, 'plan');
    if (!source) throw notFound('scenarioId', 'scenario', scenarioId);
    refuseIfAny([textCheck('name', name)]);
    const fresh = {
      id: undefined,
      createdAt: undefined,
      workingPlanId: null,
      version: 1,
      revision: 1,
    };
    const scenario = await transaction.scenario.create({ data: { ...source, ...fresh, name } });
    await copyRows(transaction, source.id, scenario.id);
    await copyBaseline(transaction, source.id, scenario.id);
    await recordBirth(transaction, actor, 'scenarioCopy', scenario, { name, copyOf: source.id });
    if (source.workingPlanId === null) return scenario;

    const [{ id: sourceId, serviceId, problemDigest, document }] = await readPlans(transaction, {
      id: source.workingPlanId,
    });
    const [problem] = await thaw(transaction, [problemDigest]);
    const id = randomUUID();
    const header = {
      id,
      serviceId,
      scenarioId: scenario.id,
      problemDigest,
      sourceId,
      createdBy: actor.name,
    };
    await storePlan(transaction, { ...header, origin: 'ADOPTION' }, problem, document);
    return transaction.scenario.update({ where: { id: scenario.id }, data: { workingPlanId: id } });
  };
  return db.$transaction(copy, { isolationLevel: 'RepeatableRead' });
}

async function copyRows(db: Transaction, fromId: string, toId: string): Promise<void> {
  const ids = new Map([[fromId, toId]]);
  const idFor = (id: string): string =>
    ids.get(id) ?? (ids.set(id, randomUUID()).get(id) as string);
  const copied = <Row extends object>(rows: Row[]): { data: Row[] } => ({
    data: rows.map((row) => {
      const columns = Object.entries(row).map(([column, value]: [string, unknown]) => {
        if (column === 'version') return [column, 1];
        return [
          column,
          /^id$|Id$/.test(column) && typeof value === 'string' ? idFor(value) : value,
        ];
      });
      return Object.fromEntries(columns) as Row;
    }),
  });
  const where = { scenarioId: fromId };

  await db.place.createMany(copied(await db.place.findMany({ where })));
  await db.depot.createMany(copied(await db.depot.findMany({ where })));
  await db.vehicle.createMany(copied(await db.vehicle.findMany({ where })));
  await db.hotel.createMany(copied(await db.hotel.findMany({ where })));
  await db.run.createMany(copied(await db.run.findMany({ where })));
  await db.runHotel.createMany(copied(await db.runHotel.findMany({ where })));
  await db.lender.createMany(copied(await db.lender.findMany({ where })));
  await db.window.createMany(copied(await db.window.findMany({ where: { lender: where } })));
  await db.lenderContact.createMany(
    copied(await db.lenderContact.findMany({ where: { lender: where } })),
  );
  await db.lenderDepot.createMany(copied(await db.lenderDepot.findMany({ where })));
  await db.lenderRun.createMany(copied(await db.lenderRun.findMany({ where })));
  await db.alternation.createMany(copied(await db.alternation.findMany({ where })));
  await db.pin.createMany(copied(await db.pin.findMany({ where })));
  await db.pinnedDay.createMany(copied(await db.pinnedDay.findMany({ where })));
  await db.pinnedVisit.createMany(copied(await db.pinnedVisit.findMany({ where })));

  const matrices = await db.travelMatrix.findMany({ where });
  await db.travelMatrix.createMany(copied(matrices));
  for (const { id } of matrices) await copyTravel(db, id, { id: idFor(id), scenarioId: toId });
}
