import { randomUUID } from 'node:crypto';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { copyBaseline } from '../baselines/stored.js';
import { textCheck } from '../checks.js';
import { readDocument } from '../editing/apply.js';
import { thaw } from '../plans/frozen-problems.js';
import { readPlans } from '../plans/read.js';
import { storePlan } from '../plans/store.js';
import { notFound, refuseIfAny } from '../refusal.js';
import { creationOf, identified, storeScenario } from '../scenarios/create.js';
import { findScenario } from '../scenarios/find.js';
import { readRows } from '../scenarios/read-rows.js';
import { copyTravel } from '../travel/rows.js';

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
    const rows = await readRows(transaction, source.id);
    const original = await readDocument({ transaction, scenario: rows });
    const created = identified(creationOf({ ...original, rules: { ...original.rules, name } }));
    // Travel times go by the places' positions, which may have gaps.
    [...created.identities.places.values()].forEach(
      (place, index) => (place.position = rows.places[index].position),
    );
    const origin = {
      serviceId: source.serviceId,
      action: 'scenarioCopy',
      summary: { name, copyOf: source.id },
    };
    const { matrices, ...scenario } = await storeScenario(transaction, actor, created, origin);
    for (const { id, season } of await transaction.travelMatrix.findMany({
      where: { scenarioId },
    })) {
      const twin = matrices.find((matrix) => matrix.season === season) as { id: string };
      await copyTravel(transaction, id, { id: twin.id, scenarioId: scenario.id });
    }
    await copyBaseline(transaction, source.id, scenario.id);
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
