import type { Limit, Obstacle, Pin } from '../../../solver/index.js';
import { LIMITS } from '../../limits.js';
import { clashOf, diagnoseProblem, obstaclesOf } from '../../planning/plans/explain.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { withReason } from '../core/reason.js';
import { PinKind } from '../scenarios/pin.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { PlanType } from './plan.js';

const ObstacleKind = builder.enumType('ObstacleKind', {
  description: 'What stands in the way of a valid plan.',
  values: {
    LENDER_IMPOSSIBLE: { description: 'A compulsory or pinned lender cannot be served at all.' },
    TOO_MUCH_WORK: { description: 'Some days have more to do than hours to do it in.' },
    RUN_UNFILLABLE: {
      description: 'Compulsory runs have more days than visits that could fill them.',
    },
    NO_ROOM_FOR_BREAK: { description: 'A run or a visit leaves the break no place.' },
    TOO_FEW_STAYS: { description: 'Compulsory runs have more nights than the hotels allow.' },
    GROUP_UNMET: { description: "No plan can keep a group's minimum or maximum." },
    OVER_BUDGET: { description: 'What is compulsory costs more than the budget.' },
    CLASH: { description: 'These lenders, runs, pins and limits cannot hold together.' },
  },
});

export const LimitKind = builder.enumType('LimitKind', {
  description: 'A limit that a planner could lift.',
  values: {
    MAX_DAY: { value: 'maxDay', description: "A vehicle's longest day." },
    MAX_AVERAGE_DAY: { value: 'maxAverageDay', description: "A vehicle's average day." },
    MAX_STAYS: { value: 'maxStays', description: "A hotel's stays in a cycle." },
    ALTERNATION: { value: 'alternating', description: 'Two lenders that may not share a week.' },
    BREAK: { value: 'break', description: "The crew's break." },
    HOURS: { value: 'hours', description: "A vehicle's working hours." },
    MAX_WEEK: { value: 'maxWeek', description: "A vehicle's longest week." },
    MAX_DISTANCE: { value: 'maxDistance', description: "A vehicle's range in a day." },
    RUN_HOURS: { value: 'runHours', description: "A run's own hours and longest day." },
    APART: { value: 'apart', description: 'Two lenders whose visits must be some days apart.' },
    GROUP: { value: 'group', description: "How many of a group's lenders are served." },
    MAX_COST: { value: 'maxCost', description: 'The budget.' },
  } as const,
});

const ObstacleLimit = builder.objectRef<Limit>('ObstacleLimit').implement({
  description: 'A limit that has a part in an obstacle.',
  fields: (t) => ({
    kind: t.expose('kind', { type: LimitKind, description: 'Which limit.' }),
    keys: t.stringList({
      description:
        'Of its vehicle, run, hotel, group or two lenders. The break and the budget have none.',
      resolve: (limit) => {
        if ('lenders' in limit) return limit.lenders;
        return Object.entries(limit).flatMap(([field, key]) => (field === 'kind' ? [] : key));
      },
    }),
  }),
});

const ObstaclePin = builder.objectRef<Pin>('ObstaclePin').implement({
  description: 'A pin that has a part in an obstacle.',
  fields: (t) => ({
    kind: t.field({
      type: PinKind,
      description: 'What it fixes.',
      resolve: ({ kind }) => kind.toUpperCase() as Uppercase<Pin['kind']>,
    }),
    key: t.string({
      description: 'Of the lender or run that it pins.',
      resolve: (pin) => ('lender' in pin ? pin.lender : pin.run),
    }),
  }),
});

const ObstacleType = builder.objectRef<Obstacle>('Obstacle').implement({
  description: 'A reason why there is no valid plan.',
  fields: (t) => ({
    kind: t.expose('kind', { type: ObstacleKind, description: 'For programs.' }),
    message: t.exposeString('message', { description: 'For people, in clock times and minutes.' }),
    proved: t.exposeBoolean('proved', {
      description: 'False: a search found no plan, which is no proof.',
    }),
    lenderKeys: t.exposeStringList('lenders', { description: 'The lenders concerned.' }),
    runKeys: t.exposeStringList('runs', { description: 'The runs concerned.' }),
    pins: t.expose('pins', { type: [ObstaclePin], description: 'The pins concerned.' }),
    limits: t.expose('limits', { type: [ObstacleLimit], description: 'The limits concerned.' }),
  }),
});
withReason(ObstacleType);

builder.objectField(ScenarioType, 'obstacles', (t) =>
  t.field({
    type: [ObstacleType],
    description:
      'What proves, with no solve, that it has no valid plan. None is no promise of one.',
    resolve: async ({ id }, _, { load }) => answer(diagnoseProblem(await load.problemOf(id))),
  }),
);

builder.objectFields(PlanType, (t) => ({
  obstacles: t.field({
    type: [ObstacleType],
    description: 'Why its problem has no valid plan, as far as that is proved. See also `clash`.',
    resolve: async (plan, _, { load }) =>
      answer(obstaclesOf(await load.frozenProblem(plan.problemDigest), plan)),
  }),
  clash: t.field({
    type: ObstacleType,
    nullable: true,
    description:
      'Searches for a small set of lenders, runs, pins and limits that cannot hold together. ' +
      'Null: its problem has a valid plan.',
    args: {
      timeLimitSeconds: t.arg.float({
        required: true,
        defaultValue: 10,
        description: `${LIMITS.clashSeconds} at most.`,
      }),
    },
    resolve: async (plan, { timeLimitSeconds }, { load }) =>
      answer(clashOf(await load.frozenProblem(plan.problemDigest), plan, timeLimitSeconds)),
  }),
}));
