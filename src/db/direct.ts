import postgres, { type Sql } from 'postgres';

/** One session outside Prisma, for what it cannot do: migrations, COPY and LISTEN. */
export function connectDirectly(databaseUrl: string): Sql {
  const url = new URL(databaseUrl);
  // Common in URLs written for Prisma, but this driver would send it on as a server setting.
  url.searchParams.delete('schema');
  return postgres(url.href, {
    max: 1,
    connect_timeout: 10,
    keep_alive: 10,
    // By default a session is replaced within the hour, and its locks would go with it.
    max_lifetime: null,
    // In seconds. By default it grows to 20, and subscribers would wait that long after an outage.
    backoff: () => 0.5,
    onnotice: () => {},
  });
}
