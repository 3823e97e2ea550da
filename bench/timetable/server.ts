import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import type { OnStop } from '../../src/cli/common/lifetime.js';
import { connectDirectly } from '../../src/db/drivers.js';
import { packagePath } from '../../src/package-root.js';

export type Ask = <Data>(query: string, variables?: object) => Promise<Data>;

export interface Server {
  url: string;
  databaseUrl: string;
  authorization: string;
  pid: number;
  asOperator: Ask;
  asNobody: Ask;
}

const PATIENCE_MS = 60_000;

/** `bokbuss serve` on loopback, with a new database of its own. */
export async function startServer(
  postgresUrl: string,
  name: string,
  onStop: OnStop,
  settings: Record<string, string> = {},
  checkout = packagePath(),
): Promise<Server> {
  const sql = connectDirectly(postgresUrl);
  await sql`create database ${sql(name)}`.finally(() => sql.end());
  return startServerOn(new URL(`/${name}`, postgresUrl).href, onStop, settings, checkout);
}

export async function startServerOn(
  DATABASE_URL: string,
  onStop: OnStop,
  settings: Record<string, string> = {},
  checkout = packagePath(),
): Promise<Server> {
  const token = randomUUID();
  const child = spawn(process.execPath, [join(checkout, 'dist/src/cli/main.js'), 'serve'], {
    env: { ...settings, HOST: '127.0.0.1', PORT: '0', DATABASE_URL, BOKBUSS_ADMIN_TOKEN: token },
    // It logs each request, as it does in use.
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const closed = once(child, 'close');
  const agent = new Agent({ keepAlive: true });
  onStop(() => {
    agent.destroy();
    child.kill('SIGINT');
    return closed;
  });

  for await (const line of createInterface(child.stdout)) {
    const url = /API +(\S+)/.exec(line)?.[1];
    if (!url) continue;
    child.stdout.resume();
    const authorization = `Bearer ${token}`;
    return {
      url,
      databaseUrl: DATABASE_URL,
      authorization,
      pid: child.pid as number,
      asOperator: askerOf(url, agent, { authorization }),
      asNobody: askerOf(url, agent),
    };
  }
  throw new Error('The server did not start.');
}

/** On Node's plain client, since the clients share the machine with what they measure. */
function askerOf(url: string, agent: Agent, moreHeaders = {}): Ask {
  const headers = { 'content-type': 'application/json', ...moreHeaders };
  return async <Data>(query: string, variables = {}) => {
    const sent = request(url, { method: 'POST', agent, headers, timeout: PATIENCE_MS });
    sent.on('timeout', () => sent.destroy(new Error('The server did not answer.')));
    const [response] = (await once(sent.end(JSON.stringify({ query, variables })), 'response')) as [
      NodeJS.ReadableStream,
    ];
    const { data, errors } = (await json(response)) as { data: Data; errors?: unknown };
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  };
}
