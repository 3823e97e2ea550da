import { StartupError } from '../../startup-error.js';
import type { Router, RouterKind, Routers } from '../../travel/routing/router.js';

/** There is no default address: no coordinate leaves the server unless the operator says where to. */
export function readRouters(read: (name: string) => string | undefined): Routers {
  const refuse = (name: string, rule: string): StartupError =>
    new StartupError(`${name} must be ${rule} (found ${JSON.stringify(read(name))}).`);
  const number = (name: string, usual: number, least: number, most: number): number => {
    const text = read(name) ?? String(usual);
    if (/^\d+$/.test(text) && least <= Number(text) && Number(text) <= most) return Number(text);
    throw refuse(name, `a whole number from ${least} to ${most}`);
  };
  const word = (name: string, usual: string): string => {
    const text = read(name) ?? usual;
    if (/^[\w-]+$/.test(text)) return text;
    throw refuse(name, `one word, such as ${usual}`);
  };
  const patience = {
    timeoutSeconds: number('BOKBUSS_ROUTING_TIMEOUT_SECONDS', 30, 1, 300),
    retries: number('BOKBUSS_ROUTING_RETRIES', 3, 0, 10),
    backOffSeconds: 0.5,
  };
  const routerOf = (
    kind: RouterKind,
    own: Pick<Router, 'profile' | 'maxPairs' | 'maxKilometres'>,
  ): Routers => {
    const url = read(`BOKBUSS_${kind}_URL`);
    if (url === undefined) return {};
    if (/^https?:\/\//i.test(url) && URL.canParse(url)) {
      return { [kind]: { kind, url, ...own, ...patience } };
    }
    // The value stays out of the message, because it may hold a password.
    throw new StartupError(`BOKBUSS_${kind}_URL must look like http://host:port.`);
  };
  return {
    ...routerOf('OSRM', {
      profile: word('BOKBUSS_OSRM_PROFILE', 'driving'),
      maxPairs: number('BOKBUSS_OSRM_MAX_PAIRS', 10_000, 1, 100_000_000),
      maxKilometres: Infinity,
    }),
    ...routerOf('VALHALLA', {
      profile: word('BOKBUSS_VALHALLA_COSTING', 'auto'),
      maxPairs: number('BOKBUSS_VALHALLA_MAX_PAIRS', 2500, 1, 100_000_000),
      maxKilometres: number('BOKBUSS_VALHALLA_MAX_KM', 400, 1, 40_000),
    }),
  };
}
