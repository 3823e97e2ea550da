import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/package-root.js';
import { eventually } from './database.js';

const running = new Set<{ stop: (signal?: NodeJS.Signals) => Promise<unknown> }>();

afterAll(() => Promise.all([...running].map((process) => process.stop())));

/** Starts the built command with these settings and no others. It ends with the test file. */
export function launch(command: 'serve' | 'worker', settings: Record<string, string>) {
  const child = spawn(process.execPath, [packagePath('dist/src/cli/main.js'), command], {
    env: { PATH: process.env.PATH, PORT: '0', ...settings },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  // The pipes close only when its worker, which shares them, has ended too.
  const closed = once(child, 'close').then(([status]) => ({ status, output }));

  const launched = {
    closed,
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      child.kill('SIGCONT');
      return closed;
    },
    /** The first group of a pattern, once the output has it. */
    printed: (pattern: RegExp) =>
      eventually(() => {
        const found = pattern.exec(output)?.[1];
        if (!found && child.exitCode !== null) throw new Error(`It ended early:\n${output}`);
        return found;
      }),
  };
  running.add(launched);
  return launched;
}

export async function serve(settings: Record<string, string>) {
  const server = launch('serve', settings);
  return { ...server, url: await server.printed(/API +(\S+)\/graphql\n/) };
}
