// Rows cross as one JSON text a table: a statement for each row would take seconds for thousands.
import type { Transaction } from './client.js';
import { Prisma } from './generated/client.js';

const identifier = (name: string): Prisma.Sql => Prisma.raw(`"${name}"`);
export const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => id);

/** Inserts rows, without their lists of parts. One whose id is there is replaced, at a new version. */
export async function put(db: Transaction, model: Prisma.ModelName, rows: object[]): Promise<void> {
  if (rows.length === 0) return;
  const names = Object.keys(Prisma[`${model}ScalarFieldEnum`]).filter((name) => name in rows[0]);
  const columns = Prisma.join(names.map(identifier));
  const table = identifier(model);
  const updates = names.map((name) =>
    name === 'version'
      ? Prisma.sql`version = ${table}.version + 1`
      : Prisma.sql`${identifier(name)} = excluded.${identifier(name)}`,
  );
  const cells = (rows as Record<string, unknown>[]).map((row) =>
    Object.fromEntries(names.map((name) => [name, row[name]])),
  );
  await db.$executeRaw`
    insert into ${table} (${columns})
    select ${columns} from json_populate_recordset(null::${table}, ${JSON.stringify(cells)}::json)
    ${names.includes('version') ? Prisma.sql`on conflict (id) do update set ${Prisma.join(updates)}` : Prisma.empty}`;
}

export async function remove(
  db: Transaction,
  model: Prisma.ModelName,
  column: string,
  owners: { id: string }[],
): Promise<void> {
  if (owners.length === 0) return;
  await db.$executeRaw`
    delete from ${identifier(model)} where ${identifier(column)} = any (${idsOf(owners)}::uuid[])`;
}
