import { metresOf } from './distances.js';
import { type Given, NOT_GIVEN, type Travel } from './travel.js';

/**
 * Lays the given times and distances over a matrix. A place that gets all its times is no longer an estimate.
 * @param slots For each of the matrix's places, its row in `given`, or -1 if it has none.
 */
export function takeGiven(travel: Travel, { given, metres }: Given, slots: number[]): void {
  const { seconds, estimated } = travel;
  const lengths = metres && metresOf(travel);
  const size = Math.sqrt(given.length);
  const timeOf = (from: number, to: number): number =>
    slots[from] < 0 || slots[to] < 0 ? NOT_GIVEN : given[slots[from] * size + slots[to]];
  const isMentioned = new Uint8Array(slots.length);
  for (let from = 0; from < slots.length; from++) {
    for (let to = 0; to < slots.length; to++) {
      const time = timeOf(from, to);
      if (time === NOT_GIVEN || from === to) continue;
      seconds[from][to] = time;
      const length = metres?.[slots[from] * size + slots[to]] ?? NOT_GIVEN;
      if (lengths && length !== NOT_GIVEN) lengths[from][to] = length;
      isMentioned[from] = isMentioned[to] = 1;
    }
  }
  // A place that stays an estimate answers for the legs to it.
  const needed = [...slots.keys()].filter((index) => isMentioned[index] || !estimated.has(index));
  for (const here of [...estimated].filter((index) => isMentioned[index])) {
    const isGiven = (other: number): boolean =>
      other === here || (timeOf(here, other) !== NOT_GIVEN && timeOf(other, here) !== NOT_GIVEN);
    if (needed.every(isGiven)) estimated.delete(here);
  }
}
