import { EVERYONE, MEMBERS, type Row } from '../../support/rights.js';

const byId = (name: string): Row => ({
  field: `Query.${name}`,
  may: MEMBERS,
  args: (world) => ({ id: world[`${name}Id`] }),
});

const list = (name: string): Row => ({
  field: `Query.${name}s`,
  may: MEMBERS,
  args: () => ({ first: 1000 }),
  select: 'nodes { id }',
  shows: ({ nodes }, world) => nodes.some(({ id }) => id === world[`${name}Id`]),
});

export const rows: Row[] = [
  ...['service', 'scenario', 'solve', 'plan'].map(byId),
  ...['service', 'scenario'].map(list),
  { field: 'Query.mapTiles', may: EVERYONE },
  {
    field: 'Query.lender',
    may: MEMBERS,
    args: async ({ idOf }) => ({ id: await idOf('lender', 'farm') }),
  },
];
