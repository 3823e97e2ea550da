import { Router, type Request } from 'express';
import { readDay } from '../../dates.js';
import type { Database } from '../../db/client.js';
import { ANONYMOUS } from '../../planning/actor.js';
import { writeCalendar } from '../../planning/exporting/calendars.js';
import { exportFile, type ExportedFile } from '../../planning/exporting/catalogue.js';
import { KINDS, type Kind } from '../../planning/exporting/kinds.js';
import type { GivenOptions } from '../../planning/exporting/options.js';
import { findFeed } from '../../planning/exporting/private-feeds.js';
import { PUBLIC_FILES, publicSource } from '../../planning/exporting/service-files.js';
import { OWNERS } from '../../planning/exporting/stored.js';
import { exportLoneTemplate } from '../../planning/exporting/template.js';
import { archiveOf } from '../../planning/publishing/cycles.js';
import { notFound } from '../../planning/refusal.js';
import { findPublicArchive } from '../../planning/timetable/public.js';
import type { Gate } from '../access/gate.js';
import { ownOrigin } from '../http/caller.js';
import { askForToken, sendError, sendRefusal } from '../http/errors.js';
import { keptFiles, sendFile } from './sending.js';

/** Each address under `/public/SERVICE_ID/`, and the option that its key gives. */
const PUBLIC_ROUTES: [path: string, kind: Kind, subject?: keyof GivenOptions][] = [
  [KINDS.OPEN_TIMETABLE.name, 'OPEN_TIMETABLE'],
  [KINDS.SPREADSHEET.name, 'SPREADSHEET'],
  [KINDS.GEOJSON.name, 'GEOJSON'],
  ['stops/:key.pdf', 'POSTERS', 'stop'],
  ['stops/:key.ics', 'CALENDAR', 'stop'],
  ['vehicles/:key.ics', 'CALENDAR', 'vehicle'],
  ['depots/:key.ics', 'CALENDAR', 'depot'],
];

/** In the units of a query's cost. Each byte written costs one more. */
const COST_OF_A_FILE = 50_000;

type Params = Record<string, string>;

/** @param givenUrl Where the public reaches the server. Absent: where each request did. */
export function downloadRoutes(db: Database, gate: Gate, givenUrl?: string): Router {
  const router = Router();
  const kept = keptFiles();
  const publicUrlOf = (request: Request): string => ownOrigin(givenUrl, gate.callerOf(request));
  const paidFor = async (
    request: Request,
    write: () => Promise<ExportedFile>,
  ): Promise<ExportedFile> => {
    const client = gate.clients.of((await gate.contextOf(request)) ?? gate.callerOf(request));
    client.payForWork(COST_OF_A_FILE);
    const file = await write();
    client.payForWork(file.bytes.length);
    return file;
  };

  for (const [name, owner] of Object.entries(OWNERS)) {
    for (const kind of owner.kinds) {
      router.get(`/downloads/${name}s/:id/${KINDS[kind].name}`, async (request, response) => {
        const { actor } = (await gate.contextOf(request)) ?? { actor: ANONYMOUS };
        if (actor === ANONYMOUS) return askForToken(response);
        const { id } = request.params as Params;
        const order = { id, kind, options: request.query, publicUrl: publicUrlOf(request) };
        const file = await paidFor(request, () => owner.export(db, actor, order));
        sendFile(response.set('Cache-Control', 'no-store'), file);
      });
    }
  }

  router.get(`/downloads/${KINDS.TEMPLATE.name}`, async (request, response) =>
    sendFile(response, await paidFor(request, () => exportLoneTemplate(request.query))),
  );

  for (const [path, kind, subject] of PUBLIC_ROUTES) {
    router.get(`/public/:serviceId/${path}`, async (request, response) => {
      const { serviceId, key } = request.params as Params;
      const archive = await findPublicArchive(db, serviceId);
      if (!archive) throw notFound('serviceId', 'service with a timetable', serviceId);
      const options: GivenOptions = { ...request.query, ...(subject && { [subject]: key }) };
      const on = typeof options.on === 'string' ? readDay(options.on) : undefined;
      const source = { ...publicSource(archive, on), publicUrl: publicUrlOf(request) };
      const file = await kept(archive, [kind, options, source.publicUrl], () =>
        paidFor(request, () => exportFile(PUBLIC_FILES, source, kind, options)),
      );
      // Asked for again each time, because a lender that is made private must be gone at once.
      sendFile(response.set('Cache-Control', 'public, no-cache'), file);
    });
  }

  // The secret is in the query, which logs leave out more often than the path.
  router.get('/feeds/calendar.ics', async (request, response) => {
    const { secret } = request.query;
    const feed = typeof secret === 'string' && (await findFeed(db, secret));
    if (!feed) return sendError(response, 404, 'NOT_FOUND', 'This feed is unknown or has ended.');
    const archive = await archiveOf(db, feed.serviceId);
    const options = { vehicle: feed.vehicleKey ?? undefined, depot: feed.depotKey ?? undefined };
    const write = async (): Promise<ExportedFile> => ({
      fileName: KINDS.CALENDAR.name,
      mediaType: KINDS.CALENDAR.mediaType,
      bytes: await writeCalendar(archive, options),
    });
    const file = await kept(archive, ['private', options], () => paidFor(request, write));
    sendFile(response.set('Cache-Control', 'private, no-cache'), file);
  });

  return router.use(sendRefusal({ NOT_FOUND: 404, RATE_LIMITED: 429 }));
}
