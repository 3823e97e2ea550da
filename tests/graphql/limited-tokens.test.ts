// tests/graphql/rights.slow.test.ts shows that every root field refuses what a limit rules out.
import { issueStartupToken, revokeStartupTokens } from '../../src/planning/tokens.js';
import { useApi } from '../support/api.js';
import { clientOf } from '../support/client.js';
import { DONE, refused, updateLender } from '../support/published.js';
import { createWorld } from '../support/rights.js';

const api = await useApi();
const { db, url, client: operator } = api;
const [ours, other] = [await createWorld(api), await createWorld(api)];
const { serviceId, scenarioId } = ours;
const { client: owner, actor, tokenId: ownersTokenId } = ours.roles.administrator;
await db.member.create({
  data: { serviceId: other.serviceId, accountId: actor.accountId, role: 'ADMINISTRATOR' },
});

async function tokenOf(maker, limits: object) {
  const select = 'token { id secret serviceId isReadOnly }';
  const { token, userErrors } = await maker.change(
    'tokenCreate',
    { name: 'App', ...limits },
    select,
  );
  expect(userErrors).toEqual([]);
  const status = async (path: string, init = {}) =>
    (await fetch(url + path, { headers: { authorization: `Bearer ${token.secret}` }, ...init }))
      .status;
  return { ...token, status, client: clientOf(url, token.secret) };
}

const servicesOf = async (client) =>
  (await client.ask('{ services { nodes { id } } }')).services.nodes.map(({ id }) => id);

const workbookOf = async (id: string) =>
  (await owner.ask(`{ scenario(id: "${id}") { downloads { url } } }`)).scenario.downloads[0].url;

describe.each([
  ["an account's", owner],
  ["the operator's", operator],
])('%s token', (_, maker) => {
  test('of one service changes, downloads and uploads only there', async () => {
    const { client, status } = await tokenOf(maker, { serviceId });
    expect(await servicesOf(client)).toEqual([serviceId]);
    const rename = (id: string) => updateLender({ db, client }, id, 'farm', { name: 'Farm' });
    expect(await rename(scenarioId)).toEqual(DONE);
    expect(await rename(other.scenarioId)).toMatchObject(refused('NOT_FOUND', 'No lender'));
    expect(await client.change('serviceCreate', { name: 'Third' })).toMatchObject(
      refused('FORBIDDEN', 'works in one service'),
    );
    expect(await status(await workbookOf(scenarioId))).toBe(200);
    expect(await status(await workbookOf(other.scenarioId))).toBe(404);
    expect(await status(`/maps/${other.serviceId}`, { method: 'POST', body: 'a map' })).toBe(404);
    expect(await status('/metrics')).toBe(403);
  });

  test('that only reads sees no contact details, and is told why it cannot change', async () => {
    const contact = { phone: '00 00 00 00' };
    await updateLender({ db, client: owner }, scenarioId, 'farm', { contact });
    const { client, status } = await tokenOf(maker, { isReadOnly: true });
    const query = `{ scenario(id: "${scenarioId}") { lenders { nodes { key contact { phone } } } } }`;
    const lendersOf = async (caller) => (await caller.ask(query)).scenario.lenders.nodes;
    expect(await lendersOf(owner)).toContainEqual({ key: 'farm', contact });
    expect(await lendersOf(client)).toContainEqual({ key: 'farm', contact: null });

    const onlyReads = refused('FORBIDDEN', 'may only read');
    expect(await updateLender({ db, client }, scenarioId, 'farm', { name: 'No' })).toMatchObject(
      onlyReads,
    );
    expect(await client.change('solveStart', { scenarioId, timeLimitSeconds: 1 })).toMatchObject(
      onlyReads,
    );
    expect(await status(await workbookOf(scenarioId))).toBe(200);
    expect(await status(`/maps/${serviceId}`, { method: 'POST', body: 'a map' })).toBe(403);
  });

  test('hands its limits on, and knows only the tokens that it made', async () => {
    const { id, client } = await tokenOf(maker, { serviceId, isReadOnly: true });
    const made = await tokenOf(client, { serviceId: null });
    expect(made).toMatchObject({ serviceId, isReadOnly: true });
    for (const wider of [{ serviceId: other.serviceId }, { isReadOnly: false }]) {
      expect(await client.change('tokenCreate', { name: 'Wider', ...wider })).toMatchObject(
        refused('FORBIDDEN', 'token'),
      );
    }
    const { tokens } = await client.ask('{ tokens { nodes { id } } }');
    expect(tokens.nodes).toEqual([{ id: made.id }, { id }]);
    expect(
      (await client.change('tokenRevoke', { tokenId: ownersTokenId })).userErrors,
    ).toHaveLength(1);
    expect(await client.change('tokenRevoke', { tokenId: made.id })).toEqual(DONE);
  });
});

test('a token cannot be limited to a service that its maker is not in', async () => {
  const input = { name: 'App', serviceId: other.serviceId };
  expect(await ours.roles.planner.client.change('tokenCreate', input)).toMatchObject(
    refused('NOT_FOUND', 'No service'),
  );
});

test("the operator's limited token outlasts the start-up tokens", async () => {
  const { client } = await tokenOf(operator, { serviceId });
  await issueStartupToken(db);
  await revokeStartupTokens(db);
  expect(await servicesOf(client)).toEqual([serviceId]);
});

test('a limited token is not given the kept reply of another token', async () => {
  const query = 'mutation { tokenCreate(input: { name: "App" }) { token { isReadOnly } } }';
  const send = async (client) =>
    (await (await client.post(JSON.stringify({ query }), { 'idempotency-key': 'same' })).json())
      .data;
  const { client } = await tokenOf(owner, { isReadOnly: true });
  expect((await send(owner)).tokenCreate.token.isReadOnly).toBe(false);
  expect((await send(client)).tokenCreate.token.isReadOnly).toBe(true);
});
