import { once } from 'node:events';
import { availableParallelism, cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { readArguments, wholeNumberFlag } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print, printError } from '../src/cli/common/terminal.js';
import { showDay, todayIn } from '../src/dates.js';
import { count } from '../src/words.js';
import { startPostgres } from './postgres.js';
import { runBenchmark } from './run-benchmark.js';
import { change, CYCLE_DAYS, publishCounty } from './timetable/county.js';
import { percentile } from './timetable/load.js';
import { startServer, startServerOn } from './timetable/server.js';

const HELP = `Usage: npm run bench:subscribers -- [FLAGS]

Times how long the public takes to hear of a change to the county's timetable. It starts two servers
on one database, with the default limits. Each subscriber has a socket of its own, half on each
server. The clock starts before the mutation is sent.

  --subscribers N  (default: 2000)
  --rounds N       Of each kind of change, with none to warm up (default: 10)
  --cycles N       That the county has published (default: 13)`;

const PATIENCE_MS = 60_000;
const PAUSE_MS = 300;

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = readArguments(args, [], { subscribers: text, rounds: text, cycles: text });
  const subscribers = wholeNumberFlag('--subscribers', values.subscribers, 2, 5000) ?? 2000;
  const rounds = wholeNumberFlag('--rounds', values.rounds, 1, 100) ?? 10;
  const cycles = wholeNumberFlag('--cycles', values.cycles, 1, 500) ?? 13;

  printError([`Publishing ${count(cycles, 'cycle')}…`]);
  const first = await startServer(await startPostgres(onStop), 'subscribers', onStop);
  const { serviceId, stopKeys, asOperator } = await publishCounty(first, cycles);
  const servers = [first, await startServerOn(first.databaseUrl, onStop)];

  printError([`Opening ${count(subscribers, 'socket')}…`]);
  const sockets: WebSocket[] = [];
  onStop(() => Promise.resolve(sockets.forEach((socket) => socket.terminate())));
  while (sockets.length < subscribers) {
    sockets.push(await subscribe(servers[sockets.length % 2].url, serviceId));
  }

  const today = todayIn('Europe/Oslo');
  const kinds = [
    { name: 'A closure of one stop', keys: stopKeys.slice(0, 1), times: [] as number[][] },
    { name: `A closure of all ${stopKeys.length} stops`, keys: stopKeys, times: [] as number[][] },
  ];
  for (let round = 0; round < rounds; round++) {
    for (const { keys, times } of kinds) {
      await sleep(PAUSE_MS);
      const from = today + round * CYCLE_DAYS;
      const closure = {
        serviceId,
        from: showDay(from),
        to: showDay(from + CYCLE_DAYS - 1),
        lenderKeys: keys === stopKeys ? undefined : keys,
        reason: 'Snow',
        notice: 'Closed',
      };
      const close = (): Promise<unknown> =>
        change(asOperator, 'closureCreate', closure, 'closure { id }');
      times.push(await timeToHear(sockets, keys.length, close));
    }
  }

  print([
    `${count(subscribers, 'subscriber')}, ${count(availableParallelism(), 'core')} of ${cpus()[0].model}`,
    '',
    '| Change | Median subscriber | Last subscriber, median round | Last subscriber, worst round |',
    '|---|---|---|---|',
    ...kinds.map(({ name, times }) => {
      const last = times.map((round) => Math.max(...round));
      const figures = [percentile(times.flat(), 50), percentile(last, 50), Math.max(...last)];
      return `| ${[name, ...figures.map((figure) => `${Math.round(figure)} ms`)].join(' | ')} |`;
    }),
  ]);
}

/** It speaks the protocol itself, since the subscribers share the machine with what they measure. */
async function subscribe(url: string, serviceId: string): Promise<WebSocket> {
  const socket = new WebSocket(url.replace('http', 'ws'), 'graphql-transport-ws');
  await once(socket, 'open');
  const query = `subscription {
    publicTimetableChanged(serviceId: "${serviceId}", initialEvent: true) { stopKeys }
  }`;
  for (const message of [
    { type: 'connection_init' },
    { type: 'subscribe', id: '1', payload: { query } },
  ]) {
    socket.send(JSON.stringify(message));
    await once(socket, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) });
  }
  return socket;
}

/** For each socket. It fails unless each is told of this many stops. */
async function timeToHear(
  sockets: WebSocket[],
  stops: number,
  makeChange: () => Promise<unknown>,
): Promise<number[]> {
  const events = sockets.map(async (socket) => {
    const [message] = (await once(socket, 'message', {
      signal: AbortSignal.timeout(PATIENCE_MS),
    })) as [Buffer];
    return { message, at: performance.now() };
  });
  const start = performance.now();
  const [heard] = await Promise.all([Promise.all(events), makeChange()]);
  return heard.map(({ message, at }) => {
    const { payload } = JSON.parse(message.toString()) as {
      payload: { data?: { publicTimetableChanged: { stopKeys: string[] } } };
    };
    if (payload.data?.publicTimetableChanged.stopKeys.length === stops) return at - start;
    throw new Error(`A subscriber was told: ${message.toString()}`);
  });
}

await runBenchmark(HELP, measure);
