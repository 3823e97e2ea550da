// Tells apart the failures that are the database's, and no fault of the work that met them.

/** Prisma's, the network's, and PostgreSQL's for a lost connection, too many, and a restart. */
const OUTAGE_CODE =
  /^(P10(01|02|08|17)|P2037|E(CONN(REFUSED|RESET)|PIPE|TIMEDOUT|(HOST|NET)UNREACH|AI_AGAIN)|0800\d|53300|57P0[123])$/;
/** The pg driver gives these no code. */
const OUTAGE_MESSAGE =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying)/;
const DISK_FULL = '53100';
const LOCK_NOT_AVAILABLE = '55P03';

interface Failure {
  code?: string;
  originalCode?: string;
  severity?: string;
  message?: string;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** A wait for a lock that ran out in this process, before PostgreSQL was asked. */
export class LockTimeout extends Error {
  readonly code = LOCK_NOT_AVAILABLE;
}

/** The error and all that it wraps. */
function causesOf(error: unknown): Failure[] {
  if (typeof error !== 'object' || error === null) return [];
  const { cause, meta } = error as Failure;
  return [error, ...causesOf(cause ?? meta?.driverAdapterError)];
}

export const hasSqlState = (error: unknown, state: string): boolean =>
  causesOf(error).some(({ code, originalCode }) => (originalCode ?? code) === state);

export const isDiskFull = (error: unknown): boolean => hasSqlState(error, DISK_FULL);

export const isLockTimeout = (error: unknown): boolean => hasSqlState(error, LOCK_NOT_AVAILABLE);

export const isOutage = (error: unknown): boolean =>
  causesOf(error).some(
    ({ code, originalCode, severity, message = '' }) =>
      severity === 'FATAL' ||
      OUTAGE_CODE.test(originalCode ?? code ?? '') ||
      OUTAGE_MESSAGE.test(message),
  );
