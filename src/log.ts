import { AsyncLocalStorage } from 'node:async_hooks';
import { destination, pino } from 'pino';

export const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

const MAX_ERROR_LENGTH = 4000;
const MAX_CAUSES = 3;

/** The tokens that we issue, and the password in a URL. */
const SECRETS = /\bbokbuss_[\w-]{43}|(?<=:\/\/[^\s:/@"]{0,200}:)[^\s/@"]+(?=@)/g;

const fields = new AsyncLocalStorage<Record<string, string>>();
const level = process.env.BOKBUSS_LOG_LEVEL?.trim() ?? '';

/** JSON lines on standard error. Standard output is for people. */
export const log = pino(
  {
    level: LOG_LEVELS.includes(level) ? level : 'info',
    mixin: () => ({ ...fields.getStore() }),
    serializers: { err: describeError },
    hooks: { streamWrite: (line) => line.replace(SECRETS, '[secret]') },
  },
  destination({ fd: 2, sync: true }),
);

/** Adds fields, such as a request's id, to every line that is logged on behalf of this work. */
export function logWith<Result>(more: Record<string, string>, work: () => Result): Result {
  return fields.run(more, work);
}

/** Only these fields: libraries hang rows, request bodies and whole connections on their errors. */
function describeError(error: unknown, depth = 0): object {
  if (typeof error !== 'object' || error === null) return { message: String(error) };
  const { name, message, code, stack, cause } = error as NodeJS.ErrnoException;
  return {
    type: name,
    message: message?.slice(0, MAX_ERROR_LENGTH),
    code,
    stack: stack?.slice(-MAX_ERROR_LENGTH),
    cause: cause && depth < MAX_CAUSES ? describeError(cause, depth + 1) : undefined,
  };
}
