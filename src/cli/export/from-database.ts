import type { Database } from '../../db/client.js';
import { OPERATOR } from '../../planning/actor.js';
import type { ExportedFile } from '../../planning/exporting/catalogue.js';
import type { Kind } from '../../planning/exporting/kinds.js';
import { OWNERS, type OwnerName } from '../../planning/exporting/stored.js';
import { exportLoneTemplate } from '../../planning/exporting/template.js';
import { archiveOf } from '../../planning/publishing/cycles.js';
import { validitiesToCome } from '../../planning/timetable/archive.js';
import { readSettings } from '../../server/settings.js';
import { CommandError, UsageError } from '../common/command.js';
import { scenarioNamed, serviceNamed, withDatabase } from '../common/stored-data.js';
import { printable } from '../common/terminal.js';
import type { Order } from './order.js';

type Named = Partial<Record<OwnerName, string>>;

/** Where a scenario or service lacks a kind, its working plan or its cycle in force may have it. */
const STANDS_FOR: Partial<Record<OwnerName, OwnerName>> = { scenario: 'plan', service: 'cycle' };

const OF_SCENARIO: Kind[] = ['WORKBOOK', 'PROBLEM', 'PLAN'];

export function exportStored(
  { kind, kindName, options }: Order,
  named: Named,
): Promise<ExportedFile> {
  const has = (name: OwnerName | undefined): boolean => !!name && OWNERS[name].kinds.includes(kind);
  const ownerFor = (flag: OwnerName): OwnerName | undefined => [flag, STANDS_FOR[flag]].find(has);
  const flags = Object.keys(OWNERS) as OwnerName[];
  const given = flags.find((name) => named[name] !== undefined);
  if (kind === 'TEMPLATE' && !given) return exportLoneTemplate(options);
  const flag = given ?? (OF_SCENARIO.includes(kind) ? 'scenario' : 'service');
  const owner = ownerFor(flag);
  if (!owner) {
    const fitting = flags.filter(ownerFor).map((name) => `--${name}`);
    throw new UsageError(`"${kindName}" needs ${fitting.join(' or ')}, not --${flag}.`);
  }

  return withDatabase(async (db) => {
    const id = await idOf(db, flag, owner, named[flag]);
    const { publicUrl } = readSettings(process.env);
    return OWNERS[owner].export(db, OPERATOR, { id, kind, options, publicUrl });
  });
}

async function idOf(
  db: Database,
  flag: OwnerName,
  owner: OwnerName,
  given: string | undefined,
): Promise<string> {
  if (flag !== 'scenario' && flag !== 'service') return given as string;
  const { id, name } = await (flag === 'scenario' ? scenarioNamed : serviceNamed)(db, given);
  if (owner === flag) return id;
  const standIn =
    owner === 'plan'
      ? (await db.scenario.findUnique({ where: { id } }))?.workingPlanId
      : validitiesToCome(await archiveOf(db, id)).at(0)?.cycle.id;
  if (standIn) return standIn;
  const lack =
    owner === 'plan'
      ? 'has no working plan. Give --plan; or export its problem, solve that, and give the two files'
      : 'has published nothing. For a draft, give --scenario or --plan';
  throw new CommandError(printable(`"${name}" ${lack}.`));
}
