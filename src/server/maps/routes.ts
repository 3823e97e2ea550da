import { Router } from 'express';
import type { Database } from '../../db/client.js';
import { ANONYMOUS } from '../../planning/actor.js';
import { findRoadTile } from '../../planning/maps/questions.js';
import { uploadMap } from '../../planning/maps/upload.js';
import type { Gate } from '../access/gate.js';
import { askForToken, sendError, sendRefusal } from '../http/errors.js';

/** Valhalla draws no closer. */
const MOST_ZOOM = 14;
/** In the units of a query's cost. */
const [COST_OF_A_TILE, COST_OF_AN_UPLOAD] = [500, 100_000];

export const isMapUpload = ({ method, path }: { method: string; path: string }): boolean =>
  method === 'POST' && /^\/maps\/[^/]+$/.test(path);

/** A map is too large for GraphQL's JSON, and its roads are drawn from binary tiles. */
export function mapRoutes(db: Database, gate: Gate): Router {
  return Router()
    .post('/maps/:serviceId', async (request, response) => {
      const context = await gate.contextOf(request);
      if (!context || context.actor === ANONYMOUS) return askForToken(response);
      gate.clients.of(context).payForWork(COST_OF_AN_UPLOAD);
      const { name } = request.query;
      const upload = uploadMap(db, context.actor, {
        serviceId: request.params.serviceId,
        fileName: typeof name === 'string' ? name : 'map.osm.pbf',
        // Left open at a refusal, so that the sender gets to read it.
        contents: request.iterator({ destroyOnReturn: false }),
        bytes: Number(request.headers['content-length'] ?? 0),
        mostBytes: gate.limits.mapBytes,
      });
      const map = await upload.catch((error: unknown) => {
        request.resume();
        if (!request.readableAborted) throw error;
      });
      if (map) response.status(202).json({ id: map.id, digest: map.digest, state: map.state });
    })
    .get('/maps/:serviceId/roads/:z/:x/:y.mvt', async (request, response) => {
      const context = await gate.contextOf(request);
      if (!context || context.actor === ANONYMOUS) return askForToken(response);
      gate.clients.of(context).payForWork(COST_OF_A_TILE);
      const { serviceId, ...numbers } = request.params as Record<string, string>;
      const [z, x, y] = [numbers.z, numbers.x, numbers.y].map((text) =>
        /^\d+$/.test(text) ? Number(text) : NaN,
      );
      const tile =
        z <= MOST_ZOOM &&
        Math.max(x, y) < 2 ** z &&
        (await findRoadTile(db, context.actor, serviceId, { z, x, y }));
      if (!tile) return sendError(response, 404, 'NOT_FOUND', 'There is no such map or tile.');
      response.set('Cache-Control', 'private, max-age=3600');
      response.type('application/vnd.mapbox-vector-tile').send(Buffer.from(tile));
    })
    .use(
      sendRefusal({
        NOT_FOUND: 404,
        FORBIDDEN: 403,
        CONFLICT: 409,
        TOO_LARGE: 413,
        UNAVAILABLE: 503,
      }),
    );
}
