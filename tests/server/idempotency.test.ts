import { useApi } from '../support/api.js';
import { ADMIN_TOKEN } from '../support/client.js';

const { url, db, databaseUrl } = await useApi();
const other = await useApi(databaseUrl);

async function create(name, key, server = url) {
  const query = `mutation { serviceCreate(input: { name: "${name}" }) { service { id name } } }`;
  const response = await fetch(`${server}/graphql`, {
    method: 'POST',
    headers: {
      'Content-Type': 'application/json',
      Authorization: `Bearer ${ADMIN_TOKEN}`,
      ...(key && { 'Idempotency-Key': key }),
    },
    body: JSON.stringify({ query }),
  });
  return { status: response.status, ...(await response.json()) };
}

const made = (name) => db.service.count({ where: { name } });

test('a mutation with one key is made once, also when sent to two servers at once', async () => {
  const replies = await Promise.all(
    [url, other.url, url].map((server) => create('Once', 'one', server)),
  );
  expect(replies[0].data.serviceCreate.service.name).toBe('Once');
  expect([...replies, await create('Once', 'one')]).toEqual(Array(4).fill(replies[0]));
  expect(await made('Once')).toBe(1);
});

test('with a new key, or none, it is made again', async () => {
  for (const key of ['first', 'second', undefined, undefined]) await create('Again', key);
  expect(await made('Again')).toBe(4);
});

test('a key serves one request, until its reply is too old to keep', async () => {
  await create('Before', 'shared');
  expect(await create('After', 'shared')).toMatchObject({
    status: 422,
    errors: [{ extensions: { reason: 'KEY_OF_OTHER_REQUEST' } }],
  });
  expect(await made('After')).toBe(0);
  await db.keptReply.updateMany({ data: { createdAt: new Date(0) } });
  await create('After', 'shared');
  expect([await made('After'), await db.keptReply.count()]).toEqual([1, 1]);
});
