// A simple model of a service's timetable. It works out each date from scratch, and shares no logic
// with the product. Dates are days since 1970, and every run is driven at the same hour.
import { DEPOTS } from './two-depots.js';

export const emptyModel = () => ({
  cycles: [],
  runs: {},
  cancelledVisits: {},
  closures: [],
  hidden: [],
});

/** Of the cycles that have begun by a date, the last published counts, unless it only fills a gap. */
export function cycleOn({ cycles }, date: number) {
  const standing = [];
  for (const cycle of cycles.filter(({ isWithdrawn }) => !isWithdrawn)) {
    for (const earlier of standing) {
      const isKept =
        earlier.startsOn < cycle.startsOn ||
        (cycle.keepsLater && earlier.startsOn > cycle.startsOn);
      earlier.isReplaced ||= !isKept;
    }
    standing.push({ ...cycle });
  }
  return standing
    .filter(({ isReplaced, startsOn }) => !isReplaced && startsOn <= date)
    .sort((one, other) => one.startsOn - other.startsOn)
    .at(-1);
}

const isClosed = ({ closures }, subject) =>
  closures.some(
    ({ from, to, depotKey, vehicleKey, lenderKeys }) =>
      from <= subject.date &&
      subject.date <= to &&
      (depotKey ?? subject.depot) === subject.depot &&
      (vehicleKey ?? subject.vehicle) === subject.vehicle &&
      (lenderKeys?.includes(subject.lender) ?? true),
  );

/** The runs that were planned for some dates, as they now stand. */
export function runsOf(model, from: number, to: number) {
  return Array.from({ length: to - from + 1 }, (_, offset) => from + offset).flatMap(
    (plannedDate) => {
      const cycle = cycleOn(model, plannedDate);
      const dayOfCycle = cycle && (plannedDate - cycle.weekOneOn) % 14;
      const planned = cycle?.runs.filter(
        ({ week, weekday }) => 7 * (week - 1) + weekday - 1 === dayOfCycle,
      );
      return (planned ?? []).map(({ id: runKey, vehicle, lenders }) => {
        const key = `${cycle.series} ${plannedDate} ${runKey}`;
        const run = {
          key,
          cycleId: cycle.id,
          runKey,
          plannedDate,
          depot: DEPOTS[vehicle],
          date: plannedDate,
          vehicle,
          isCancelled: false,
          ...model.runs[key],
        };
        const visits = lenders.map((lender) => {
          const visit = { ...run, lender, key: `${cycle.series} ${plannedDate} ${lender}` };
          const isOff =
            run.isCancelled || model.cancelledVisits[visit.key] || isClosed(model, visit);
          return {
            ...visit,
            status: isOff ? 'CANCELLED' : run.date === plannedDate ? 'PLANNED' : 'MOVED',
          };
        });
        return { ...run, isClosed: isClosed(model, run), visits };
      });
    },
  );
}

export function hasClash(runs) {
  const driven = runs
    .filter((run) => !run.isCancelled && !run.isClosed)
    .map(({ date, vehicle }) => `${date} ${vehicle}`);
  return new Set(driven).size < driven.length;
}
