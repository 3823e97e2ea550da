import { createPrivateKey, generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

export const CLIENT = {
  BOKBUSS_OIDC_CLIENT_ID: 'bokbuss',
  BOKBUSS_OIDC_CLIENT_SECRET: 'a secret & more',
};

export const newKey = () =>
  generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });

const LOGIN_PAGE = `<!doctype html><title>County login</title><link rel="icon" href="data:,">
  <form method="post"><label>User <input name="user"></label><button>Continue</button></form>`;

/**
 * A real oidc-provider on loopback, whose login page takes any user name.
 * @param host With `localhost`, a browser takes it for another site than a server at 127.0.0.1.
 */
export async function startProvider(host = '127.0.0.1') {
  let answer;
  const server = createServer((request, response) => answer(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const key = newKey();

  const self = {
    issuer: `http://${host}:${port}`,
    /** Claims by user name. */
    users: {} as Record<string, object>,
    /** While it is set, ID tokens get these claims, and are signed again with this key or the right one. */
    forgery: undefined as { claims?: object; key?: object } | undefined,
    /** Call it once the servers have their addresses. */
    register(...origins: string[]) {
      const redirect_uris = origins.map((origin) => `${origin}/session/sso/callback`);
      const provider = new Provider(self.issuer, {
        clients: [
          {
            client_id: CLIENT.BOKBUSS_OIDC_CLIENT_ID,
            client_secret: CLIENT.BOKBUSS_OIDC_CLIENT_SECRET,
            redirect_uris,
          },
          { client_id: 'public', token_endpoint_auth_method: 'none', redirect_uris },
        ],
        jwks: { keys: [key] },
        cookies: { keys: ['for tests'] },
        pkce: { required: () => true },
        features: { devInteractions: { enabled: false } },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
        claims: { profile: ['name', 'groups', 'realm_access'], email: ['email', 'email_verified'] },
        findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...self.users[sub] }) }),
      });
      provider.use(async (context, next) => {
        await next();
        if (self.forgery && context.body?.id_token)
          context.body.id_token = forged(context.body.id_token, { key, ...self.forgery });
      });
      const handle = provider.callback();
      answer = (request, response) =>
        request.url.startsWith('/interaction/')
          ? logIn(provider, request, response)
          : handle(request, response);
    },
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
    resume: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  };
  return self;
}

/** An empty name cancels. */
async function logIn(provider, request, response) {
  if (request.method === 'GET')
    return response.setHeader('Content-Type', 'text/html').end(LOGIN_PAGE);
  const accountId = new URLSearchParams(await text(request)).get('user');
  if (!accountId)
    return provider.interactionFinished(request, response, { error: 'access_denied' });
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

function forged(idToken: string, { claims = {}, key }) {
  const [header, payload] = idToken.split('.');
  const changed = { ...JSON.parse(Buffer.from(payload, 'base64url').toString()), ...claims };
  const signed = `${header}.${Buffer.from(JSON.stringify(changed)).toString('base64url')}`;
  const signature = sign('sha256', Buffer.from(signed), createPrivateKey({ key, format: 'jwk' }));
  return `${signed}.${signature.toString('base64url')}`;
}
