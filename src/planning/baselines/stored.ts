import type { Day } from '../../dates.js';
import type { Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import type { ExceptedDate, TodaysPlan } from '../../files/open-timetable/baseline.js';
import type { ConvertedTimetable } from '../../files/open-timetable/convert.js';
import type { Assumption, TimetableWarning } from '../../files/open-timetable/reading/findings.js';

export interface StoredBaseline {
  scenarioId: string;
  fileName: string;
  today: TodaysPlan;
  monthlyLenderKeys: string[];
  assumptions: Assumption[];
  warnings: TimetableWarning[];
}

/** For scenarios that the actor has been given. */
export async function readBaselines(
  db: Transaction,
  scenarioIds: string[],
): Promise<StoredBaseline[]> {
  const rows = await db.baseline.findMany({ where: { scenarioId: { in: scenarioIds } } });
  return rows as unknown as StoredBaseline[];
}

/** What the dates in a timetable say, for publishing a cycle that goes on from it. */
export interface BaselineDates {
  /** A Monday on which week 1 falls. Null if no date tells, or the cycle is monthly. */
  weekOneOn: Day | null;
  exceptions: ExceptedDate[];
}

export const datesOfBaseline = ({ today }: StoredBaseline): BaselineDates => ({
  weekOneOn: today.weekOneOn ?? null,
  exceptions: today.exceptions ?? [],
});

export async function storeBaseline(
  transaction: Transaction,
  scenarioId: string,
  fileName: string,
  { today, monthlyLenders: monthlyLenderKeys, assumptions, warnings }: ConvertedTimetable,
): Promise<void> {
  await write(transaction, {
    scenarioId,
    fileName,
    today,
    monthlyLenderKeys,
    assumptions,
    warnings,
  });
}

export async function copyBaseline(
  transaction: Transaction,
  fromId: string,
  toId: string,
): Promise<void> {
  const baseline = (await readBaselines(transaction, [fromId])).at(0);
  if (baseline) await write(transaction, { ...baseline, scenarioId: toId });
}

const write = (transaction: Transaction, baseline: StoredBaseline): Promise<unknown> =>
  transaction.baseline.createMany({ data: baseline as unknown as Prisma.BaselineCreateManyInput });
