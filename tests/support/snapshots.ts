import postgres from 'postgres';

/** The rows of each table, as PostgreSQL writes them. */
type Snapshot = Record<string, string>;

/** Reads a small database whole, and puts it back: much quicker than to set it up again. */
export async function useSnapshots(databaseUrl: string) {
  // As a replica, so that neither foreign keys nor the triggers that guard history are checked.
  const sql = postgres(databaseUrl, {
    max: 1,
    connection: { session_replication_role: 'replica' },
  });
  afterAll(() => sql.end());
  const tables = await sql`select tablename from pg_tables where schemaname = 'public'`;
  const columns = tables.map(
    ({ tablename }) =>
      `array(select whole from "${tablename}" whole order by whole::text)::text as "${tablename}"`,
  );

  const take = async (): Promise<Snapshot> => ({
    ...(await sql.unsafe(`select ${columns}`, [], { prepare: true, simple: false }))[0],
  });

  let restores = 0;
  async function restore(snapshot: Snapshot) {
    const now = await take();
    for (const [table, rows] of Object.entries(snapshot)) {
      if (now[table] === rows) continue;
      await sql`delete from ${sql(table)}`;
      await sql`
        insert into ${sql(table)} overriding system value
        select * from unnest(${rows}::text::${sql(table)}[])`;
    }
    // A server keeps each timetable in memory by this number, so none may come round again.
    await sql`update "Service" set "timetableRevision" = ${++restores * 1000}`;
  }
  return { take, restore };
}
