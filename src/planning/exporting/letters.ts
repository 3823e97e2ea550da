import { todayIn } from '../../dates.js';
import { letterWordsFor } from '../../files/exports/letter-words.js';
import { rhythmIn } from '../../files/exports/rhythm.js';
import { wordsFor } from '../../files/exports/words.js';
import { writeCsv } from '../../files/formats/write.js';
import { changedStopsOf } from '../publishing/changed-stops.js';
import type { ArchivedCycle } from '../publishing/cycles.js';
import { goesAhead } from '../timetable/dated.js';
import { nextVisits } from '../timetable/public.js';
import type { Validity } from '../timetable/validity.js';
import { contactsFor } from '../plans/contacts.js';
import type { Reader } from './day-sheets.js';
import { onThread } from './on-thread.js';
import { unknownKey, type Options } from './options.js';
import type { Site } from './posters.js';
import { occurrenceOf } from './timetables.js';

const VISITS_LISTED = 6;

type Source = Reader & Site & { cycle: ArchivedCycle };

/** Each is addressed to its own lender, and names no other but a public stop. */
export async function writeLetters(
  source: Source,
  validity: Validity,
  { stop }: Options,
): Promise<Uint8Array> {
  const { db, actor, cycle, archive, publicUrl } = source;
  const { id, name: serviceName, locale, timeZone } = archive.service;
  const changes = (await changedStopsOf(db, cycle)).filter(
    ({ lender }) => stop === undefined || lender.key === stop,
  );
  if (stop !== undefined && changes.length === 0) throw unknownKey('stop', stop);
  const planIds = [validity.previous?.cycle.planId ?? [], cycle.planId].flat();
  const known = await Promise.all(planIds.map((planId) => contactsFor(db, actor, planId)));
  const contacts = new Map(known.flatMap((ofPlan) => [...ofPlan]));
  const letters = changes.map((change) => {
    const { key, isPublic } = change.lender;
    const { person, address } = contacts.get(key) ?? {};
    const visits = change.after ? nextVisits(archive, key, 2 * VISITS_LISTED, validity.from) : [];
    return {
      ...change,
      address: [person ?? '', ...(address ?? '').split(/\r?\n/)].filter(
        (line) => line.trim() !== '',
      ),
      visits: visits.filter(goesAhead).slice(0, VISITS_LISTED).map(occurrenceOf),
      url:
        publicUrl && isPublic && change.after
          ? `${publicUrl}/timetable/#/${id}/${encodeURIComponent(key)}`
          : undefined,
    };
  });
  return onThread('writeLetters', {
    serviceName,
    locale,
    today: todayIn(timeZone),
    startsOn: validity.from,
    letters,
  });
}

export async function writeChangedStops({ db, cycle, archive }: Source): Promise<Uint8Array> {
  const { locale } = archive.service;
  const [words, { columns, kinds }] = [wordsFor(locale), letterWordsFor(locale)];
  const rows = (await changedStopsOf(db, cycle)).map(
    ({ lender, kind, before, after, firstDate, nearest }) => [
      lender.name,
      lender.key,
      lender.municipality,
      lender.isPublic ? words.public : words.private,
      kinds[kind],
      before && rhythmIn(words, before),
      after && rhythmIn(words, after),
      firstDate === null ? null : { day: firstDate },
      nearest?.name,
      nearest && Number(nearest.kilometres.toFixed(1)),
    ],
  );
  return writeCsv([Object.values(columns), ...rows]);
}
