import { idsOf, put, remove } from '../../../db/bulk.js';
import type { Transaction } from '../../../db/client.js';
import { byKey } from '../../../files/sheets/book.js';
import { NO_WAY, writeRows } from '../../scenarios/travel.js';
import type { Delta } from './delta.js';
import type { Outcome } from './propose.js';
import type { StoredMatrix } from './stored.js';

/** Writes what an import changes in a scenario's rows, but not its rules or travel. */
export async function storeRows(db: Transaction, delta: Delta, { book }: Outcome): Promise<void> {
  const { places, depots, vehicles, hotels, runs, lenders, alternations, pins } = delta;
  await remove(db, 'PinnedDay', 'pinId', pins.before);
  await remove(db, 'RunHotel', 'runId', runs.before);
  for (const part of ['Window', 'LenderDepot', 'LenderRun', 'LenderContact'] as const) {
    await remove(db, part, 'lenderId', lenders.before);
  }
  // Two runs may trade days, and no two may ever share one.
  await db.$executeRaw`update "Run" set week = week + 1000 where id = any (${idsOf(runs.before)}::uuid[])`;

  const entries = byKey(book.lenders);
  const contacts = lenders.after.flatMap(({ id: lenderId, key }) => {
    const { person = null, phone = null, address = null } = entries.get(key) ?? {};
    return (person ?? phone ?? address) === null ? [] : { lenderId, person, phone, address };
  });
  const days = pins.after.flatMap((pin) => pin.days);
  await put(db, 'Place', places.after);
  await put(db, 'Depot', depots.after);
  await put(db, 'Vehicle', vehicles.after);
  await put(db, 'Hotel', hotels.after);
  await put(db, 'Run', runs.after);
  await put(
    db,
    'RunHotel',
    runs.after.flatMap((run) => run.hotels),
  );
  await put(db, 'Lender', lenders.after);
  await put(
    db,
    'Window',
    lenders.after.flatMap((lender) => lender.windows),
  );
  await put(
    db,
    'LenderDepot',
    lenders.after.flatMap((lender) => lender.depots),
  );
  await put(
    db,
    'LenderRun',
    lenders.after.flatMap((lender) => lender.runs),
  );
  await put(db, 'LenderContact', contacts);
  await put(db, 'Alternation', alternations.after);
  await put(db, 'Pin', pins.after);
  await put(db, 'PinnedDay', days);
  await put(
    db,
    'PinnedVisit',
    days.flatMap((day) => day.visits),
  );

  await remove(db, 'Pin', 'id', pins.removed);
  await remove(db, 'Alternation', 'id', alternations.removed);
  await remove(db, 'Lender', 'id', lenders.removed);
  await remove(db, 'Run', 'id', runs.removed);
  await remove(db, 'Hotel', 'id', hotels.removed);
  await remove(db, 'Vehicle', 'id', vehicles.removed);
  await remove(db, 'Depot', 'id', depots.removed);
  await remove(db, 'Place', 'id', places.removed);
}

/** A later place may get the position of one that is gone, and must not inherit the drives to it. */
export async function forgetDrivesTo(
  db: Transaction,
  scenarioId: string,
  gone: { position: number }[],
): Promise<void> {
  if (gone.length === 0) return;
  await db.$executeRaw`
    update "TravelRow" set seconds = array(
      select case when gone.position is null then leg.seconds else ${NO_WAY}::int end
      from unnest(seconds) with ordinality as leg (seconds, turn)
      left join unnest(${gone.map(({ position }) => position)}::int[]) as gone (position)
        on gone.position = leg.turn - 1
      order by leg.turn)
    where "matrixId" in (select id from "TravelMatrix" where "scenarioId" = ${scenarioId}::uuid)`;
}

/** Replaces each of these seasons whole. */
export async function storeMatrices(db: Transaction, matrices: StoredMatrix[]): Promise<void> {
  await put(db, 'TravelMatrix', matrices);
  for (const part of ['TravelRow', 'RoadSegment', 'TravelCorrection'] as const) {
    await remove(db, part, 'matrixId', matrices);
  }
  for (const { id, rows, roads, corrections } of matrices) {
    await put(db, 'RoadSegment', roads);
    await put(db, 'TravelCorrection', corrections);
    await writeRows(
      db,
      id,
      rows.map(({ originId, seconds, isEstimated }) => ({
        id: originId,
        seconds: `{${seconds.slice(1, -1)}}`,
        isEstimated,
      })),
    );
  }
}
