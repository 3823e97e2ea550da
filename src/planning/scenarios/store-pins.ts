import { randomUUID } from 'node:crypto';
import type { Pin, Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import type { RowMaker } from './row-maker.js';

/** Returns their ids. */
export async function storePins(
  db: Transaction,
  problem: Pick<Problem, 'pins'>,
  make: RowMaker,
): Promise<string[]> {
  const { scenarioId } = make;
  const pins = (problem.pins ?? []).map((pin) => ({ id: randomUUID(), pin }));
  const days = pins.flatMap(({ id: pinId, pin }) =>
    pin.kind === 'run'
      ? pin.days.map((day, position) => ({ id: randomUUID(), pinId, position, day }))
      : [],
  );

  await db.pin.createMany({
    data: pins.map(({ id, pin }, position) => ({
      id,
      scenarioId,
      position,
      ...columnsOf(pin, make),
    })),
  });
  await db.pinnedDay.createMany({
    data: days.map(({ day, ...row }) => ({
      ...row,
      scenarioId,
      startMinute: make.minute(day.start),
      endMinute: make.minute(day.end),
      hotelId: day.hotel === undefined ? null : make.id('hotel', day.hotel),
    })),
  });
  await db.pinnedVisit.createMany({
    data: days.flatMap(({ id: dayId, day }) =>
      day.stops.map(({ lender, start, breakAfter }, position) => ({
        scenarioId,
        dayId,
        position,
        lenderId: make.id('lender', lender),
        startMinute: make.minute(start),
        breakAfter,
      })),
    ),
  });
  return pins.map(({ id }) => id);
}

function columnsOf(
  pin: Pin,
  { id, minute }: RowMaker,
): Omit<Prisma.PinCreateManyInput, 'scenarioId' | 'position'> {
  switch (pin.kind) {
    case 'depot':
      return { kind: 'DEPOT', lenderId: id('lender', pin.lender), depotId: id('depot', pin.depot) };
    case 'day':
      return {
        kind: 'DAY',
        lenderId: id('lender', pin.lender),
        week: pin.week,
        weekday: pin.weekday,
      };
    case 'time':
      return { kind: 'TIME', lenderId: id('lender', pin.lender), startMinute: minute(pin.start) };
    case 'hotel':
      return {
        kind: 'HOTEL',
        runId: id('run', pin.run),
        night: pin.night,
        hotelId: id('hotel', pin.hotel),
      };
    case 'run':
      return { kind: 'RUN', runId: id('run', pin.run) };
  }
}
