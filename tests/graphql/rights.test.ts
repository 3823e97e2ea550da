// Tries every root field as every kind of caller. The rows are in rights/, a file for each area.
import { readdirSync } from 'node:fs';
import { getNamedType, isLeafType } from 'graphql';
import { schema } from '../../src/graphql/schema.js';
import { useApi } from '../support/api.js';
import { rowCounts } from '../support/database.js';
import { createWorld, EVERYONE, type Row } from '../support/rights.js';

const api = await useApi();
const areas = readdirSync(new URL('rights', import.meta.url));
const rows: Row[] = (await Promise.all(areas.map((file) => import(`./rights/${file}`)))).flatMap(
  (area) => area.rows,
);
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
async function attempt(row: Row, { world, args }, caller: string) {
  const { client } = world.roles[caller];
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

let sharedWorld;

async function prepare(row: Row) {
  const world = await (row.isRepeatable ? (sharedWorld ??= createWorld(api)) : createWorld(api));
  return { world, args: (await row.args?.(world)) ?? {} };
}

test('every query, mutation and subscription has a row', () => {
  const fields = ['Query', 'Mutation', 'Subscription'].flatMap((root) =>
    Object.keys(schema.getType(root).getFields()).map((name) => `${root}.${name}`),
  );
  expect([...new Set(rows.map(({ field }) => field))].sort()).toEqual(fields.sort());
});

test.each(rows.map((row) => [`${row.field} ${row.about ?? ''}`, row]))('%s', async (_, row) => {
  const refused = EVERYONE.filter((caller) => !row.may.includes(caller));
  const outcomes = {};
  let setting = await prepare(row);

  const before = await rowCounts(api.db);
  for (const caller of refused) outcomes[caller] = await attempt(row, setting, caller);
  const after = await rowCounts(api.db);

  for (const [turn, caller] of row.may.entries()) {
    const isSpent = turn > 0 && row.field.startsWith('Mutation') && !row.touchesOnlyCaller;
    if (isSpent) setting = await prepare(row);
    outcomes[caller] = await attempt(row, setting, caller);
  }
  expect(outcomes).toEqual(
    Object.fromEntries(
      EVERYONE.map((caller) => [caller, refused.includes(caller) ? 'refused' : 'allowed']),
    ),
  );
  expect(after).toEqual(before);
});
