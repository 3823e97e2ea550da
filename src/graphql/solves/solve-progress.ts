import { GraphQLError } from 'graphql';
import type { SolveStep } from '../../db/generated/client.js';
import { notFound } from '../../planning/refusal.js';
import { findSolve, watchSolve, type Progress } from '../../planning/solves/watch.js';
import { builder } from '../core/builder.js';
import { boundOf, BoundType } from '../plans/bound.js';

export const SolveState = builder.enumType('SolveState', {
  description: 'Where a solve is in its life.',
  values: {
    QUEUED: { description: 'Waiting for a worker.' },
    RUNNING: { description: 'A worker has it.' },
    SUCCEEDED: { description: "It ran to its end. The plan's status says what it found." },
    CANCELLED: { description: 'It was stopped, and kept its best plan, if it had one.' },
    FAILED: { description: '`Solve.failure` says why.' },
  },
});

export const SolvePhase = builder.enumType('SolvePhase', {
  description: 'What the solver is doing.',
  values: {
    CONSTRUCTING: { description: 'Building a first plan by greedy insertion.' },
    IMPROVING: { description: 'Searching by ruin and recreate.' },
    POLISHING: { description: 'Improving the plan with MILP models.' },
    BOUNDING: { description: 'Proving how good any plan can be.' },
  },
});

const BEST = {
  prize: { nullable: true, description: 'Of the best plan. Null before the first.' },
  elapsedMinutes: { nullable: true, description: 'Of the best plan. Null before the first.' },
  cost: { type: 'Money', nullable: true, description: 'Of the best plan. Null without costs.' },
  bound: {
    type: BoundType,
    nullable: true,
    description: 'Null until one is proved.',
    resolve: boundOf,
  },
} as const;

export const SolveStepType = builder.objectRef<SolveStep>('SolveStep').implement({
  description: "A point in a solve's history.",
  fields: (t) => ({
    seconds: t.exposeFloat('seconds', { description: 'Spent solving by then.' }),
    phase: t.expose('phase', { type: SolvePhase, description: 'What the solver was doing.' }),
    prize: t.exposeInt('prize', BEST.prize),
    elapsedMinutes: t.exposeInt('elapsedMinutes', BEST.elapsedMinutes),
    cost: t.expose('cost', BEST.cost),
    bound: t.field(BEST.bound),
  }),
});

const SolveProgress = builder.objectRef<Progress>('SolveProgress').implement({
  description: 'How a solve stands.',
  fields: (t) => ({
    state: t.expose('state', { type: SolveState, description: 'Where it is in its life.' }),
    phase: t.expose('phase', {
      type: SolvePhase,
      nullable: true,
      description: 'Null unless it is running.',
    }),
    seconds: t.float({
      description: 'Spent solving so far.',
      resolve: ({ seconds }) => seconds ?? 0,
    }),
    prize: t.exposeInt('prize', BEST.prize),
    elapsedMinutes: t.exposeInt('elapsedMinutes', BEST.elapsedMinutes),
    cost: t.expose('cost', BEST.cost),
    bound: t.field(BEST.bound),
  }),
});

builder.subscriptionField('solveProgress', (t) =>
  t.field({
    type: SolveProgress,
    description:
      "The solve's state now, then each change. Ends after the last one; a late subscriber gets that one.",
    args: { solveId: t.arg.id({ required: true, description: 'The solve to follow.' }) },
    subscribe: async (_, { solveId }, { db, notifications, actor }) => {
      if (await findSolve(db, actor, solveId)) return watchSolve(db, notifications, actor, solveId);
      const { message } = notFound('solveId', 'solve', solveId);
      throw new GraphQLError(message, { extensions: { code: 'NOT_FOUND' } });
    },
    resolve: (progress) => progress,
  }),
);
