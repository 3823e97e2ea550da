import { StartupError } from '../../startup-error.js';

/** Where the public reaches the server, for what is printed. With no slash at its end. */
export function readPublicUrl(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new StartupError(
    'BOKBUSS_PUBLIC_URL must be an address such as https://bokbuss.example.org, with no path ' +
      `(found ${JSON.stringify(text)}).`,
  );
}
