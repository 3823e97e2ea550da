// The code flow with PKCE. The provider is looked up anew for each step, so that one which is down
// stops nothing but signing in, and new keys work at once.
import * as oidc from 'openid-client';
import { log } from '../../log.js';
import { signOnReasons } from '../../planning/accounts/sign-on/reasons.js';
import type { Identity } from '../../planning/accounts/sign-on/sign-on.js';
import { refusal } from '../../planning/refusal.js';
import { textFault } from '../../text-rule.js';
import type { SignOnSettings } from '../settings/sign-on.js';

const TIMEOUT_SECONDS = 10;

/** What ties the provider's answer to the browser that asked. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

export const newChecks = (): Checks => ({
  state: oidc.randomState(),
  nonce: oidc.randomNonce(),
  verifier: oidc.randomPKCECodeVerifier(),
});

export const authorizationUrl = (
  settings: SignOnSettings,
  redirectUri: string,
  { state, nonce, verifier }: Checks,
): Promise<URL> =>
  withProvider(settings, async (provider) =>
    oidc.buildAuthorizationUrl(provider, {
      redirect_uri: redirectUri,
      scope: settings.scopes,
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }),
  );

/** @param callback The address to which the provider sent the browser back. */
export const verifiedIdentity = (
  settings: SignOnSettings,
  callback: URL,
  { state, nonce, verifier }: Checks,
): Promise<Identity> =>
  withProvider(settings, async (provider) => {
    const tokens = await oidc.authorizationCodeGrant(provider, callback, {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
      idTokenExpected: true,
    });
    const signed = tokens.claims() as oidc.IDToken;
    const subject = signed.sub;
    if (subject === '' || textFault(subject)) throw new Error('The subject cannot be stored.');

    // Many providers keep these out of the ID token.
    const lacksGroups =
      settings.groupRoles.length > 0 && claimAt(signed, settings.groupsClaim) === undefined;
    const asksMore = (lacksGroups || !signed.name) && provider.serverMetadata().userinfo_endpoint;
    const more = asksMore ? await oidc.fetchUserInfo(provider, tokens.access_token, subject) : {};
    const claims: Record<string, unknown> = { ...more, ...signed };
    return {
      issuer: new URL(signed.iss).href,
      subject,
      name: [claims.name, claims.preferred_username].find(isText),
      email: claims.email_verified === true && isText(claims.email) ? claims.email : undefined,
      groups: [claimAt(claims, settings.groupsClaim)].flat().filter(isText),
    };
  });

const isText = (value: unknown): value is string => typeof value === 'string';

/** By its name, which may have dots, or else by a path such as `realm_access.roles`. */
const claimAt = (claims: Record<string, unknown>, name: string): unknown =>
  claims[name] ??
  name.split('.').reduce((part: unknown, step) => (Object(part) as typeof claims)[step], claims);

/** Any failure becomes a refusal, and its cause goes to the log. */
async function withProvider<Result>(
  { issuer, clientId, clientSecret }: SignOnSettings,
  work: (provider: oidc.Configuration) => Promise<Result>,
): Promise<Result> {
  let isDown = false;
  const watchedFetch: oidc.CustomFetch = async (url, options) => {
    isDown = true;
    const response = await fetch(url, options);
    isDown = response.status >= 500;
    return response;
  };
  try {
    const provider = await oidc.discovery(
      new URL(issuer),
      clientId,
      undefined,
      clientAuthentication(clientSecret),
      {
        timeout: TIMEOUT_SECONDS,
        [oidc.customFetch]: watchedFetch,
        // Without the first, an ID token's signature is not checked. The settings allow http only on loopback.
        execute: [
          oidc.enableNonRepudiationChecks,
          ...(issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : []),
        ],
      },
    );
    return await work(provider);
  } catch (err) {
    log.warn({ err, providerError: (err as { error?: unknown }).error }, 'Single sign-on failed');
    if (isDown) throw refusal('UNAVAILABLE', null, signOnReasons.SIGN_ON_PROVIDER_DOWN());
    const { SIGN_ON_DENIED, SIGN_ON_NOT_VERIFIED } = signOnReasons;
    throw refusal(
      'FORBIDDEN',
      null,
      err instanceof oidc.AuthorizationResponseError ? SIGN_ON_DENIED() : SIGN_ON_NOT_VERIFIED(),
    );
  }
}

/** Basic is the standard's default. */
const clientAuthentication =
  (secret: string | undefined): oidc.ClientAuth =>
  (provider, ...request) => {
    const takesBasic =
      provider.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
    const method = takesBasic ? oidc.ClientSecretBasic : oidc.ClientSecretPost;
    return (secret === undefined ? oidc.None() : method(secret))(provider, ...request);
  };
