import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { ExportedFile } from '../../planning/exporting/catalogue.js';
import { KINDS, type Kind } from '../../planning/exporting/kinds.js';
import {
  CommandError,
  ExitStatus,
  readArguments,
  UsageError,
  type Command,
} from '../common/command.js';
import { isSameFile, prepareOutputFile } from '../io/output-file.js';
import { inCommandTerms } from '../common/refusals.js';
import { columns, printError } from '../common/terminal.js';

const KIND_NAMES: Record<string, Kind> = {
  csv: 'OPEN_TIMETABLE',
  xlsx: 'SPREADSHEET',
  geojson: 'GEOJSON',
  'day-sheets': 'DAY_SHEETS',
  posters: 'POSTERS',
  calendar: 'CALENDAR',
  'changed-stops': 'CHANGED_STOPS',
  letters: 'LETTERS',
  options: 'OPTIONS',
  statement: 'STATEMENT',
  'statement-xlsx': 'STATEMENT_SHEET',
  visits: 'VISITS',
  plan: 'PLAN',
  problem: 'PROBLEM',
  workbook: 'WORKBOOK',
  template: 'TEMPLATE',
};

const TEXT = { type: 'string' } as const;
const OWNER_FLAGS = { service: TEXT, cycle: TEXT, scenario: TEXT, plan: TEXT, appraisal: TEXT };
const FLAGS = {
  ...OWNER_FLAGS,
  out: TEXT,
  public: { type: 'boolean' },
  'starts-on': TEXT,
  from: TEXT,
  to: TEXT,
  'known-on': TEXT,
  municipality: TEXT,
  stop: TEXT,
  vehicle: TEXT,
  depot: TEXT,
  locale: TEXT,
} as const;

const kinds = Object.entries(KIND_NAMES).map(([name, kind]) => [
  `  ${name}`,
  KINDS[kind].description,
]);

export const command: Command = {
  help: `Usage: bokbuss export KIND [--service NAME | --cycle ID | --scenario NAME | --plan ID] [FLAGS]
       bokbuss export KIND PROBLEM PLAN [FLAGS]

Writes a file from stored data (DATABASE_URL, or else BOKBUSS_DATA_DIR, with or without a server).
From a problem file or workbook, and a plan file, it writes the first four kinds with no database.

${columns(kinds).join('\n')}

  --service NAME    What it has published. Needed only if there are several; an id will do
  --cycle ID        One published cycle
  --scenario NAME   Its workbook or problem file, or its working plan
  --plan ID         One plan
  --appraisal ID    Its options
  --out FILE        Where to write, or - for standard output. Default: a new file, named for it
  --public          Leaves out private lenders, as posters always do
  --starts-on DATE  The Monday on which a plan starts. Default: the next
  --from, --to DATE The dates of published day sheets, a calendar, a statement or visits
  --known-on DATE   Leaves out of a statement or visits what came to be known later
  --municipality NAME  Whose statement. Default: all, side by side
  --stop, --vehicle, --depot KEY  Whose calendar, day sheets or posters
  --locale TAG      The language, en or nb, where no service gives one. Default: en

A poster has a QR code if BOKBUSS_PUBLIC_URL is set.

Exit status: 0 done, 2 bad input or usage.`,

  async run(args) {
    const { positionals, values } = readKindAndFiles(args);
    const [kindName, ...inputs] = positionals;
    if (!Object.hasOwn(KIND_NAMES, kindName)) {
      const names = Object.keys(KIND_NAMES).join(', ');
      throw new UsageError(`"${kindName}" is no kind. The kinds are ${names}.`);
    }
    const { out, 'starts-on': startsOn, 'known-on': knownOn, ...flags } = values;
    const owners = Object.keys(OWNER_FLAGS).filter((flag) => flag in values);
    if (owners.length + Math.sign(inputs.length) > 1) {
      throw new UsageError(
        'give only one of --service, --cycle, --scenario, --plan, --appraisal and files.',
      );
    }
    const order = {
      kind: KIND_NAMES[kindName],
      kindName,
      options: { ...flags, startsOn, knownOn, public: flags.public && 'true' },
    };

    // Loaded on demand, so that files need no database.
    const exported =
      inputs.length > 0
        ? (await import('./from-files.js')).exportFromFiles(order, inputs[0], inputs[1])
        : (await import('./from-database.js')).exportStored(order, flags);
    const file = await exported.catch((error: unknown) => {
      throw inCommandTerms(error);
    });
    await save(file, out, inputs);
    if (file.travelIsEstimated)
      printError(['It rests on travel times that are estimated from coordinates.']);
    return ExitStatus.done;
  },
};

function readKindAndFiles(args: string[]): ReturnType<typeof readArguments<typeof FLAGS>> {
  const hasFiles = parseArgs({ args, options: FLAGS, strict: false }).positionals.length > 1;
  return readArguments(args, hasFiles ? ['KIND', 'PROBLEM', 'PLAN'] : ['KIND'], FLAGS);
}

async function save(file: ExportedFile, out: string | undefined, inputs: string[]): Promise<void> {
  if (out === '-') {
    process.stdout.write(file.bytes);
    return;
  }
  const path = out ?? file.fileName;
  // It may be an earlier export that someone has since worked on.
  if (out === undefined && existsSync(path)) {
    throw new CommandError(`${path} exists. To replace it, give --out ${path}`);
  }
  for (const input of inputs) {
    if (await isSameFile(input, path))
      throw new UsageError(`--out names ${input}, which would be lost.`);
  }
  await (await prepareOutputFile(path)).write(file.bytes);
  printError([`Wrote ${path}`]);
}
