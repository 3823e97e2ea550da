import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';

export const ADMIN_TOKEN = 'a token for tests';

export const IMPORT = `mutation ($input: ScenarioImportInput!) {
  scenarioImport(input: $input) { scenario { id } userErrors { code message field } }
}`;

/** Talks to a server as a front end would. */
export function clientOf(url: string, token: string | null = ADMIN_TOKEN) {
  const headers = token === null ? {} : { authorization: `Bearer ${token}` };

  const post = (body: string, moreHeaders = {}) =>
    fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers, ...moreHeaders },
      body,
    });

  const send = async (query: string, variables = {}) =>
    (await post(JSON.stringify({ query, variables }))).json();

  /** The data of an operation that must not fail. */
  const ask = async (query: string, variables = {}) => {
    const { data, errors } = await send(query, variables);
    expect(errors).toBeUndefined();
    return data;
  };

  /** The payload of a mutation that takes one `input`. */
  const change = async (name: string, input: object, select = '') => {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    const payload = `${select} userErrors { code message field }`;
    return (
      await ask(`mutation ($input: ${type}!) { ${name}(input: $input) { ${payload} } }`, { input })
    )[name];
  };

  async function* subscribe(query: string, variables = {}) {
    const socket = createClient({
      url: `${url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: headers,
      retryAttempts: 0,
    });
    try {
      yield* socket.iterate({ query, variables });
    } finally {
      await socket.dispose();
    }
  }

  const importProblem = async (problem: unknown) => {
    const { scenarioImport } = await ask(IMPORT, { input: { problem } });
    expect(scenarioImport.userErrors).toEqual([]);
    return scenarioImport.scenario.id;
  };

  const startSolve = async (scenarioId: string, timeLimitSeconds: number) => {
    const { solveStart } = await ask(
      'mutation ($input: SolveStartInput!) { solveStart(input: $input) { solve { id } } }',
      { input: { scenarioId, timeLimitSeconds } },
    );
    return solveStart.solve.id;
  };

  async function* progressOf(id: string) {
    const query = `subscription ($id: ID!) {
      solveProgress(solveId: $id) { state phase prize elapsedMinutes }
    }`;
    for await (const { data } of subscribe(query, { id })) yield data.solveProgress;
  }

  return { post, send, ask, change, subscribe, importProblem, startSolve, progressOf };
}

export async function collect<Item>(items: AsyncIterable<Item>) {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
