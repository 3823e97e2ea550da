// Tries every root field as every kind of caller. The rows are in rights/, a file for each area.
import crypto from 'node:crypto';
import { readdirSync } from 'node:fs';
import { jest } from '@jest/globals';
import { getNamedType, isLeafType } from 'graphql';
import type { Row } from '../support/rights.js';
import { useSnapshots } from '../support/snapshots.js';

// Some fifty passwords are hashed here, and how slowly is no matter of rights.
jest.unstable_mockModule('node:crypto', () => ({
  ...crypto,
  default: crypto,
  scrypt: (password, salt, length, _cost, done) =>
    crypto.scrypt(password, salt, length, { N: 16 }, done),
}));
const { schema } = await import('../../src/graphql/schema.js');
const { useApi } = await import('../support/api.js');
const { createWorld, EVERYONE, limitedCallers } = await import('../support/rights.js');
const rows: Row[] = [];
for (const area of readdirSync(new URL('rights', import.meta.url))) {
  rows.push(...(await import(`./rights/${area}`)).rows);
}

const api = await useApi();
const world = await createWorld(api);
const limited = await limitedCallers(world, api.url);
const snapshots = await useSnapshots(api.databaseUrl);
const untouched = await snapshots.take();
const REFUSALS = ['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND'];

function operationOf({ field, select }: Row, args: object) {
  const [root, name] = field.split('.');
  const definition = schema.getType(root).getFields()[name];
  const given = definition.args.filter((arg) => arg.name in args);
  const list = (show) => (given.length > 0 ? `(${given.map(show)})` : '');
  const selection = select ?? (root === 'Mutation' ? 'userErrors { code message }' : '__typename');
  return `${root.toLowerCase()} ${list((arg) => `$${arg.name}: ${arg.type}`)} {
    value: ${name}${list((arg) => `${arg.name}: $${arg.name}`)}
    ${isLeafType(getNamedType(definition.type)) ? '' : `{ ${selection} }`}
  }`;
}

async function firstEvent(events) {
  try {
    for await (const event of events) return event;
  } catch (error) {
    if (error.code === 4403) return { errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] };
    throw error;
  }
}

/** 'allowed', 'refused', or whatever else went wrong. */
async function attempt(row: Row, args: object, caller: string) {
  const { client } = world.roles[caller] ?? limited[caller];
  const operation = operationOf(row, args);
  const { data, errors = [] } = row.field.startsWith('Subscription')
    ? await firstEvent(client.subscribe(operation, args))
    : await client.send(operation, args);
  const faults = [...errors, ...(data?.value?.userErrors ?? [])];
  if (faults.length === 0) {
    return data.value !== null && (row.shows?.(data.value, world) ?? true) ? 'allowed' : 'refused';
  }
  const codes = faults.map((fault) => fault.code ?? fault.extensions?.code);
  return codes.every((code) => REFUSALS.includes(code)) ? 'refused' : faults;
}

test('every query, mutation and subscription has a row', () => {
  const fields = ['Query', 'Mutation', 'Subscription'].flatMap((root) =>
    Object.keys(schema.getType(root).getFields()).map((name) => `${root}.${name}`),
  );
  expect([...new Set(rows.map(({ field }) => field))].sort()).toEqual(fields.sort());
});

test.each(rows.map((row) => [`${row.field} ${row.about ?? ''}`, row]))('%s', async (_, row) => {
  const refused = [
    ...EVERYONE.filter((caller) => !row.may.includes(caller)),
    ...Object.keys(limited).filter((caller) => !limited[caller].mightDo(row)),
  ];
  const outcomes = {};
  await snapshots.restore(untouched);
  const args = (await row.args?.(world)) ?? {};

  const before = await snapshots.take();
  for (const caller of refused) outcomes[caller] = await attempt(row, args, caller);
  const after = await snapshots.take();

  for (const [turn, caller] of row.may.entries()) {
    if (turn > 0 && row.field.startsWith('Mutation')) await snapshots.restore(before);
    outcomes[caller] = await attempt(row, args, caller);
  }
  expect(outcomes).toEqual(
    Object.fromEntries([
      ...refused.map((caller) => [caller, 'refused']),
      ...row.may.map((caller) => [caller, 'allowed']),
    ]),
  );
  expect(after).toEqual(before);
});
