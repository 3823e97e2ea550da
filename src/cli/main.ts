#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { debuglog } from 'node:util';
import { type Command, CommandError, ExitStatus, UsageError } from './common/command.js';
import { columns, print, printError } from './common/terminal.js';

interface Entry {
  summary: string;
  /** Commands load on demand, so that `solve` and `check` never load the database or the API. */
  load: () => Promise<{ command: Command }>;
}

const COMMANDS: Record<string, Entry> = {
  solve: {
    summary: 'Solve a problem file or a timetable, and print the plan',
    load: () => import('./problem/solve.js'),
  },
  check: {
    summary: 'List every rule that a plan breaks',
    load: () => import('./problem/check.js'),
  },
  diagnose: {
    summary: 'Say why a problem file has no valid plan',
    load: () => import('./problem/diagnose.js'),
  },
  export: {
    summary: 'Write a timetable, a calendar, day sheets, posters or a workbook',
    load: () => import('./export/export.js'),
  },
  convert: {
    summary: 'Print a timetable or a workbook as a problem file',
    load: () => import('./problem/convert.js'),
  },
  serve: {
    summary: 'Serve the API and the web pages, with a solver worker',
    load: () => import('./operating/serve.js'),
  },
  import: {
    summary: 'Store a spreadsheet, a timetable or travel times',
    load: () => import('./import/import.js'),
  },
  travel: {
    summary: "Show, refresh or correct a stored scenario's travel times",
    load: () => import('./travel/travel.js'),
  },
  token: {
    summary: 'Make, list or revoke tokens for programs, limited to a service or to reading',
    load: () => import('./operating/token.js'),
  },
  audit: {
    summary: '"audit verify" checks that no published cycle has been changed',
    load: () => import('./operating/audit.js'),
  },
  backup: {
    summary: 'Write all that is stored to one file, also while a server runs',
    load: () => import('./operating/backup.js'),
  },
  restore: {
    summary: 'Fill a new data folder or an empty database from a backup',
    load: () => import('./operating/restore.js'),
  },
  worker: {
    summary: 'Run a solver worker alone, on DATABASE_URL',
    load: () => import('./operating/worker.js'),
  },
};

function overview(): string[] {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]) => [`  ${name}`, summary]);
  return [
    'Usage: bokbuss COMMAND [ARGUMENTS]',
    '',
    'Plans bookmobile services.',
    '',
    ...columns(commands),
    '',
    '"bokbuss COMMAND --help" describes a command, and "bokbuss --version" gives the version.',
    'Exit status: 0 done, 1 no valid plan or a broken rule, 2 bad input or usage.',
  ];
}

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function main(args: string[]): Promise<ExitStatus> {
  const asksForHelp = args[0] === 'help' || args.includes('--help') || args.includes('-h');
  const [name, ...rest] = args[0] === 'help' ? args.slice(1) : args;
  if (name === '--version' || name === '-v') {
    print([version()]);
    return ExitStatus.done;
  }
  if (!Object.hasOwn(COMMANDS, name)) {
    const isUnknown = name && !(asksForHelp && name.startsWith('-'));
    if (isUnknown) printError([`bokbuss: there is no command "${name}".`, '']);
    const isAnswer = asksForHelp && !isUnknown;
    (isAnswer ? print : printError)(overview());
    return isAnswer ? ExitStatus.done : ExitStatus.badInput;
  }

  const { command: named } = await COMMANDS[name].load();
  const command = (await named.subcommand?.(rest[0])) ?? named;
  if (asksForHelp) {
    print(command.help.split('\n'));
    return ExitStatus.done;
  }
  try {
    return await command.run(command === named ? rest : rest.slice(1));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    printError([`bokbuss: ${error.message}`, '', command.help.split('\n\n')[0]].flatMap(linesOf));
    return ExitStatus.badInput;
  }
}

function linesOf(text: string): string[] {
  return text.split('\n');
}

function report(error: unknown): ExitStatus {
  debuglog('bokbuss')('%O', error);
  const message = error instanceof Error ? error.message : String(error);
  printError(linesOf(`bokbuss: ${message}`));
  return error instanceof CommandError ? error.status : ExitStatus.failed;
}

for (const stream of [process.stdout, process.stderr]) {
  // A reader that has seen enough, such as `head`, is no reason to stop or to complain.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && stream === process.stdout) process.exit(report(error));
  });
}

process.exitCode = await main(process.argv.slice(2)).catch(report);
