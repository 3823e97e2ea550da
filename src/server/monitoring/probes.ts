import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { collectDefaultMetrics, Gauge, register } from 'prom-client';
import type { Database } from '../../db/client.js';
import { checkHealth } from '../../db/health.js';
import { isReachable } from '../../db/outage.js';
import { readQueueState } from '../../planning/solves/queue.js';
import { listenOn, type Listener } from '../http/listen.js';

type Probe = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

const databaseUp = new Gauge({ name: 'bokbuss_database_up', help: '1 if PostgreSQL answers.' });
const solves = new Gauge({
  name: 'bokbuss_solves',
  help: 'Solves that have not ended, in the whole database.',
  labelNames: ['state'],
});
const longestWait = new Gauge({
  name: 'bokbuss_solve_longest_wait_seconds',
  help: 'How long the oldest queued solve has waited for a worker.',
});

/** What a process says of itself, to a load balancer, a container's health check or Prometheus. */
export function probesOf(db: Database): Record<'healthz' | 'readyz' | 'metrics', Probe> {
  // Anyone may ask, at any rate, so those who ask together share one check.
  let health: ReturnType<typeof checkHealth> | undefined;
  return {
    // It asks nothing of the database, because a restart would not bring that back.
    healthz: (_, response) => answer(response, 200, 'OK'),
    async readyz(_, response) {
      const fault = await (health ??= checkHealth(db).finally(() => (health = undefined)));
      answer(response, fault ? 503 : 200, fault?.message ?? 'OK');
    },
    async metrics(_, response) {
      await measureDatabase(db);
      answer(response, 200, await register.metrics(), register.contentType);
    },
  };
}

/** Measures the process and, if it is given a port, serves the probes there to anyone. */
export async function startMonitoring(
  db: Database,
  { host, monitorPort: port }: { host: string; monitorPort?: number },
): Promise<Listener | undefined> {
  collectDefaultMetrics();
  if (port === undefined) return undefined;
  const probes = new Map(Object.entries(probesOf(db)).map(([name, probe]) => [`/${name}`, probe]));
  const server = createServer((request, response) => {
    const probe = probes.get(request.url?.split('?')[0] ?? '');
    if (probe) void probe(request, response);
    else answer(response, 404, `This port has only ${[...probes.keys()].join(', ')}.`);
  });
  return listenOn(server, { host, port }, 'BOKBUSS_MONITOR_PORT');
}

async function measureDatabase(db: Database): Promise<void> {
  const queue = (await isReachable(db)) && (await readQueueState(db).catch(() => undefined));
  databaseUp.set(queue ? 1 : 0);
  if (!queue) {
    // Absent is truer than stale.
    solves.reset();
    longestWait.remove();
    return;
  }
  solves.set({ state: 'queued' }, queue.queued);
  solves.set({ state: 'running' }, queue.running);
  longestWait.set(queue.longestWaitSeconds);
}

function answer(response: ServerResponse, status: number, body: string, type = 'text/plain'): void {
  response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
}
