import { currentLanguage, type Language } from '../language/language';
import type { Cause } from '../reasons/compose';
import { word } from '../reasons/wording';

/** A request that got no data. With no message, the server was not reached. */
export class RequestFailure extends Error {
  constructor(
    message?: string,
    readonly causes: Cause[] = [],
  ) {
    super(message);
  }
}

const UNREACHED = {
  en: 'The server is not answering. Check the connection and try again.',
  nb: 'Serveren svarer ikke. Sjekk tilkoblingen og prøv igjen.',
};

export const failureText = (failure: Error): string =>
  failure.message || UNREACHED[currentLanguage()];

/** For the errors that have no reason of their own, whose messages are written for programs. */
const BY_CODE: Record<string, Record<Language, string>> = {
  INTERNAL_SERVER_ERROR: {
    en: "Something went wrong on our side. The cause is in the server's log.",
    nb: 'Noe gikk galt hos oss. Årsaken står i serverens logg.',
  },
  RATE_LIMITED: {
    en: 'That was too many requests at once. Try again in a minute.',
    nb: 'Det ble for mange forespørsler på en gang. Prøv igjen om et minutt.',
  },
  TOO_LARGE: {
    en: 'That is more than the server takes at once.',
    nb: 'Det er mer enn serveren tar imot på en gang.',
  },
  UNAUTHENTICATED: { en: 'You are not signed in.', nb: 'Du er ikke logget inn.' },
};

export interface ApiError {
  message: string;
  extensions?: { code?: unknown; reason?: string; limit?: unknown };
}

/** With the errors of a reply, in the page's language. */
export function failureOf(errors: readonly ApiError[] = []): RequestFailure {
  const causes = errors.map(({ message, extensions }) => ({ ...extensions, message }));
  const texts = causes.map((cause) => {
    const code = cause.limit && cause.code === 'BAD_USER_INPUT' ? 'TOO_LARGE' : String(cause.code);
    return !cause.reason && code in BY_CODE ? BY_CODE[code][currentLanguage()] : word(cause);
  });
  return new RequestFailure([...new Set(texts)].join(' '), causes);
}
