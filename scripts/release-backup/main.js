// Writes tests/releases/VERSION: a backup with something in every table, made through the API by
// the real commands, and what the API answered when it was made.
import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { packagePath, packageVersion } from '../../dist/src/package-root.js';
import { startScratchDatabase } from '../scratch-database.js';
import { apiAt } from './api.js';
import { makeHistory } from './history.js';
import { appraise } from './options.js';
import { askEverything } from './questions.js';

const COMMAND = packagePath('dist/src/cli/main.js');
const PUBLIC_URL = 'https://bokbuss.example';

const database = await startScratchDatabase();
const env = {
  DATABASE_URL: database.url,
  PORT: '0',
  BOKBUSS_ADMIN_TOKEN: randomUUID(),
  BOKBUSS_PUBLIC_URL: PUBLIC_URL,
  BOKBUSS_LOG_LEVEL: 'warn',
};
const stops = [database.stop];

/** Starts a long-lived command, and waits for the line that says that it is ready. */
async function start(args, isReady) {
  const stdio = ['ignore', 'pipe', 'inherit'];
  const child = spawn(process.execPath, [COMMAND, ...args], { env, stdio });
  const ended = once(child, 'exit');
  const stop = () => (child.kill(), ended);
  stops.unshift(stop);
  for await (const line of createInterface(child.stdout)) {
    if (isReady.test(line)) return { found: isReady.exec(line)[1], stop };
  }
  throw new Error(`"bokbuss ${args[0]}" did not start.`);
}

try {
  const server = await start(['serve', '--no-worker'], /API +(\S+)\/graphql/);
  const worker = await start(['worker', '--threads', '1'], /waiting for solves/);
  const operator = apiAt(server.found, env.BOKBUSS_ADMIN_TOKEN);
  const { credentials, ...subjects } = await makeHistory(operator, async () => {
    const { scenarios } = await operator.ask(
      '{ scenarios { nodes { id baseline { fileName } } } }',
    );
    await appraise(operator, scenarios.nodes.find(({ baseline }) => baseline).id);
    await worker.stop();
  });

  const askedAt = new Date().toISOString();
  const answers = await askEverything(operator, operator.as(credentials.token), subjects);
  const folder = packagePath('tests/releases', packageVersion);
  await mkdir(folder, { recursive: true });
  const backup = [COMMAND, 'backup', `${folder}/backup.gz`, '--force'];
  await promisify(execFile)(process.execPath, backup, { env });
  const lines = [{ askedAt, publicUrl: PUBLIC_URL, credentials }, ...answers];
  await writeFile(
    `${folder}/answers.jsonl`,
    lines.map((line) => `${JSON.stringify(line)}\n`),
  );
  console.log(`Wrote ${folder}, with ${answers.length} answers.`);
} finally {
  for (const stop of stops) await stop();
}
