import cors from 'cors';
import type { Request, RequestHandler } from 'express';
import type { NetworkSettings } from './caller.js';

const COMMON = {
  exposedHeaders: ['Content-Disposition', 'Retry-After', 'X-Request-Id'],
  maxAge: 7200,
};

const FOR_FRONT_ENDS = {
  ...COMMON,
  origin: true,
  credentials: true,
  methods: ['GET', 'POST', 'DELETE'],
};

/** With neither `Authorization` nor the cookie, a page can read only what is public. */
const FOR_ANY_PAGE = {
  ...COMMON,
  origin: '*',
  methods: ['GET', 'POST'],
  allowedHeaders: ['Content-Type', 'Apollo-Require-Preflight', 'Idempotency-Key'],
};

/** Tells browsers which pages may read our answers, and answers their preflight requests. */
export function crossOrigin({ allowedOrigins = [] }: NetworkSettings): RequestHandler {
  return cors<Request>(({ headers: { origin = '' }, res }, choose) => {
    res?.vary('Origin');
    choose(null, allowedOrigins.includes(origin) ? FOR_FRONT_ENDS : FOR_ANY_PAGE);
  });
}
