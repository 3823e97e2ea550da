import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Point } from '../geography.js';
import { send } from './request.js';
import type { Router } from './router.js';

const shapeSchema = z.union([
  z
    .object({ routes: z.tuple([z.object({ geometry: z.string() })], z.unknown()) })
    .transform(({ routes }) => routes[0].geometry),
  z
    .object({ trip: z.object({ legs: z.tuple([z.object({ shape: z.string() })]) }) })
    .transform(({ trip }) => trip.legs[0].shape),
]);

/** So that a service is not asked again each time that a plan is opened. Empty: no way. */
const kept = new LRUCache<string, string>({
  ttl: 3_600_000,
  maxSize: 20_000_000,
  sizeCalculation: (shape, key) => shape.length + key.length,
});

/**
 * Each leg's way, as an encoded polyline with six decimals. Null: the service gives none.
 * @throws RoutingError if it cannot be reached.
 */
export async function askShapes(
  router: Router,
  legs: [Point, Point][],
): Promise<(string | null)[]> {
  const shapes: (string | null)[] = [];
  for (const ends of legs) {
    const key = JSON.stringify([router.kind, router.url, ends]);
    const shape = kept.get(key) ?? (await askShape({ ...router, retries: 0 }, ends));
    if (!kept.has(key)) kept.set(key, shape);
    shapes.push(shape || null);
  }
  return shapes;
}

async function askShape(router: Router, locations: Point[]): Promise<string> {
  const coordinates = locations.map(({ lat, lon }) => `${lon.toFixed(6)},${lat.toFixed(6)}`);
  const { body } = await send(
    router,
    router.kind === 'OSRM'
      ? {
          path: `/route/v1/${router.profile}/${coordinates.join(';')}`,
          query: 'overview=full&geometries=polyline6',
        }
      : { path: '/route', json: { locations, costing: router.profile, directions_type: 'none' } },
  );
  return shapeSchema.safeParse(body).data ?? '';
}
