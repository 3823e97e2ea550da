import type { Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';

export const inOrder = { orderBy: { position: 'asc' } } as const;

/** What belongs to each entity, and is always read with it. */
export const PARTS = {
  run: { hotels: inOrder },
  lender: {
    windows: inOrder,
    weekdayWindows: inOrder,
    depots: inOrder,
    vehicles: inOrder,
    runs: inOrder,
  },
  group: { lenders: inOrder },
  pin: { days: { ...inOrder, include: { visits: inOrder } } },
} as const;

export type WholeRun = Prisma.RunGetPayload<{ include: typeof PARTS.run }>;
export type WholeLender = Prisma.LenderGetPayload<{ include: typeof PARTS.lender }>;
export type WholeGroup = Prisma.GroupGetPayload<{ include: typeof PARTS.group }>;
export type WholePin = Prisma.PinGetPayload<{ include: typeof PARTS.pin }>;

export const ALL_ROWS = {
  places: inOrder,
  depots: inOrder,
  vehicles: inOrder,
  hotels: inOrder,
  runs: { ...inOrder, include: PARTS.run },
  lenders: { ...inOrder, include: PARTS.lender },
  alternations: inOrder,
  separations: inOrder,
  groups: { ...inOrder, include: PARTS.group },
  pins: { ...inOrder, include: PARTS.pin },
} as const;

export type ScenarioRows = Prisma.ScenarioGetPayload<{ include: typeof ALL_ROWS }>;

/** Without the travel times, which may be millions. */
export function readRows(snapshot: Transaction, id: string): Promise<ScenarioRows> {
  return snapshot.scenario.findUniqueOrThrow({ where: { id }, include: ALL_ROWS });
}
