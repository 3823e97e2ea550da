import { estimateFromCoordinates, usualMinutes } from './estimate.js';
import { kilometresAmong, locate, type Located } from './geography.js';
import { linksAmong, PLACES_TO_LEARN_FROM, type Neighbour } from './new-place.js';
import { NO_WAY, type Travel } from './travel.js';

/** How a new place hangs on the known ones around it. Its links are in seconds. */
type Attachment = ReturnType<typeof linksAmong> & { index: number; nearest: Neighbour };

/**
 * Fills the rows and columns of these places from the known times around each, and marks them as
 * estimated. One with no coordinates is left as it is.
 */
export function estimateFromNeighbours(travel: Travel, indices: number[]): void {
  const { places, seconds, estimated } = travel;
  const located = locate(places);
  const wanted = new Set(indices);
  const fresh = located.filter(({ index }) => wanted.has(index));
  for (const { index } of fresh) estimated.add(index);
  const isKnown = (index: number): boolean => !estimated.has(index) && !wanted.has(index);
  const anchors = located.filter(
    ({ index }) =>
      isKnown(index) &&
      seconds[index].some((time, to) => time !== NO_WAY && to !== index && isKnown(to)),
  );
  if (anchors.length === 0) {
    return estimateFromCoordinates(
      travel,
      fresh.map(({ index }) => index),
    );
  }

  const kilometres = kilometresAmong(located, places.length);
  const known = ({ index: from }: Located, { index: to }: Located): number | null =>
    seconds[from][to] === NO_WAY ? null : seconds[from][to];
  const attach = ({ index }: Located): Attachment => {
    const neighbours = nearestOf(anchors, (anchor) => kilometres(index, anchor.index));
    return { index, nearest: neighbours[0], ...linksAmong(neighbours, known, 60) };
  };
  const added = fresh.map(attach);
  const earlier = located.filter(({ index }) => estimated.has(index) && !wanted.has(index));
  const others = [...places.keys()].filter((index) => !wanted.has(index));
  for (const place of added) for (const other of others) joinByLinks(seconds, place, other);

  // By now each has its times to the anchors, by which the new places reach each other.
  const joined = earlier.map(attach);
  for (const place of added) {
    for (const other of joined) {
      joinByLinks(seconds, place, other.index);
      shortenIfClose(seconds, place, other, kilometres(place.index, other.index));
    }
    joined.push(place);
  }
}

function nearestOf(anchors: Located[], kmTo: (anchor: Located) => number): Neighbour[] {
  const nearest: Neighbour[] = [];
  for (const anchor of anchors) {
    const km = kmTo(anchor);
    if (km >= (nearest[PLACES_TO_LEARN_FROM - 1]?.km ?? Infinity)) continue;
    nearest.splice(nearest.findLastIndex((other) => other.km <= km) + 1, 0, { ...anchor, km });
    nearest.splice(PLACES_TO_LEARN_FROM);
  }
  return nearest;
}

function joinByLinks(seconds: number[][], { index: here, links }: Attachment, other: number): void {
  let [there, back] = [NO_WAY, NO_WAY];
  for (const { index, inward, outward } of links) {
    there = quicker(there, sum(outward, seconds[index][other]));
    back = quicker(back, sum(inward, seconds[other][index]));
  }
  seconds[here][other] = there;
  seconds[other][here] = back;
}

/** Two new places side by side are not reached by way of a known one far off. */
function shortenIfClose(seconds: number[][], one: Attachment, other: Attachment, km: number): void {
  const shareAnchor = one.nearest.index === other.nearest.index;
  if (!shareAnchor && km > Math.min(one.nearest.km, other.nearest.km)) return;
  const direct = Math.round(60 * one.pace * usualMinutes(km));
  seconds[one.index][other.index] = quicker(seconds[one.index][other.index], direct);
  seconds[other.index][one.index] = quicker(seconds[other.index][one.index], direct);
}

const sum = (link: number | null, rest: number): number =>
  link === null || rest === NO_WAY ? NO_WAY : link + rest;

const quicker = (one: number, other: number): number =>
  one === NO_WAY || (other !== NO_WAY && other < one) ? other : one;
