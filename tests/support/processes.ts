import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/package-root.js';
import { eventually } from './database.js';

type Settings = Record<string, string>;

const running = new Set<{ stop: (signal?: NodeJS.Signals) => Promise<unknown> }>();

/** Stops every process that this test file has started. */
export async function stopAll() {
  await Promise.all([...running].map((process) => process.stop()));
  running.clear();
}

afterAll(stopAll);

/** Starts the built command with these settings, on the run's PostgreSQL programs. It ends with the test file. */
export function launch(commandLine: string, settings: Settings, nodeFlags: string[] = []) {
  const main = packagePath('dist/src/cli/main.js');
  const { PATH, BOKBUSS_POSTGRES_BIN } = process.env;
  return launchProgram([process.execPath, ...nodeFlags, main, ...commandLine.split(' ')], {
    env: { PATH, BOKBUSS_POSTGRES_BIN, PORT: '0', ...settings },
  });
}

export function launchProgram([program, ...args]: string[], options: object) {
  const child = spawn(program, args, options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  let isClosed = false;
  // The pipes close only when its worker, which shares them, has ended too.
  const closed = once(child, 'close').then(([status]) => ((isClosed = true), { status, output }));

  const until = <Value>(find: () => Value) =>
    eventually(() => {
      const found = find();
      if (!found && isClosed) throw new Error(`It ended early:\n${output}`);
      return found;
    });
  const logLines = (fields = {}) =>
    (output.match(/^\{.*\}\n/gm) ?? [])
      .map((line) => JSON.parse(line))
      .filter((line) => Object.entries(fields).every(([name, value]) => line[name] === value));

  const launched = {
    closed,
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      child.kill('SIGCONT');
      return closed;
    },
    /** The first group of a pattern, once the output has it. */
    printed: (pattern: RegExp) => until(() => pattern.exec(output)?.[1]),
    /** The lines of its log, and of its own worker's, that have these fields. */
    logLines,
    /** The first such line, once there is one. */
    logged: (fields: object) => until(() => logLines(fields)[0]),
  };
  running.add(launched);
  return launched;
}

export async function serve(settings: Settings, commandLine = 'serve') {
  const server = launch(commandLine, settings);
  return { ...server, url: await server.printed(/API +(\S+)\/graphql\n/) };
}

/** A worker with one thread, once it is looking for solves. */
export async function work(settings: Settings, nodeFlags: string[] = []) {
  const worker = launch('worker --threads 1', settings, nodeFlags);
  await worker.printed(/(waiting) for solves/);
  return worker;
}
