import { OPERATOR } from '../../../src/planning/actor.js';
import { readDay } from '../../../src/planning/dates.js';
import { amend } from '../../../src/planning/publishing/amend.js';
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
