import { isDeepStrictEqual } from 'node:util';
import { withContentKeys } from '../../../files/document/content-keys.js';
import { byKey, type Entries } from '../../../files/document/document.js';
import type { Draft } from '../../../files/sheets/draft.js';
import { FileError } from '../../../files/table/fault.js';
import { closesARoad, correctedLeg, isOutdated } from '../../../travel/corrections.js';
import { driveByRoads, type Road } from '../../../travel/roads.js';
import { NO_WAY, type Travel } from '../../../travel/travel.js';
import { fill } from '../../travel/jobs.js';
import { importReasons } from '../reasons.js';
import { copyOf, correctionsIn, roadsIn, type Season } from './seasons.js';

// A season whose times come from its roads. Its sheet of travel may be older than its roads.

interface Times {
  /** As stored. */
  earlier: Travel;
  /** With the sheet laid over them. It is left with the times that the roads give. */
  travel: Travel;
  /** The places that the sheet has times for. */
  covered: Set<number>;
}

/** Gives the season the times of its roads. A time that was typed over them becomes a correction. */
export function followRoads(
  draft: Draft,
  season: Season,
  { earlier, travel, covered }: Times,
  exported: Entries['roads'][] | undefined,
): void {
  const { document, before } = draft;
  const roads = roadsIn(document.roads, season);
  const all = [...document.places.keys()];
  const timesBy = (these: Road[]): Travel => {
    const times = copyOf(travel);
    driveByRoads(times, these, all);
    return times;
  };
  const onRoads = new Set(roads.flatMap(({ fromKey, toKey }) => [fromKey, toKey]));
  const isOnRoad = (index: number): boolean => onRoads.has(document.places[index].key);
  const driven = timesBy(roads);
  const untyped = exported
    ? [timesBy(roadsIn(exported, season))]
    : [earlier, driven, timesBy(roads.map((road) => ({ ...road, isClosed: false })))];
  const sheet = copyOf(travel);
  const hasNewRoads = !isDeepStrictEqual(roads, roadsIn(before.roads, season));

  const ends = [...covered].filter(isOnRoad);
  const typed = ends.flatMap((from) =>
    ends.flatMap((to) => {
      const seconds = sheet.seconds[from][to];
      const isAsStored = !hasNewRoads && seconds === earlier.seconds[from][to];
      return isAsStored || untyped.some((times) => times.seconds[from][to] === seconds)
        ? []
        : { from, to, seconds };
    }),
  );

  const wasByRoads = before.seasons.some(
    ({ key, source }) => key === season.key && source === 'ROADS',
  );
  const known = new Set(before.places.map(({ key }) => key));
  const open = all.filter((index) => {
    const isNew = !known.has(document.places[index].key);
    return isOnRoad(index)
      ? hasNewRoads || !wasByRoads || isNew
      : !covered.has(index) && (hasNewRoads || isNew);
  });
  for (const from of ends)
    for (const to of ends) travel.seconds[from][to] = earlier.seconds[from][to];
  if (open.length > 0) {
    fill(travel, { kind: 'roads', roads, only: open });
    // A place that no road reaches keeps the times that its sheet gives.
    for (const here of [...covered].filter((index) => !isOnRoad(index))) {
      for (const other of covered) {
        travel.seconds[here][other] = sheet.seconds[here][other];
        travel.seconds[other][here] = sheet.seconds[other][here];
      }
    }
    draft.note(importReasons.TIMES_FROM_ROADS({ season: season.key, count: open.length }));
  }

  if (!exported && 2 * typed.length > ends.length ** 2) {
    draft.note(importReasons.SHEET_NOT_OF_ROADS({ season: season.key }));
  } else if (typed.length > 0) correct(draft, season, typed);
  if (wasByRoads && closesARoad(roadsIn(before.roads, season), roads))
    refuseOutdated(draft, season, earlier, travel);
}

function correct(
  draft: Draft,
  season: Season,
  legs: { from: number; to: number; seconds: number }[],
): void {
  const { places, corrections } = draft.document;
  const typed = legs.map(({ from, to, seconds }) => ({
    ...{ season: season.key, from: places[from].key, to: places[to].key },
    seconds: seconds === NO_WAY ? null : seconds,
  }));
  const legOf = (leg: (typeof typed)[0]): string => JSON.stringify([leg.season, leg.from, leg.to]);
  const replaced = new Set(typed.map(legOf));
  const kept = corrections.filter((leg) => !replaced.has(legOf(leg)));
  draft.document.corrections = [...kept, ...withContentKeys('corrections', typed)];
  draft.note(importReasons.TYPED_AS_CORRECTIONS({ season: season.key, count: legs.length }));
}

/** A correction that was made while a road was open would hide that it is closed. */
function refuseOutdated(
  { document, before, origins }: Draft,
  season: Season,
  earlier: Travel,
  travel: Travel,
): void {
  const stored = byKey(before.corrections);
  const faults = correctionsIn(document, season).flatMap(({ from, to, seconds, entry }) => {
    const sourceSeconds = travel.seconds[from][to];
    const leg = { from, to, seconds, sourceSeconds };
    if (
      stored.get(entry.key)?.seconds !== entry.seconds ||
      !isOutdated(leg, earlier.seconds[from][to])
    )
      return [];
    const row = origins.get(entry);
    const reason = importReasons.CORRECTION_HIDES_CLOSURE({
      leg: correctedLeg(leg, travel.places),
    });
    return { ...row?.table.locate('seconds'), row: row?.number, ...reason };
  });
  if (faults.length > 0) throw new FileError(faults);
}
