import type { Instance } from '../../model/instance.js';

const NEIGHBOUR_COUNT = 128;

/** How much a forced wait between two lenders counts, beside the drive. */
const WAIT_WEIGHT = 0.2;

/**
 * For each lender: itself, then those of `candidates` that could best come just before or after it,
 * by the drive and by how their windows lie.
 */
export function nearestLenders(instance: Instance, candidates: number[]): Int32Array[] {
  const { lenders, travel, placeCount } = instance;
  const place = Int32Array.from(lenders, (lender) => lender.place);
  const duration = Int32Array.from(lenders, (lender) => lender.duration);
  const opens = Int32Array.from(lenders, ({ windows }) => windows[0][0]);
  const closes = Int32Array.from(lenders, ({ windows }) => windows[windows.length - 1][1]);

  function separation(first: number, second: number): number {
    const drive = travel[place[first] * placeCount + place[second]];
    const wait = opens[second] - (closes[first] + duration[first] + drive);
    const lateness = opens[first] + duration[first] + drive - closes[second];
    return drive + Math.round(WAIT_WEIGHT * Math.max(0, wait)) + Math.max(0, lateness);
  }

  // Distance and index share one number, so that the engine's own numeric sort does the work.
  const keys = new Float64Array(candidates.length);
  const sample = new Float64Array(Math.ceil(candidates.length / 8));
  return lenders.map((_, lender) => {
    candidates.forEach((other, index) => {
      const apart = Math.min(separation(lender, other), separation(other, lender));
      const offset = (other - lender + lenders.length) % lenders.length;
      keys[index] = other === lender ? 0 : apart * lenders.length + offset;
    });
    // Sorting every pair of 2,000 lenders would take half a second; a sample tells where to cut.
    for (let index = 0; index < sample.length; index++) sample[index] = keys[8 * index];
    const cut = sample.sort().at(NEIGHBOUR_COUNT / 6) ?? Infinity;
    const near = keys.filter((key) => key <= cut).sort();
    return Int32Array.from(
      near.subarray(0, NEIGHBOUR_COUNT),
      (key) => (key + lender) % lenders.length,
    );
  });
}
