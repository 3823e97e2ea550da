import { travelReasons } from './reasons.js';
import { NO_WAY, type Travel } from './travel.js';
import { nameOf, travelWarnings, type TravelWarning } from './warnings.js';

/** Likely mistakes in a matrix that has just been filled, and the legs that it has no way for. */
export function filledWarnings({ places, seconds }: Travel): TravelWarning[] {
  const travel = seconds.map((row) => row.map((time) => (time === NO_WAY ? null : time)));
  const warnings = travelWarnings({ places, travel });
  const [noWayIn, noWayOut] = ['NO_WAY_IN', 'NO_WAY_OUT'].map(
    (kind) => new Set(warnings.find((warning) => warning.kind === kind)?.places),
  );
  const gaps = places.flatMap((origin, from) => {
    if (noWayOut.has(origin.id)) return [];
    const ends = places.filter(({ id }, to) => travel[from][to] === null && !noWayIn.has(id));
    return ends.length > 0 ? { origin, example: ends[0], count: ends.length } : [];
  });
  if (gaps.length === 0) return warnings;
  const [{ origin, example }] = gaps;
  const more = gaps.reduce((sum, { count }) => sum + count, -1);
  const others = more > 0 ? travelReasons.NOR_ON_MORE({ more }) : null;
  const reason = travelReasons.LEGS_WITH_NO_WAY({
    from: nameOf(origin),
    to: nameOf(example),
    others,
  });
  return [...warnings, { kind: 'NO_ROUTE', places: gaps.map((gap) => gap.origin.id), ...reason }];
}
