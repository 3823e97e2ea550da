import type { Database } from '../../db/client.js';
import { OPERATOR } from '../../planning/actor.js';
import { importSheet, previewSheet } from '../../planning/importing/sheets/import.js';
import type { SheetInput } from '../../planning/importing/sheets/input.js';
import type { SheetKind } from '../../planning/importing/sheets/request.js';
import { refuseIfAny } from '../../planning/refusal.js';
import { readSettings } from '../../server/settings.js';
import {
  ExitStatus,
  readArguments,
  UsageError,
  wholeNumberFlag,
  type Command,
} from '../common/command.js';
import { scenarioNamed, serviceNamed, withDatabase } from '../common/stored-data.js';
import { print } from '../common/terminal.js';
import {
  coordinatesFlag,
  positionsFlag,
  readUpload,
  TABLE_FLAGS,
  TABLE_HELP,
  tableOptionsOf,
} from '../io/upload.js';
import { FLEET_FLAGS, FLEET_HELP, fleetOf } from './sheet-fleet.js';
import { columnLines, previewLines } from './sheet-report.js';

const text = { type: 'string' } as const;
const FLAGS = {
  ...TABLE_FLAGS,
  ...FLEET_FLAGS,
  ...{ scenario: text, service: text, name: text, 'time-zone': text, locale: text },
  ...{ coordinates: text, positions: text, duration: text },
  preview: { type: 'boolean' },
  'remove-missing': { type: 'boolean' },
} as const;

const SUMMARIES: Record<SheetKind, string> = {
  LENDERS: 'Adds and changes lenders from CSV or xlsx. Without --scenario it makes a new scenario.',
  HOTELS: 'Adds and changes hotels from CSV or xlsx.',
  PLACES: 'Adds and changes places from CSV or xlsx.',
  WORKBOOK:
    'Stores a workbook laid out as an export is. Without --scenario it makes a new scenario.',
};

const NEW_SCENARIO_HELP = `
For a new scenario:

  --name NAME          Default: the workbook's, or the file's
  --service NAME       Its name or id. Default: a new service
  --time-zone ZONE     For a new service, such as Europe/London. Default: Europe/Oslo
  --locale TAG         For a new service, such as en-GB. Default: nb-NO
${FLEET_HELP}
`;

function helpFor(kind: SheetKind): string {
  const mayBeNew = kind === 'LENDERS' || kind === 'WORKBOOK';
  return `Usage: bokbuss import ${kind.toLowerCase()} FILE [--scenario NAME] [--preview] [FLAGS]

${SUMMARIES[kind]}

  --scenario NAME      Its name or id
  --preview            Shows every change, and stores nothing
  --remove-missing     Removes what the scenario has and the file lacks
  --coordinates SYSTEM degrees, utm32, utm33, utm34, utm35 or british-grid
  --positions FILE     A sheet of names, latitudes and longitudes, for stops that have none
${mayBeNew ? '  --duration MINUTES   For new lenders whose row gives none\n' : ''}${kind === 'WORKBOOK' ? '' : `${TABLE_HELP}\n`}${mayBeNew ? NEW_SCENARIO_HELP : ''}
Exit status: 0 done, 2 bad input or usage, and nothing was stored.`;
}

export const commandFor = (kind: SheetKind): Command => ({
  help: helpFor(kind),

  async run(args) {
    const { positionals, values: flags } = readArguments(args, ['FILE'], FLAGS);
    const forNew = [...Object.keys(FLEET_FLAGS), 'service', 'name', 'time-zone', 'locale'];
    const misplaced = flags.scenario && forNew.find((flag) => flag in flags);
    if (misplaced)
      throw new UsageError(`--${misplaced} is for a new scenario, not with --scenario.`);
    const request = {
      kind,
      name: flags.name,
      timeZone: flags['time-zone'],
      locale: flags.locale,
      removeMissing: flags['remove-missing'],
      table: tableOptionsOf(flags),
      coordinates: coordinatesFlag(flags.coordinates),
      positions: await positionsFlag(flags.positions),
      durationMinutes: wholeNumberFlag('--duration', flags.duration, 0),
      fleet: fleetOf(flags),
      upload: await readUpload(positionals[0]),
    };
    const isNew = flags.scenario === undefined && (kind === 'LENDERS' || kind === 'WORKBOOK');
    return withDatabase(
      async (db) => {
        const scenarioId = isNew ? undefined : (await scenarioNamed(db, flags.scenario)).id;
        const serviceId = flags.service && (await serviceNamed(db, flags.service)).id;
        return (flags.preview ? preview : store)(db, { ...request, scenarioId, serviceId });
      },
      { mayCreate: isNew && !flags.service, path: positionals[0] },
    );
  },
});

async function preview(db: Database, input: SheetInput): Promise<ExitStatus> {
  const found = await previewSheet(db, OPERATOR, input);
  print(columnLines(found));
  refuseIfAny(found.userErrors);
  print([...previewLines(found, input, true), 'Nothing was stored: this is a preview.']);
  return ExitStatus.done;
}

async function store(db: Database, input: SheetInput): Promise<ExitStatus> {
  const { scenario, preview: done } = await importSheet(
    db,
    OPERATOR,
    input,
    readSettings(process.env).routers,
  );
  print([...columnLines(done), ...previewLines(done, input, false)]);
  print([
    `Stored in ${input.scenarioId ? 'the' : 'the new'} scenario "${scenario.name}" (${scenario.id}).`,
  ]);
  return ExitStatus.done;
}
