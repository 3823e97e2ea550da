import type { Place } from '../../../solver/index.js';
import { todayIn } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import { documentOfProblem } from '../../files/document/from-problem.js';
import { validate } from '../../files/document/validate.js';
import type { TimetableOptions } from '../../files/open-timetable/reading/options.js';
import { tableReasons } from '../../files/table/reasons.js';
import type { Upload } from '../../files/table/sheet.js';
import { textFault } from '../../text-rule.js';
import type { Actor } from '../actor.js';
import { storeBaseline } from '../baselines/stored.js';
import { errorOf } from '../editing/input.js';
import { invalid, notFound, Refusal, refuseIfAny } from '../refusal.js';
import { creationOf } from '../scenarios/create.js';
import {
  DEFAULT_TIME_ZONE,
  findService,
  settingErrors,
  type ServiceSettings,
} from '../services.js';
import { fileTasks } from '../threads/file-tasks.js';
import { placeOf } from '../travel/stored.js';
import { MAX_PLACES, serviceFor, storeProblem } from './problem.js';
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
  const brokenName = textFault(upload.name);
  refuseIfAny([
    ...settingErrors(input),
    brokenName !== undefined &&
      invalid('file', tableReasons.NAME_BREAKS_RULE({ rule: brokenName }), upload.name),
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
  const document = documentOfProblem(problem);
  for (const lender of document.lenders) lender.address = addresses.get(lender.key) ?? null;
  refuseIfAny(
    validate(creationOf(document), false).faults.map((fault) => ({
      ...errorOf(fault),
      field: ['file'],
    })),
  );
  return db.$transaction(async (transaction) => {
    const service = await serviceFor(transaction, actor, input, problem.name);
    const scenario = await storeProblem(transaction, actor, service.id, problem, document);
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
  return (scenario?.places ?? []).map((place) => ({
    ...placeOf(place),
    municipality: place.municipality ?? undefined,
  }));
}
