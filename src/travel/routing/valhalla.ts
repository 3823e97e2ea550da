import { z } from 'zod';
import type { Point } from '../geography.js';
import { send } from './request.js';
import { checkSetting, type Dialect, type Objection, refused, serviceFailure } from './router.js';

const cell = z.number().nullable();
const locations = z
  .array(z.object({ lat: z.number(), lon: z.number() }).optional().catch(undefined))
  .catch([]);

/** Only a verbose reply says where the places were put, but a service may send either shape. */
const tableSchema = z.object({
  sources_to_targets: z.union([
    z.array(z.array(z.object({ time: cell, distance: cell.optional() }))).transform((rows) => ({
      durations: rows.map((row) => row.map((leg) => leg.time)),
      distances: rows.map((row) => row.map((leg) => leg.distance ?? null)),
    })),
    z.object({ durations: z.array(z.array(cell)), distances: z.array(z.array(cell)).optional() }),
  ]),
  sources: locations,
  targets: locations,
});

const errorSchema = z.object({ error_code: z.int() });

const OBJECTIONS: Partial<Record<number, Objection>> = {
  150: 'TOO_MANY',
  154: 'TOO_FAR',
  170: 'UNCONNECTED',
  171: 'NO_ROAD_NEAR',
};

/** Sent in place of a table in which every leg would be null. */
const NO_PATH = 442;
const NO_SUCH_COSTING = 125;

export const askValhalla: Dialect = async (router, from, to) => {
  const bare = ({ lat, lon }: Point): Point => ({ lat, lon });
  const { status, body } = await send(router, {
    path: '/sources_to_targets',
    json: {
      sources: from.map(bare),
      targets: to.map(bare),
      costing: router.profile,
      verbose: true,
    },
  });

  const table = tableSchema.safeParse(body).data;
  if (status === 200 && table) {
    const { durations: seconds, distances } = table.sources_to_targets;
    const metres = distances?.map((row) => row.map((km) => km && 1000 * km));
    return { seconds, metres, snapped: [...table.sources, ...table.targets] };
  }
  const code = errorSchema.safeParse(body).data?.error_code;
  if (code === NO_PATH) return { seconds: from.map(() => to.map(() => null)), snapped: [] };
  const objection = OBJECTIONS[code ?? 0];
  if (objection) return objection;
  const advice = checkSetting(router, code === NO_SUCH_COSTING ? 'COSTING' : 'URL');
  throw serviceFailure(router, refused(code ? `error ${code}` : undefined, status), advice);
};
