import { currentLanguage } from '../language/language';

/** A request that got no data. With no message, the server was not reached. */
export class RequestFailure extends Error {}

const UNREACHED = {
  en: 'The server is not answering. Check the connection and try again.',
  nb: 'Serveren svarer ikke. Sjekk tilkoblingen og prøv igjen.',
};

export const failureText = (failure: Error): string =>
  failure.message || UNREACHED[currentLanguage()];
