// What a service has published, across its cycles.
import { showDay, todayIn, type Day } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { archiveOf } from '../publishing/cycles.js';
import { invalid, notFound, Refusal } from '../refusal.js';
import { findService } from '../services.js';
import { validitiesToCome, validityOn, type Archive } from '../timetable/archive.js';
import { publicStop, publicStops } from '../timetable/public.js';
import type { Validity } from '../timetable/validity.js';
import { SUBJECTS, writeCalendar } from './calendars.js';
import type { Catalogue } from './catalogue.js';
import { writeDatedSheets, type Reader } from './day-sheets.js';
import { DELIVERY_FILES } from './delivery-files.js';
import type { Label } from './kinds.js';
import { unknownKey } from './options.js';
import { writePosters, type Site } from './posters.js';
import { exportReasons } from './reasons.js';
import { exportedCycle, forPublic, timetableOffers } from './timetables.js';

export interface PublicSource extends Site {
  label: Label;
}

/** For a caller with no token. No option brings a private lender back. */
export const PUBLIC_FILES: Catalogue<PublicSource> = {
  ...timetableOffers(['on'], ({ archive }: PublicSource, { on }) =>
    forPublic(exportedCycle(archive, requireValidityOn(archive, on).cycle)),
  ),
  POSTERS: {
    takes: ['stop', 'from'],
    write: (source, { stop: key, from }) => {
      if (key === undefined) return writePosters(source, publicStops(source.archive), from);
      const stop = publicStop(source.archive, key);
      if (!stop) throw unknownKey('stop', key);
      return writePosters(source, [stop], from);
    },
  },
  CALENDAR: {
    takes: [...SUBJECTS, 'from', 'to'],
    write: ({ archive }, options) => writeCalendar(archive, { ...options, public: true }),
  },
};

export const SERVICE_FILES: Catalogue<PublicSource & Reader> = {
  DAY_SHEETS: {
    takes: ['from', 'to', 'vehicle', 'depot'],
    write: (source, options) => {
      const from = options.from ?? todayIn(source.archive.service.timeZone);
      return writeDatedSheets(source, { from, to: options.to ?? from }, options);
    },
  },
  POSTERS: PUBLIC_FILES.POSTERS,
  ...DELIVERY_FILES,
  CALENDAR: {
    takes: [...SUBJECTS, 'from', 'to', 'public'],
    write: ({ archive }, options) => writeCalendar(archive, options),
  },
};

/** @param day Absent: the cycle in force today, or else the first to come. */
const validityShownOn = (archive: Archive, day?: Day): Validity | undefined =>
  day === undefined ? validitiesToCome(archive).at(0) : validityOn(archive, day);

function requireValidityOn(archive: Archive, day: Day | undefined): Validity {
  const validity = validityShownOn(archive, day);
  if (validity) return validity;
  const rule = exportReasons.BEFORE_FIRST_CYCLE({ first: showDay(archive.validities[0].from) });
  throw new Refusal([invalid('on', rule, showDay(day as Day))]);
}

export function publicSource(archive: Archive, on?: Day): PublicSource {
  const { travelIsEstimated } = validityShownOn(archive, on)?.cycle.pattern ?? {};
  return { archive, label: { words: [archive.service.name], travelIsEstimated } };
}

export async function readServiceSource(
  db: Database,
  actor: Actor,
  id: string,
): Promise<PublicSource & Reader> {
  if (!(await findService(db, actor, id))) throw notFound('serviceId', 'service', id);
  return { db, actor, ...publicSource(await archiveOf(db, id)) };
}
