import compression from 'compression';
import express, { type RequestHandler, type Router } from 'express';
import type { MapTiles } from '../../graphql/core/context.js';
import { packagePath } from '../../package-root.js';

/** The workbench's own paths, as in src/web/workbench/app.tsx. */
const WORKBENCH_PATHS = /^\/(account|join|reset|sign-on|new|(scenarios|services)\/.+)?$/;

const STRICT_POLICY =
  "default-src 'self'; base-uri 'none'; object-src 'none'; form-action 'self'; " +
  "frame-ancestors 'none'";

/** GraphiQL's editor writes its own styles, and embeds its fonts. */
const GRAPHIQL_ALLOWANCES =
  "style-src 'self' 'unsafe-inline'; font-src 'self' data:; img-src 'self' data:";

const allow =
  (allowances?: string): RequestHandler =>
  (_, response, next) => {
    response.set({
      'Content-Security-Policy': allowances ? `${STRICT_POLICY}; ${allowances}` : STRICT_POLICY,
      'X-Content-Type-Options': 'nosniff',
      // OpenStreetMap's tile servers ask for a referrer, but need not learn the page.
      'Referrer-Policy': 'strict-origin-when-cross-origin',
    });
    next();
  };

/** For every answer. The pages below loosen it, each by what it needs. */
export const securityHeaders = allow();

const filesIn = (folder: string): RequestHandler =>
  express.static(folder, {
    setHeaders(response, path) {
      // Vite puts a hash of its content in each asset's name.
      const isAsset = /[\\/]assets[\\/][^\\/]+$/.test(path);
      response.set('Cache-Control', isAsset ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });

/** The workbench, the public page and GraphiQL. */
export function pages(tiles: MapTiles | undefined): Router {
  const tileOrigin = tiles && new URL(tiles.url).origin.replace('{s}', '*');
  return express
    .Router()
    .use(compression())
    .use('/graphiql', allow(GRAPHIQL_ALLOWANCES), filesIn(packagePath('dist', 'graphiql')))
    .use(allow(tileOrigin && `img-src 'self' ${tileOrigin}`))
    .get(WORKBENCH_PATHS, (request, _, next) => {
      request.url = '/index.html';
      next();
    })
    .use(filesIn(packagePath('dist', 'web')));
}
