import { destination, pino } from 'pino';

/** JSON lines on standard error. Standard output is for people. */
export const log = pino(
  { level: process.env.BOKBUSS_LOG_LEVEL ?? 'info' },
  destination({ fd: 2, sync: true }),
);
