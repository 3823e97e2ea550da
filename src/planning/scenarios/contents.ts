import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import { readActiveTravel } from './active-travel.js';
import { readActiveEstimates } from './travel.js';

export const inOrder = { orderBy: { position: 'asc' } } as const;

/** What belongs to each entity, and is always read with it. */
export const PARTS = {
  run: { hotels: inOrder },
  lender: { windows: inOrder, depots: inOrder, runs: inOrder },
  pin: { days: { ...inOrder, include: { visits: inOrder } } },
} as const;

export type WholeRun = Prisma.RunGetPayload<{ include: typeof PARTS.run }>;
export type WholeLender = Prisma.LenderGetPayload<{ include: typeof PARTS.lender }>;
export type WholePin = Prisma.PinGetPayload<{ include: typeof PARTS.pin }>;

const include = {
  places: inOrder,
  depots: inOrder,
  vehicles: inOrder,
  hotels: inOrder,
  runs: { ...inOrder, include: PARTS.run },
  lenders: { ...inOrder, include: PARTS.lender },
  alternations: inOrder,
  pins: { ...inOrder, include: PARTS.pin },
} as const;

export type ScenarioRows = Prisma.ScenarioGetPayload<{ include: typeof include }>;

/** A scenario with every row that the solver's problem is made from. */
export type ScenarioContents = ScenarioRows & {
  travel: Problem['travel'];
  /** Has its own id if all its travel times are estimates, and a place's if that place's are. */
  estimatedIds: Set<string>;
};

/** Without the travel times, which may be millions. */
export function readRows(snapshot: Transaction, id: string): Promise<ScenarioRows> {
  return snapshot.scenario.findUniqueOrThrow({ where: { id }, include });
}

export async function readContents(
  snapshot: Transaction,
  where: Prisma.ScenarioWhereInput,
): Promise<ScenarioContents[]> {
  const scenarios = await snapshot.scenario.findMany({ where, include });
  const ids = scenarios.map(({ id }) => id);
  const estimatedIds = await readActiveEstimates(snapshot, ids);
  const matrices = await readActiveTravel(snapshot, scenarios);
  return scenarios.map((rows, index) => ({ ...rows, travel: matrices[index], estimatedIds }));
}
