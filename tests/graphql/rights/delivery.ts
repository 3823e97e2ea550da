import { mondayOf, readDay, showDay, todayIn } from '../../../src/dates.js';
import { OPERATOR } from '../../../src/planning/actor.js';
import { reportVisit } from '../../../src/planning/delivery/reports.js';
import { amend } from '../../../src/planning/publishing/amend.js';
import { publish } from '../../support/published.js';
import { LIBRARY_PLANNERS, mutation, type Row, type World } from '../../support/rights.js';

const PAST = '2020-01-06';
const REPORTERS = [...LIBRARY_PLANNERS, 'driver'];

const pastVisit = async ({ db, planId }: World) => ({
  cycleId: (await publish(db, planId, PAST)).id,
  runKey: 'short',
  plannedDate: PAST,
  lenderKey: 'school',
  outcome: 'MADE',
  visitors: 7,
});

/** The van's run of this week's Monday is moved to today, whichever weekday that is. */
async function drivenToday({ db, planId, serviceId }: World) {
  const today = todayIn('Europe/Oslo');
  const monday = mondayOf(today);
  const { id: cycleId } = await publish(db, planId, showDay(monday));
  const move = { cycleId, runKey: 'short', plannedDate: monday, toDate: today, reason: 'Snow' };
  if (today !== monday) await amend(db, OPERATOR, 'MOVE', move);
  return { serviceId, vehicleKey: 'van', lateMinutes: 20 };
}

export const rows: Row[] = [
  mutation('visitReport', REPORTERS, pastVisit),
  mutation('delayReport', REPORTERS, drivenToday),
  mutation('visitReportImport', LIBRARY_PLANNERS, async (world) => {
    await pastVisit(world);
    const file = { name: 'visits.csv', text: `Date,Lender,Visitors\n${PAST},school,3` };
    return { serviceId: world.serviceId, file };
  }),
  {
    field: 'Query.driverSchedule',
    may: REPORTERS,
    args: async (world) => (await pastVisit(world), { daysAfter: 14 }),
    select: 'days { date }',
    shows: ({ days }) => days.length > 0,
  },
  mutation('lenderVisitorsAdopt', LIBRARY_PLANNERS, async (world) => {
    await reportVisit(world.db, OPERATOR, {
      ...(await pastVisit(world)),
      plannedDate: readDay(PAST),
    });
    return { scenarioId: world.scenarioId, from: PAST, to: PAST };
  }),
];
