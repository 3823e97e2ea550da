import type { SolvedPlan } from '../../../solver/index.js';
import { dayOfColumn } from '../../dates.js';
import { compareStoredPlans } from '../../planning/plans/compare.js';
import {
  archiveOf,
  cycleIn,
  findCycle,
  stateOf,
  type ArchivedCycle,
} from '../../planning/publishing/cycles.js';
import { fleetOf } from '../../planning/publishing/fleet.js';
import { acceptedViolationsOf } from '../../planning/publishing/violations.js';
import { validityOf } from '../../planning/timetable/archive.js';
import { signOffsOf } from '../../planning/timetable/hash-chain.js';
import { lastDayOf } from '../../planning/timetable/validity.js';
import { ServiceType } from '../accounts/service.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE } from '../core/entity.js';
import { PlanComparisonType } from '../plans/comparison.js';
import { FrozenVehicle } from '../plans/frozen.js';
import { PlanType, ViolationType } from '../plans/plan.js';
import { AmendmentType } from './amendment.js';
import { PublishedLenderType } from './dated.js';
import { SignOffType } from './sign-off.js';

const CycleState = builder.enumType('CycleState', {
  description: 'Where a published cycle stands.',
  values: {
    UPCOMING: { description: 'It has not begun.' },
    IN_FORCE: { description: 'It is the timetable today.' },
    ENDED: { description: 'A later cycle has taken over.' },
    SUPERSEDED: { description: 'A cycle published later starts on or before its first date.' },
    WITHDRAWN: { description: 'It was withdrawn before it began.' },
  },
});

const amendmentList = connectionOf(AmendmentType);

export const CycleType = builder.objectRef<ArchivedCycle>('PublishedCycle');

CycleType.implement({
  description: 'A plan that repeats from a date until the next takes over. It never changes.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    service: t.field({
      type: ServiceType,
      description: 'Whose cycle it is.',
      resolve: ({ archive }) => archive.service,
    }),
    sequence: t.exposeInt('sequence', { description: 'Counts from 1, in order of publishing.' }),
    state: t.field({ type: CycleState, description: 'Today.', resolve: stateOf }),
    startsOn: t.field({
      type: 'Date',
      description: 'Its first date: a Monday, unless it `continues` a cycle.',
      resolve: ({ startsOn }) => dayOfColumn(startsOn),
    }),
    endsOn: t.field({
      type: 'Date',
      nullable: true,
      description: 'Its last date in force. Null: no cycle follows it, or it is never in force.',
      resolve: ({ archive, id }) => lastDayOf(validityOf(archive, id)),
    }),
    weeks: t.int({
      description: 'The length of one repeat.',
      resolve: ({ pattern }) => pattern.weeks,
    }),
    monthly: t.boolean({
      description: 'Whether week 2 means the second such weekday of each month, and so on.',
      resolve: ({ pattern }) => pattern.monthly ?? false,
    }),
    continues: t.field({
      type: CycleType,
      nullable: true,
      description: 'The cycle whose count of weeks and amendments it carries on.',
      resolve: ({ archive, continuesId }) => cycleIn(archive, continuesId),
    }),
    acceptedViolations: t.field({
      type: [ViolationType],
      description: 'The rules that its printed times break, as its publisher accepted them.',
      resolve: acceptedViolationsOf,
    }),
    lenders: t.field({
      type: [PublishedLenderType],
      description: 'Those that it visits, as they were when it was published.',
      resolve: ({ pattern }) => [...pattern.lenders.values()].map(({ lender }) => lender),
    }),
    vehicles: t.field({
      type: [FrozenVehicle],
      description: 'Those that can take over its runs: its own, and any that its scenario has now.',
      resolve: (cycle, _, { db }) => fleetOf(db, cycle),
    }),
    season: t.exposeString('season', { description: 'Whose travel times it was planned on.' }),
    travelIsEstimated: t.boolean({
      description: 'Whether any of those times were estimated from coordinates.',
      resolve: ({ pattern }) => pattern.travelIsEstimated ?? false,
    }),
    timeZone: t.exposeString('timeZone', { description: 'That of its clock times.' }),
    publishedAt: t.expose('publishedAt', { type: 'DateTime', description: 'When it was stored.' }),
    actorName: t.exposeString('actorName', { description: 'Who published it.' }),
    signOffs: t.field({
      type: [SignOffType],
      description: 'One for each depot of its plan, and each whose visits it replaced.',
      resolve: (cycle) =>
        signOffsOf(cycle).map((signed) => ({ ...signed, signedAt: new Date(signed.signedAt) })),
    }),
    supersedes: t.field({
      type: CycleType,
      nullable: true,
      description: 'The cycle that it was published to replace.',
      resolve: ({ archive, supersedesId }) => cycleIn(archive, supersedesId),
    }),
    hash: t.exposeString('hash', { description: 'SHA-256 of all it holds, and `previousHash`.' }),
    previousHash: t.exposeString('previousHash', {
      nullable: true,
      description: 'The hash of the cycle published before it. Null for the first.',
    }),
    plan: t.field({
      type: PlanType,
      description: 'As it was published.',
      resolve: async ({ id, planId }, _, { load }) => {
        const [plan, own] = await Promise.all([load.plan(planId), load.cyclePlan(id)]);
        return { ...plan, document: JSON.parse(own.planDocument) as SolvedPlan };
      },
    }),
    problem: t.field({
      type: 'JSON',
      description: 'The problem file as it was when the plan was made.',
      resolve: async ({ id }, _, { load }) =>
        JSON.parse((await load.cycleProblem(id)).problemDocument) as unknown,
    }),
    amendments: amendmentList(
      t,
      'Those made on this cycle, oldest first.',
      ({ amendments }) => amendments,
    ),
  }),
});

const cycleList = connectionOf(CycleType);

builder.objectField(ServiceType, 'cycles', (t) =>
  cycleList(t, 'All that were ever published, the last one first.', async ({ id }, { db }) => {
    const archive = await archiveOf(db, id);
    return archive.cycles.map((cycle) => ({ ...cycle, archive })).reverse();
  }),
);

builder.queryFields((t) => ({
  cycle: t.field({
    type: CycleType,
    nullable: true,
    description: 'One published cycle.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_, { id }, { db, actor }) => findCycle(db, actor, id),
  }),
  cycleComparison: t.field({
    type: PlanComparisonType,
    nullable: true,
    description: 'What changes from one cycle to another, amendments aside.',
    args: {
      beforeId: t.arg.id({ required: true, description: 'The cycle that counts as before.' }),
      afterId: t.arg.id({ required: true, description: 'The cycle that counts as after.' }),
    },
    resolve: async (_, { beforeId, afterId }, { db, actor }) => {
      const [before, after] = await Promise.all(
        [beforeId, afterId].map((id) => findCycle(db, actor, id)),
      );
      return before && after && answer(compareStoredPlans(db, actor, before.planId, after.planId));
    },
  }),
}));
