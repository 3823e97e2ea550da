import type { Problem } from '../files/problem.js';
import { NO_WAY } from './instance.js';

type Matrix = Problem['travel'];

const flattened = new WeakMap<Matrix, { order: string; travel: Int32Array }>();

/**
 * The matrix as one array, with its places in this order. A frozen matrix is taken never to change, so it is
 * flattened only once: on a large problem that is most of an edit's time.
 */
export function flattenTravel(matrix: Matrix, places: number[], noWay = NO_WAY): Int32Array {
  const order = `${noWay} ${places.join()}`;
  const kept = flattened.get(matrix);
  if (kept?.order === order) return kept.travel;

  const travel = new Int32Array(new SharedArrayBuffer(4 * places.length ** 2));
  let cell = 0;
  for (const from of places) {
    const times = matrix[from];
    for (const to of places) travel[cell++] = times[to] ?? noWay;
  }
  if (Object.isFrozen(matrix)) flattened.set(matrix, { order, travel });
  return travel;
}
