// The entry of a map's process. Other files import only its types.
import { indexPlaces } from './index-places.js';
import { findPlaces, municipalitiesAt } from './place-search.js';
import { matrixOf, roadAt, roadTile, shapesOf } from './roads.js';

const TASKS = { matrixOf, shapesOf, roadAt, roadTile, indexPlaces, findPlaces, municipalitiesAt };

export type MapTasks = typeof TASKS;

export interface MapRequest {
  name: keyof MapTasks;
  args: unknown[];
}

export type MapReply = { result: unknown } | { failure: string };

async function answer({ name, args }: MapRequest): Promise<MapReply> {
  try {
    return { result: await (TASKS[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

// One at a time, since Valhalla's actors are not made to be shared.
let last: Promise<unknown> = Promise.resolve();
process.on('message', (request: MapRequest) => {
  last = last.then(() => answer(request)).then((reply) => process.send?.(reply));
});
process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
