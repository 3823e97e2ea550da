import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSchema } from 'graphql';

export const inRepository = (path: string) =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const example = (name: string) =>
  JSON.parse(readFileSync(inRepository(`examples/${name}.json`), 'utf8'));

const schema = buildSchema(readFileSync(inRepository('schema.graphql'), 'utf8'));
const MUTATIONS = schema.getMutationType().getFields();

/** `bokbuss serve` as a new user starts it: on an empty data folder, printing its own link. */
export async function startServer(settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'bokbuss-browser-'));
  const child = spawn(process.execPath, [inRepository('dist/src/cli/main.js'), 'serve'], {
    env: {
      PATH: process.env.PATH,
      PORT: '0',
      BOKBUSS_DATA_DIR: folder,
      BOKBUSS_MAP_CACHE: join(folder, 'maps'),
      BOKBUSS_LOG_LEVEL: 'warn',
      ...settings,
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const [link, url, token] = await new Promise<string[]>((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (text) => {
      const found = /(http:\S+:\d+)\/#token=(\S+)(?=\n)/.exec((output += text));
      if (found) resolve(found);
    });
    closed.then(() => reject(new Error(`The server ended early:\n${output}`)));
  });

  /** The data of a GraphQL operation, as the operator unless another token is given. */
  async function api(query: string, variables = {}, bearer = token) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${bearer}` },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }

  /** The payload of a mutation that must succeed. */
  async function mutate(name: string, input: object, selection = '', bearer = token) {
    const { type } = MUTATIONS[name].args[0];
    const query = `mutation ($input: ${type}) {
      payload: ${name}(input: $input) { ${selection} userErrors { message } } }`;
    const { payload } = await api(query, { input }, bearer);
    if (payload.userErrors.length > 0) throw new Error(JSON.stringify(payload.userErrors));
    return payload;
  }

  async function stop() {
    child.kill('SIGINT');
    await closed;
    rmSync(folder, { recursive: true });
  }
  return { link, url, token, api, mutate, stop };
}

export type Server = Awaited<ReturnType<typeof startServer>>;
