import type { ScenarioRows, WholePin } from '../scenarios/contents.js';
import { nameOf } from '../text.js';
import { rowOf } from '../scenarios/owners.js';

/** `lender "Hill School"`, for each of the rows that pass the test. */
export function named<Row extends { key: string; name: string | null }>(
  noun: string,
  rows: Row[],
  test: (row: Row) => boolean = () => true,
): string[] {
  return rows.filter(test).map((row) => `${noun} ${JSON.stringify(nameOf(row))}`);
}

/** The pins that name a lender, depot, run or hotel. */
export function pinsUsing({ pins, lenders, runs }: ScenarioRows, id: string): string[] {
  const idsIn = ({ lenderId, depotId, runId, hotelId, days }: WholePin): (string | null)[] => [
    ...[lenderId, depotId, runId, hotelId],
    ...days.flatMap((day) => [day.hotelId, ...day.visits.map((visit) => visit.lenderId)]),
  ];
  return pins
    .filter((pin) => idsIn(pin).includes(id))
    .flatMap(({ kind, lenderId, runId }) =>
      lenderId === null
        ? named(`a ${kind} pin on run`, [rowOf(runs, runId as string)])
        : named(`a ${kind} pin on lender`, [rowOf(lenders, lenderId)]),
    );
}
