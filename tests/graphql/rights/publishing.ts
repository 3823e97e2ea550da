import { readDay } from '../../../src/dates.js';
import { OPERATOR } from '../../../src/planning/actor.js';
import { amend } from '../../../src/planning/publishing/amend.js';
import { createClosure, createNotice } from '../../../src/planning/publishing/records/closures.js';
import { setSchoolTerms } from '../../../src/planning/publishing/records/school-terms.js';
import { signOff } from '../../../src/planning/publishing/sign-off.js';
import { publish } from '../../support/published.js';
import {
  ADMINISTRATORS,
  BRANCH_PLANNERS,
  COUNTY_PLANNERS,
  EVERYONE,
  LIBRARY_PLANNERS,
  MEMBERS,
  mutation,
  PLANNERS,
  SIGNED_IN,
  type Row,
  type World,
} from '../../support/rights.js';

const MONDAY = '2150-01-05';

const cycleIdIn = async ({ db, planId }: World) => (await publish(db, planId, MONDAY)).id;

async function signedPlan({ db, planId }: World) {
  for (const depotKey of ['library', 'branch']) await signOff(db, OPERATOR, { planId, depotKey });
  return { planId };
}

const datedRun = async (world: World) => ({
  cycleId: await cycleIdIn(world),
  runKey: 'short',
  plannedDate: MONDAY,
  reason: 'Snow',
});

const day = ({ serviceId }: World) => ({ serviceId, from: MONDAY, to: MONDAY });
const storedDay = ({ serviceId }: World) => ({
  serviceId,
  from: readDay(MONDAY),
  to: readDay(MONDAY),
});

const stop = (world: World) =>
  cycleIdIn(world).then(() => ({ serviceId: world.serviceId, lenderKey: 'farm' }));

const terms = (world: World) =>
  cycleIdIn(world).then(() => ({
    serviceId: world.serviceId,
    name: 'Schools',
    lenderKeys: ['school'],
  }));

export const rows: Row[] = [
  mutation('planSignOff', BRANCH_PLANNERS, ({ planId }) => ({ planId, depotKey: 'branch' })),
  mutation('planSignOffRevoke', BRANCH_PLANNERS, async (world) => ({
    ...(await signedPlan(world)),
    depotKey: 'branch',
  })),
  mutation(
    'cyclePublish',
    ADMINISTRATORS,
    ({ planId }) => ({ planId, startsOn: MONDAY }),
    'unsigned',
  ),
  mutation(
    'cyclePublish',
    PLANNERS,
    async (world) => ({ ...(await signedPlan(world)), startsOn: MONDAY }),
    'signed',
  ),
  mutation(
    'cyclePublish',
    ADMINISTRATORS,
    async (world) => ({ ...(await signedPlan(world)), startsOn: '2020-01-06' }),
    'in the past',
  ),
  mutation('cycleWithdraw', COUNTY_PLANNERS, async (world) => ({
    cycleId: await cycleIdIn(world),
    reason: 'Too early',
  })),
  mutation('datedRunCancel', LIBRARY_PLANNERS, datedRun),
  mutation('datedRunMove', LIBRARY_PLANNERS, async (world) => ({
    ...(await datedRun(world)),
    toStart: '12:00',
  })),
  mutation('datedRunReinstate', LIBRARY_PLANNERS, async (world) => {
    const input = await datedRun(world);
    await amend(world.db, OPERATOR, 'CANCEL', { ...input, plannedDate: readDay(MONDAY) });
    return input;
  }),
  mutation('datedRunCancelRest', LIBRARY_PLANNERS, async (world) => ({
    ...(await datedRun(world)),
    from: '08:00',
  })),
  mutation('datedRunHandOver', COUNTY_PLANNERS, async (world) => ({
    ...(await datedRun(world)),
    vehicleKey: 'bus',
  })),
  mutation(
    'closureCreate',
    COUNTY_PLANNERS,
    (world) => ({ ...day(world), reason: 'Snow' }),
    'before any cycle',
  ),
  mutation(
    'closureCreate',
    BRANCH_PLANNERS,
    (world) => ({ ...day(world), vehicleKey: 'bus', reason: 'Snow' }),
    'for a vehicle',
  ),
  mutation('closureLift', BRANCH_PLANNERS, async (world) => {
    const input = { ...storedDay(world), depotKey: 'branch', reason: 'Snow' };
    return { closureId: (await createClosure(world.db, OPERATOR, input)).record.id };
  }),
  mutation('holidaysClose', COUNTY_PLANNERS, day),
  mutation('noticeCreate', BRANCH_PLANNERS, (world) => ({
    ...day(world),
    depotKey: 'branch',
    text: 'Hello',
  })),
  mutation('noticeEnd', BRANCH_PLANNERS, async (world) => {
    const input = { ...storedDay(world), depotKey: 'branch', text: 'Hello' };
    return { noticeId: (await createNotice(world.db, OPERATOR, input)).record.id };
  }),
  mutation('schoolTermsSet', LIBRARY_PLANNERS, async (world) => ({
    ...(await terms(world)),
    periods: [{ from: MONDAY, to: MONDAY }],
  })),
  mutation('schoolTermsEnd', LIBRARY_PLANNERS, async (world) => {
    const input = { ...(await terms(world)), periods: [storedDay(world)] };
    return { schoolTermsId: (await setSchoolTerms(world.db, OPERATOR, input)).record.id };
  }),
  mutation('stopHide', LIBRARY_PLANNERS, stop),
  mutation('stopShow', LIBRARY_PLANNERS, stop),
  { field: 'Query.holidayRegions', may: SIGNED_IN },
  {
    field: 'Query.schoolPeriodsInFile',
    select: 'periods { from }',
    shows: ({ periods }) => periods.length > 0,
    may: PLANNERS,
    args: ({ serviceId }) => ({
      serviceId,
      file: {
        name: 'terms.ics',
        text: 'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART;VALUE=DATE:20270104\nEND:VEVENT\nEND:VCALENDAR',
      },
    }),
  },
  { field: 'Query.cycle', may: MEMBERS, args: async (world) => ({ id: await cycleIdIn(world) }) },
  {
    field: 'Query.cycleComparison',
    may: MEMBERS,
    args: (world) => cycleIdIn(world).then((id) => ({ beforeId: id, afterId: id })),
  },
  { field: 'Query.auditEvents', may: MEMBERS, args: ({ serviceId }) => ({ serviceId }) },
  {
    field: 'Query.publicTimetable',
    may: EVERYONE,
    args: (world) => cycleIdIn(world).then(() => ({ serviceId: world.serviceId })),
  },
  {
    field: 'Query.publicTimetables',
    may: EVERYONE,
    args: (world) => cycleIdIn(world).then(() => ({})),
    select: 'serviceId',
    shows: (timetables, world) => timetables.some(({ serviceId }) => serviceId === world.serviceId),
  },
];
