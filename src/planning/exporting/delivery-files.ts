import { todayIn, readDay, showDay } from '../../dates.js';
import { LIMITS } from '../../limits.js';
import { firstFew } from '../../words.js';
import { statementOf } from '../auditing/municipalities.js';
import { type Period, periodOf } from '../auditing/period.js';
import { Refusal, invalid } from '../refusal.js';
import { visitsPlannedFor } from '../timetable/calendar.js';
import { goesAhead } from '../timetable/dated.js';
import type { Offer, Catalogue } from './catalogue.js';
import type { Reader } from './day-sheets.js';
import { onThread } from './on-thread.js';
import { requireFew, type Options } from './options.js';
import { exportReasons } from './reasons.js';

/** By default from the start of the year until today. */
function periodFor(
  { db, archive: { service } }: Reader,
  { from, to, knownOn }: Options,
): Promise<Period> {
  const last = to ?? Math.max(todayIn(service.timeZone), from ?? -Infinity);
  return periodOf(db, service.id, {
    from: from ?? readDay(`${showDay(last).slice(0, 4)}-01-01`),
    to: last,
    knownOn,
  });
}

const statementOffer = (writer: 'writeStatementPaper' | 'writeStatementSheet'): Offer<Reader> => ({
  takes: ['from', 'to', 'knownOn', 'municipality', 'locale'],
  async write(reader, options) {
    const statement = await statementOf(await periodFor(reader, options));
    const municipality = options.municipality === '' ? null : options.municipality;
    const known = statement.municipalities.map((one) => one.municipality);
    if (municipality !== undefined && !known.includes(municipality)) {
      const rule = exportReasons.NO_VISIT_IN_MUNICIPALITY({
        names: firstFew(
          known.filter((name) => name !== null),
          30,
        ),
      });
      throw new Refusal([
        { ...invalid('municipality', rule, options.municipality), code: 'NOT_FOUND' },
      ]);
    }
    return onThread(writer, {
      statement,
      municipality,
      locale: options.locale ?? reader.archive.service.locale,
    });
  },
});

export const DELIVERY_FILES: Catalogue<Reader> = {
  STATEMENT: statementOffer('writeStatementPaper'),
  STATEMENT_SHEET: statementOffer('writeStatementSheet'),
  VISITS: {
    takes: ['from', 'to', 'knownOn', 'locale'],
    async write(reader, options) {
      const period = await periodFor(reader, options);
      const outcomes = await period.outcomes();
      const visits = visitsPlannedFor(period.archive, period).filter(goesAhead);
      requireFew(visits.length, LIMITS.reportsInSheet, exportReasons.TOO_MANY_VISITS_FOR_SHEET);
      const rows = visits.map((visit) => {
        const { date, plannedDate, start, lender, vehicle } = visit;
        const { key, name, municipality } = lender;
        return {
          date,
          plannedDate,
          start,
          key,
          name,
          municipality,
          vehicle: vehicle.name,
          report: outcomes.reportOf(visit),
        };
      });
      return onThread('writeVisitSheet', rows, options.locale ?? reader.archive.service.locale);
    },
  },
};
