import { changesBetween } from '../../planning/plans/currency.js';
import type { ProblemChange } from '../../planning/plans/problem-changes.js';
import type { StoredPlan } from '../../planning/plans/read.js';
import type { Loaders } from '../../planning/reading/loaders.js';
import { builder } from '../core/builder.js';
import { withReason } from '../core/reason.js';
import { ChangeKind } from '../scenarios/scenario-changes.js';
import { PlanType } from './plan.js';

const ProblemPart = builder.enumType('ProblemPart', {
  description: 'A part of what the solver reads.',
  values: {
    RULES: {
      description: "The scenario's cycle, day, break or budget, or the scenario as a whole.",
    },
    TRAVEL: {
      description:
        'Travel times between places that are in use, or distances that a cost or limit reads.',
    },
    DEPOT: { description: 'A depot.' },
    VEHICLE: { description: 'A vehicle.' },
    HOTEL: { description: 'A hotel.' },
    RUN: { description: 'A run.' },
    LENDER: { description: 'A lender.' },
    ALTERNATION: { description: 'An alternating pair.' },
    SEPARATION: { description: 'Two lenders that are kept some days apart.' },
    GROUP: { description: 'A group of lenders.' },
    PIN: { description: 'A pin.' },
  },
});

const ProblemChangeType = builder.objectRef<ProblemChange>('ProblemChange').implement({
  description: 'Something that the solver reads, and that has changed since a plan was made.',
  fields: (t) => ({
    subject: t.expose('subject', { type: ProblemPart, description: 'What changed.' }),
    kind: t.expose('kind', { type: ChangeKind, description: 'How.' }),
    key: t.exposeString('key', { nullable: true, description: 'Of what changed, if it has one.' }),
    fields: t.exposeStringList('fields', {
      description: 'Those that changed, as a problem file names them.',
    }),
    message: t.exposeString('message', { description: 'For people.' }),
  }),
});
withReason(ProblemChangeType);

async function changesOf(
  { id, scenarioId, problemDigest, origin, sourceId }: StoredPlan,
  load: Loaders,
): Promise<ProblemChange[]> {
  if (origin === 'PRINTED' && sourceId) return changesOf(await load.plan(sourceId), load);
  const frozen = await load.frozenProblem(problemDigest);
  if (scenarioId === null) return changesBetween(frozen, undefined);
  const [current, solves] = await Promise.all([
    load.problemOf(scenarioId),
    load.solvesOf(scenarioId),
  ]);
  return changesBetween(frozen, current, solves.find(({ planId }) => planId === id)?.depotKey);
}

builder.objectFields(PlanType, (t) => ({
  isCurrent: t.boolean({
    description:
      'Whether all that the solver reads is as when it was made. A rename does not count.',
    resolve: async (plan, _, { load }) => (await changesOf(plan, load)).length === 0,
  }),
  changesSince: t.field({
    type: [ProblemChangeType],
    description: 'Why it is not current.',
    resolve: (plan, _, { load }) => changesOf(plan, load),
  }),
}));
