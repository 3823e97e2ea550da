import type { SheetKind } from '../../planning/importing/sheets/request.js';
import { UsageError, type Command } from '../common/command.js';
import { columns } from '../common/terminal.js';

/** Each kind is a command of its own, which gets the arguments after its name. */
const KINDS: Record<string, { summary: string; load: () => Promise<{ command: Command }> }> = {
  lenders: {
    summary: 'Lenders from CSV or xlsx, into a scenario or as a new one',
    load: () => sheetOf('LENDERS'),
  },
  hotels: { summary: 'Hotels from CSV or xlsx', load: () => sheetOf('HOTELS') },
  places: { summary: 'Places from CSV or xlsx', load: () => sheetOf('PLACES') },
  workbook: {
    summary: 'A whole scenario, from a workbook laid out as its export is',
    load: () => sheetOf('WORKBOOK'),
  },
  travel: {
    summary: "A season's travel times, from a matrix or from road segments",
    load: () => import('./travel.js'),
  },
  map: {
    summary: "An OpenStreetMap extract, as a service's map",
    load: () => import('./map.js'),
  },
  reports: { summary: 'Reports of visits, from CSV or xlsx', load: () => import('./reports.js') },
  timetable: {
    summary: "A timetable in the open format, as a new scenario with today's plan",
    load: () => import('./timetable.js'),
  },
};

async function sheetOf(kind: SheetKind): Promise<{ command: Command }> {
  return { command: (await import('./sheet.js')).commandFor(kind) };
}

const summaries = Object.entries(KINDS).map(([kind, { summary }]) => [`  ${kind}`, summary]);

export const command: Command = {
  help: `Usage: bokbuss import KIND FILE [FLAGS]

Stores what a file holds, whole or not at all. It writes to DATABASE_URL, or else to the embedded
PostgreSQL in BOKBUSS_DATA_DIR, whether or not a server is using it.

${columns(summaries).join('\n')}

"bokbuss import KIND --help" lists the flags of a kind.`,

  async subcommand(kind) {
    return Object.hasOwn(KINDS, kind) ? (await KINDS[kind].load()).command : undefined;
  },

  run(args) {
    const fault = args.length > 0 ? `"${args[0]}" is no kind` : 'KIND is missing';
    throw new UsageError(`${fault}. The kinds are ${Object.keys(KINDS).join(', ')}.`);
  },
};
