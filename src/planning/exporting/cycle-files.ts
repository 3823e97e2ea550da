import { dayOfColumn, showDay, todayIn } from '../../dates.js';
import type { Database } from '../../db/client.js';
import { repeatDaysOf } from '../../files/pattern.js';
import { LIMITS } from '../../limits.js';
import type { Actor } from '../actor.js';
import { requireCycle, type ArchivedCycle } from '../publishing/cycles.js';
import { Refusal } from '../refusal.js';
import { sortByName } from '../text.js';
import { validityOf } from '../timetable/archive.js';
import { publicStop } from '../timetable/public.js';
import type { Validity } from '../timetable/validity.js';
import { kindsIn, type Catalogue } from './catalogue.js';
import { documentsOf, shiftsOf } from './cycle-documents.js';
import { writeDatedSheets, type Reader } from './day-sheets.js';
import type { Kind, Label } from './kinds.js';
import { writeChangedStops, writeLetters } from './letters.js';
import { chosenDays, type Options } from './options.js';
import { writePosters, type Site } from './posters.js';
import { exportReasons } from './reasons.js';
import { exportedCycle, forPublic, timetableOffers } from './timetables.js';

interface CycleSource extends Reader, Site {
  label: Label;
  cycle: ArchivedCycle;
}

export const CYCLE_FILES: Catalogue<CycleSource> = {
  ...timetableOffers(['public'], async ({ db, archive, cycle }: CycleSource, options) =>
    options.public
      ? forPublic(exportedCycle(archive, cycle))
      : exportedCycle(archive, cycle, await shiftsOf(db, cycle)),
  ),
  DAY_SHEETS: { takes: ['from', 'to', 'vehicle', 'depot'], write: writeSheetsOfCycle },
  POSTERS: { takes: ['from', 'vehicle', 'depot'], write: writePostersOfCycle },
  CHANGED_STOPS: {
    takes: [],
    write: (source) => {
      requireValidity(source.cycle);
      return writeChangedStops(source);
    },
  },
  LETTERS: {
    takes: ['stop'],
    write: (source, options) => writeLetters(source, requireValidity(source.cycle), options),
  },
  PLAN: {
    takes: [],
    write: async ({ db, cycle }) => Buffer.from((await documentsOf(db, cycle)).planDocument),
  },
  PROBLEM: {
    takes: [],
    write: async ({ db, cycle }) => Buffer.from((await documentsOf(db, cycle)).problemDocument),
  },
};

const DATED: Kind[] = ['DAY_SHEETS', 'POSTERS', 'CHANGED_STOPS', 'LETTERS'];

/** A cycle that is never in force has no dates to print. */
export const kindsOfCycle = ({ archive, id }: ArchivedCycle): Kind[] =>
  kindsIn(CYCLE_FILES).filter((kind) => validityOf(archive, id) || !DATED.includes(kind));

function requireValidity({ archive, id }: ArchivedCycle): Validity {
  const validity = validityOf(archive, id);
  if (validity) return validity;
  const reason = exportReasons.CYCLE_HAS_NO_DATES();
  throw new Refusal([{ code: 'NOT_FOUND', ...reason, field: [] }]);
}

/** By default one repeat: from today while the cycle is in force, and else its first. */
function writeSheetsOfCycle(source: CycleSource, options: Options): Promise<Uint8Array> {
  const { archive, cycle } = source;
  const validity = requireValidity(cycle);
  const today = todayIn(archive.service.timeZone);
  const from =
    options.from ?? (validity.from < today && today <= validity.to ? today : validity.from);
  const to = options.to ?? from + Math.min(repeatDaysOf(cycle.pattern), LIMITS.daySheetDays) - 1;
  const alone = { ...archive, cycles: [cycle], validities: [validity] };
  return writeDatedSheets({ ...source, archive: alone }, { from, to }, options);
}

function writePostersOfCycle(source: CycleSource, options: Options): Promise<Uint8Array> {
  const { archive, cycle } = source;
  const { locale, timeZone } = archive.service;
  const from = options.from ?? Math.max(requireValidity(cycle).from, todayIn(timeZone));
  const days = cycle.pattern.days.filter(chosenDays(options, cycle.pattern.days));
  const keys = new Set(days.flatMap(({ visits }) => visits.map(({ lender }) => lender.key)));
  const stops = [...keys].flatMap((key) => publicStop(archive, key) ?? []);
  return writePosters(source, sortByName(stops, locale), from);
}

export const cycleLabel = ({ archive, startsOn, pattern }: ArchivedCycle): Label => ({
  words: [archive.service.name, showDay(dayOfColumn(startsOn))],
  travelIsEstimated: pattern.travelIsEstimated,
});

export async function readCycleSource(
  db: Database,
  actor: Actor,
  id: string,
): Promise<CycleSource> {
  const cycle = await requireCycle(db, actor, id);
  return { db, actor, archive: cycle.archive, cycle, label: cycleLabel(cycle) };
}
