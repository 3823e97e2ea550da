import type { Place } from '../../../solver/index.js';
import { todayIn } from '../../dates.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { TimetableOptions } from '../../files/open-timetable/options.js';
import type { Upload } from '../../files/table/sheet.js';
import type { Actor } from '../actor.js';
import { storeBaseline } from '../baselines/stored.js';
import { invalid, notFound, Refusal, refuseIfAny } from '../refusal.js';
import { storeScenario } from '../scenarios/store.js';
import {
  DEFAULT_TIME_ZONE,
  findService,
  settingErrors,
  type ServiceSettings,
} from '../services.js';
import { brokenTextRule } from '../text.js';
import { fileTasks } from '../threads/file-tasks.js';
import { placeOf } from '../travel/stored.js';
import { MAX_PLACES, serviceFor } from './problem.js';
import type * as Reader from './read-timetable.js';
import type { ReadTimetable, TimetableReading } from './read-timetable.js';

const onThread = fileTasks<typeof Reader>(new URL('./read-timetable.js', import.meta.url));

export interface TimetableImport extends ServiceSettings {
  upload: Upload;
  options: TimetableOptions;
  /** Absent: a new service. */
  serviceId?: string | null;
}

export interface ImportedTimetable extends ReadTimetable {
  scenario: Scenario;
}

/** What importing would store. Faults in the file and the options are in the result. */
export async function previewTimetable(
  db: Database,
  actor: Actor,
  input: TimetableImport,
): Promise<TimetableReading> {
  const { upload, options, serviceId = null } = input;
  const service = serviceId === null ? null : await findService(db, actor, serviceId, 'plan');
  if (serviceId !== null && !service) throw notFound('serviceId', 'service', serviceId);
  const brokenName = brokenTextRule(upload.name);
  refuseIfAny([
    ...settingErrors(input),
    brokenName !== undefined && invalid('file', `has a name that ${brokenName}`, upload.name),
  ]);

  const timeZone = service?.timeZone ?? input.timeZone ?? DEFAULT_TIME_ZONE;
  const knownPlaces = service ? await lastImportedStops(db, service.id) : [];
  const setting = { today: todayIn(timeZone), timeZone, knownPlaces, maxPlaces: MAX_PLACES };
  return onThread('readTimetableFile', [upload, options, setting]);
}

/** Stores a timetable as a new scenario, with today's plan as its baseline. */
export async function importTimetable(
  db: Database,
  actor: Actor,
  input: TimetableImport,
): Promise<ImportedTimetable> {
  const { timetable, userErrors } = await previewTimetable(db, actor, input);
  if (!timetable) throw new Refusal(userErrors);
  const { problem, addresses } = timetable;
  return db.$transaction(async (transaction) => {
    const service = await serviceFor(transaction, actor, input, problem.name);
    const scenario = await storeScenario(transaction, actor, service.id, problem);
    await storeAddresses(transaction, scenario.id, addresses);
    await storeBaseline(transaction, scenario.id, input.upload.name, timetable);
    return { ...timetable, scenario };
  });
}

async function lastImportedStops(db: Database, serviceId: string): Promise<Place[]> {
  const scenario = await db.scenario.findFirst({
    where: { serviceId, baseline: { isNot: null } },
    orderBy: { id: 'desc' },
    select: { places: { where: { lenders: { some: {} } }, orderBy: { position: 'asc' } } },
  });
  return (scenario?.places ?? []).map(placeOf);
}

async function storeAddresses(
  transaction: Transaction,
  scenarioId: string,
  addresses: Map<string, string>,
): Promise<void> {
  const select = { id: true, key: true };
  const lenders = await transaction.lender.findMany({ where: { scenarioId }, select });
  await transaction.lenderContact.createMany({
    data: lenders
      .filter(({ key }) => addresses.has(key))
      .map(({ id, key }) => ({ lenderId: id, address: addresses.get(key) })),
  });
}
