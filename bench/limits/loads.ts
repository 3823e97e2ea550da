import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { OnStop } from '../../src/cli/common/lifetime.js';
import { LIMITS } from '../../src/limits.js';
import type { Server } from '../timetable/server.js';

type Round = () => Promise<unknown>;

const SUBSCRIPTIONS = 20;

const times = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join(' ');

/** One round of each load, by name. A round fails unless it meets the limit that it is meant to. */
export async function loadsOn(server: Server, onStop: OnStop): Promise<Record<string, Round>> {
  const { scenarios } = await server.asOperator<{
    scenarios: { nodes: { id: string; version: number; places: { totalCount: number } }[] };
  }>('{ scenarios { nodes { id version places { totalCount } } } }');
  const [largest] = scenarios.nodes.sort(
    (one, other) => other.places.totalCount - one.places.totalCount,
  );

  const refused =
    (limit: string, query: string, variables = {}): Round =>
    () =>
      server.asOperator(query, variables).then(
        () => Promise.reject(new Error(`${limit} refused nothing.`)),
        (error: Error) => (error.message.includes(limit) ? undefined : Promise.reject(error)),
      );

  const doubling = times(60, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`);
  const page = (inner: string): string => `scenarios(first: 1000) { nodes { ${inner} } }`;
  let padding = 0;
  return {
    'A body past the limit': refused('bodyBytes', '{ __typename }', {
      text: ' '.repeat(LIMITS.bodyBytes),
    }),
    'A body of empty lists': refused('bodyObjects', '{ __typename }', {
      lists: Array(LIMITS.bodyObjects).fill([]),
    }),
    'Fragments that double': refused('queryFragments', `{ ...F0 } ${doubling}`),
    'Pages of pages': refused(
      'queryCost',
      `{ ${page(`service { ${page('lenders { nodes { name } }')} }`)} }`,
    ),
    'A new query of 1 MB': () =>
      server.asOperator(`{ __typename } # ${' '.repeat(1e6 + padding++)}`),
    'More problems at once than it has turns': () =>
      Promise.all(
        Array.from({ length: 2 * LIMITS.operationsAtOnce }, () =>
          server.asOperator(`{ scenario(id: "${largest.id}") { problem } }`),
        ),
      ),
    'A subscriber that never reads': stalledSubscriber(server, largest, onStop),
  };
}

/** Each round makes an edit, whose event would send every subscription the whole problem. */
function stalledSubscriber(
  server: Server,
  scenario: { id: string; version: number },
  onStop: OnStop,
): Round {
  let socket: WebSocket | undefined;
  let { version } = scenario;
  onStop(() => Promise.resolve(socket?.terminate()));

  async function connect(): Promise<WebSocket> {
    const opened = new WebSocket(server.url.replace('http', 'ws'), 'graphql-transport-ws');
    const tell = (message: object): void => opened.send(JSON.stringify(message));
    await once(opened, 'open');
    tell({ type: 'connection_init', payload: { authorization: server.authorization } });
    await once(opened, 'message');
    const query = `subscription { scenarioChanged(scenarioId: "${scenario.id}") { scenario { problem } } }`;
    for (let id = 0; id < SUBSCRIPTIONS; id++)
      tell({ type: 'subscribe', id: `${id}`, payload: { query } });
    opened.on('error', () => {}).pause();
    return opened;
  }

  return async () => {
    socket ??= await connect();
    const input = { scenarioId: scenario.id, expectedVersion: version, name: `Edit ${version}` };
    const { scenarioUpdate } = await server.asOperator<{
      scenarioUpdate: { scenario: { version: number } };
    }>(
      'mutation ($input: ScenarioUpdateInput!) { scenarioUpdate(input: $input) { scenario { version } } }',
      { input },
    );
    ({ version } = scenarioUpdate.scenario);
  };
}
