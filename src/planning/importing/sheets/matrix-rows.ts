import { randomUUID } from 'node:crypto';
import type { Entries, ScenarioDocument } from '../../../files/document/document.js';
import { isMeasured } from '../../../travel/distances.js';
import { NO_WAY, type Travel } from '../../../travel/travel.js';
import type { IdentifiedChange } from '../../scenarios/create.js';
import { seasonColumnsOf } from '../../scenarios/season-rows.js';
import { IMPLIED, type StoredMatrix } from './stored.js';

/** A season as it is to be stored, with its corrections laid over `travel`. With none, its rows are implied. */
export function matrixOf(
  document: ScenarioDocument,
  entry: Entries['seasons'],
  travel: Travel | undefined,
  { identities }: IdentifiedChange,
  matrixId: string = randomUUID(),
): StoredMatrix {
  const { seconds = [], estimated = new Set() } = travel ?? {};
  const { key: season, source } = entry;
  const hasDistances = source === 'ESTIMATE' ? entry.hasDistances : !!travel && isMeasured(travel);
  const metres = hasDistances ? travel?.metres : undefined;
  const places = [...identities.places.values()];
  const indices = new Map(document.places.map(({ key }, index) => [key, index]));
  const isOwn = (leg: { season: string }): boolean => leg.season === season;
  const corrections = document.corrections.filter(isOwn).map((leg) => {
    const [from, to] = [leg.from, leg.to].map((key) => indices.get(key) as number);
    const sourceSeconds = seconds[from][to] === NO_WAY ? null : seconds[from][to];
    seconds[from][to] = leg.seconds ?? NO_WAY;
    const [fromId, toId] = [places[from].id, places[to].id];
    return { matrixId, fromId, toId, seconds: leg.seconds, sourceSeconds };
  });

  const byPosition = new Array<number>((places.at(-1)?.position ?? -1) + 1).fill(NO_WAY);
  const textOf = (row?: number[]): string => {
    if (!row) return IMPLIED;
    places.forEach(({ position }, to) => (byPosition[position] = row[to]));
    return JSON.stringify(byPosition);
  };
  return {
    ...seasonColumnsOf(entry),
    ...{ id: matrixId, hasDistances, version: 1, corrections },
    roads: document.roads.filter(isOwn).map((road, position) => ({
      ...{ matrixId, position, fromKey: road.from, toKey: road.to },
      ...{
        seconds: road.seconds,
        oneWay: road.oneWay,
        isClosed: road.isClosed,
        metres: road.metres,
      },
    })),
    rows: places.map(({ id: originId }, from) => ({
      originId,
      seconds: textOf(seconds[from]),
      metres: textOf(metres?.[from]),
      isEstimated: estimated.has(from),
    })),
  };
}
