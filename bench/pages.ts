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
import { change, startSolve, until } from './timetable/county.js';
import { startServer, type Ask } from './timetable/server.js';

const HELP = `Usage: npm run bench:pages -- PROBLEM

Times the workbench in Chromium, on the county and on a problem file, each with a solved plan.`;

async function solvedScenario(ask: Ask, path: string): Promise<string> {
  printError([`Solving ${basename(path)}…`]);
  const problem = await readFile(path, 'utf8');
  const { id: scenarioId } = await change(ask, 'scenarioImport', { problem }, 'scenario { id }');
  const solve = await startSolve(ask, scenarioId, { timeLimitSeconds: 6, adopt: true });
  await until(solve.read, ({ state }) => state === 'SUCCEEDED');
  return scenarioId;
}

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const paths = [
    packagePath('examples/county.json'),
    ...readArguments(args, ['PROBLEM'], {}).positionals,
  ];
  const postgresUrl = await startPostgres(onStop);
  const { url, authorization, asOperator } = await startServer(postgresUrl, 'pages', onStop);
  const browser = await chromium.launch(installedChromium());
  onStop(() => browser.close());

  const times = [];
  for (const path of paths) {
    const id = await solvedScenario(asOperator, path);
    const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
    const address = new URL(`/scenarios/${id}#token=${authorization.split(' ')[1]}`, url);
    times.push(await timeGestures(page, address.href));
    await page.close();
  }
  const [county, other] = times;
  print([
    `| Milliseconds | ${paths.map((path) => basename(path)).join(' | ')} | Ratio |`,
    '|---|--:|--:|--:|',
    ...Object.keys(county).map((gesture) => {
      const ratio = (other[gesture] / county[gesture]).toFixed(1);
      return `| ${gesture} | ${county[gesture].toFixed()} | ${other[gesture].toFixed()} | ${ratio} |`;
    }),
  ]);
}

await runBenchmark(HELP, measure);
