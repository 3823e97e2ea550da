import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { chromium } from '@playwright/test';
import { readArguments } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print, printError } from '../src/cli/common/terminal.js';
import { packagePath } from '../src/package-root.js';
import { installedChromium } from './pages/chromium.js';
import { timeGestures } from './pages/gestures.js';
import { startPostgres } from './postgres.js';
import { runBenchmark } from './run-benchmark.js';
import { solvedScenario } from './timetable/county.js';
import { startServer } from './timetable/server.js';

const HELP = `Usage: npm run bench:pages -- PROBLEM [--against CHECKOUT]

Times the workbench in Chromium, on the county and on a problem file, each with a solved plan.

  --against CHECKOUT  Times the file on another built checkout, in place of the county`;

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const { positionals, values } = readArguments(args, ['PROBLEM'], { against: { type: 'string' } });
  const [path] = positionals;
  const subjects = [
    { path: values.against ? path : packagePath('examples/county.json'), checkout: values.against },
    { path },
  ];
  const postgresUrl = await startPostgres(onStop);
  const browser = await chromium.launch(installedChromium());
  onStop(() => browser.close());

  const times = [];
  for (const [index, { path, checkout }] of subjects.entries()) {
    const server = await startServer(postgresUrl, `pages_${index}`, onStop, {}, checkout);
    printError([`Solving ${basename(path)}…`]);
    const id = await solvedScenario(server.asOperator, await readFile(path, 'utf8'));
    const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
    const token = server.authorization.split(' ')[1];
    times.push(
      await timeGestures(page, new URL(`/scenarios/${id}#token=${token}`, server.url).href),
    );
    await page.close();
  }
  const [first, second] = times;
  const names = subjects.map(({ path, checkout }) => basename(checkout ?? path));
  print([
    `| Milliseconds | ${names.join(' | ')} | Ratio |`,
    '|---|--:|--:|--:|',
    ...Object.keys(first).map((gesture) => {
      const ratio = (second[gesture] / first[gesture]).toFixed(2);
      return `| ${gesture} | ${first[gesture].toFixed()} | ${second[gesture].toFixed()} | ${ratio} |`;
    }),
  ]);
}

await runBenchmark(HELP, measure);
