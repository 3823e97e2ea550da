import type { Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import { readActiveTravel } from './active-travel.js';
import type { Matrices } from './problem-travel.js';
import { ALL_ROWS, type ScenarioRows } from './read-rows.js';
import { readActiveEstimates } from './travel.js';

/** A scenario with every row that the solver's problem is made from. */
export type ScenarioContents = ScenarioRows &
  Matrices & {
    /** Has its own id if all its travel times are estimates, and a place's if that place's are. */
    estimatedIds: Set<string>;
  };

export async function readContents(
  snapshot: Transaction,
  where: Prisma.ScenarioWhereInput,
): Promise<ScenarioContents[]> {
  const scenarios = await snapshot.scenario.findMany({ where, include: ALL_ROWS });
  const ids = scenarios.map(({ id }) => id);
  const estimatedIds = await readActiveEstimates(snapshot, ids);
  const matrices = await readActiveTravel(snapshot, scenarios);
  return scenarios.map((rows, index) => ({ ...rows, ...matrices[index], estimatedIds }));
}
