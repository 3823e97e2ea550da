import type { Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import { changeOf, type DocumentChange } from '../../files/document/change.js';
import { emptyDocument, type Rules, type ScenarioDocument } from '../../files/document/document.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import type { ScenarioRows } from './read-rows.js';
import { ruleColumnsOf } from './rows.js';
import { seasonColumnsOf } from './season-rows.js';
import { identitiesOf, rowChangesOf, writeRows, type Identities } from './write.js';

/** A whole document, as a change to a scenario that has nothing. */
export const creationOf = (document: ScenarioDocument): DocumentChange =>
  changeOf(emptyDocument({} as Rules), document);

/** A change with the ids of its rows, which travel times refer to. */
export interface IdentifiedChange {
  change: DocumentChange;
  identities: Identities;
}

export const identified = (change: DocumentChange, stored?: ScenarioRows): IdentifiedChange => ({
  change,
  identities: identitiesOf(change, stored),
});

interface Origin {
  serviceId: string;
  /** For the audit trail: the mutation, and what it says of the scenario. */
  action: string;
  summary: object;
}

/** Stores a valid document, with its seasons but without their travel times. */
export async function storeScenario(
  transaction: Transaction,
  actor: Actor,
  { change, identities }: IdentifiedChange,
  { serviceId, action, summary }: Origin,
): Promise<Scenario & { matrices: { id: string; season: string }[] }> {
  const { rules, seasons } = change.after;
  const matrices = { create: seasons.map(seasonColumnsOf) };
  const scenario = await transaction.scenario.create({
    data: { serviceId, ...ruleColumnsOf(rules), matrices },
    include: { matrices: true },
  });
  const { id } = scenario;
  await writeRows(transaction, rowChangesOf(change, identities, id));
  await record(transaction, actor, {
    ...{ action, serviceId, scenarioId: id, revision: scenario.revision },
    entityType: 'Scenario',
    entityId: id,
    after: summary,
  });
  return scenario;
}

/** What the audit trail says of an imported scenario. */
export const summaryOf = ({ rules, places, lenders }: ScenarioDocument): object => ({
  ...ruleColumnsOf(rules),
  places: places.length,
  lenders: lenders.length,
});
