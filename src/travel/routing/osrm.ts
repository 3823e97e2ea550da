import { z } from 'zod';
import { send } from './request.js';
import { checkSetting, type Dialect, type Objection, refused, serviceFailure } from './router.js';

const waypoints = z.array(z.object({ location: z.tuple([z.number(), z.number()]) })).catch([]);

const tableSchema = z.object({
  code: z.literal('Ok'),
  durations: z.array(z.array(z.number().nullable())),
  distances: z.array(z.array(z.number().nullable())).optional(),
  sources: waypoints,
  destinations: waypoints,
});

const errorSchema = z.object({ code: z.string().regex(/^(Invalid|No|TooBig|Disabled)[A-Za-z]*$/) });

const OBJECTIONS: Partial<Record<string, Objection>> = {
  TooBig: 'TOO_MANY',
  NoSegment: 'NO_ROAD_NEAR',
  NoTable: 'UNCONNECTED',
};

const URI_TOO_LONG = 414;

export const askOsrm: Dialect = async (router, from, to) => {
  const coordinates = [...from, ...to].map(({ lat, lon }) => `${lon.toFixed(6)},${lat.toFixed(6)}`);
  const numbers = [...coordinates.keys()];
  const [sources, destinations] = [numbers.slice(0, from.length), numbers.slice(from.length)];
  const { status, body } = await send(router, {
    path: `/table/v1/${router.profile}/${coordinates.join(';')}`,
    query: `sources=${sources.join(';')}&destinations=${destinations.join(';')}&annotations=duration,distance`,
  });

  const table = tableSchema.safeParse(body).data;
  if (status === 200 && table) {
    const snapped = [...table.sources, ...table.destinations].map(({ location: [lon, lat] }) => ({
      lat,
      lon,
    }));
    // Between two stops that it puts on one spot, OSRM may answer −0.1 s.
    const seconds = table.durations.map((row) =>
      row.map((time) => time && (time > -1 ? Math.max(0, time) : time)),
    );
    return { seconds, metres: table.distances, snapped };
  }
  const code = errorSchema.safeParse(body).data?.code;
  const objection = status === URI_TOO_LONG ? 'TOO_MANY' : OBJECTIONS[code ?? ''];
  if (objection) return objection;
  throw serviceFailure(router, refused(code, status), checkSetting(router));
};
