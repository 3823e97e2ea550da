import { requireCurrentPlan } from '../../planning/plans/carry-over.js';
import {
  explainLender,
  type KeyedExplanation,
  type KeyedRemedy,
} from '../../planning/plans/explain.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { WarningType, withReason } from '../core/reason.js';
import { LimitKind } from './obstacle.js';
import { PlanType, UnservedReason } from './plan.js';
import { PlanEditType } from './plan-edit.js';

const RaisedLimit = builder.objectRef<KeyedRemedy['raised'][number]>('RaisedLimit').implement({
  description: 'A limit that must rise for a remedy to be valid.',
  fields: (t) => ({
    kind: t.expose('kind', { type: LimitKind, description: 'The longest or the average day.' }),
    vehicleKey: t.exposeString('vehicle', { description: 'Whose limit.' }),
    toMinutes: t.exposeInt('toMinutes', { description: 'What it must be.' }),
  }),
});

const RemedyType = builder.objectRef<KeyedRemedy>('Remedy').implement({
  description: 'A change that lets an unserved lender in.',
  fields: (t) => ({
    message: t.exposeString('message', { description: 'For people.' }),
    costMinutes: t.exposeInt('costMinutes', {
      description: 'What the plan grows by. Negative where others leave.',
    }),
    movedLenderKeys: t.exposeStringList('moved', {
      description: 'Who gets another day, or another turn in the day.',
    }),
    droppedLenderKeys: t.exposeStringList('dropped', {
      description: 'Optional lenders that lose their visits.',
    }),
    raisedLimits: t.expose('raised', {
      type: [RaisedLimit],
      description: 'To be changed in the scenario first.',
    }),
    edits: t.expose('edits', { type: [PlanEditType], description: 'For `planEdit`.' }),
  }),
});
withReason(RemedyType);

const ExplanationType = builder.objectRef<KeyedExplanation>('Explanation').implement({
  description: 'Why a plan leaves a lender out, and what would let it in.',
  fields: (t) => ({
    reason: t.expose('reason', { type: UnservedReason, description: 'For programs.' }),
    rule: t.exposeString('rule', {
      nullable: true,
      description: 'The rule that makes it `IMPOSSIBLE_ALONE`.',
    }),
    message: t.exposeString('message', { description: 'For people, with the numbers.' }),
    cause: t.expose('cause', {
      type: WarningType,
      description: 'The message as a code with values.',
    }),
    remedies: t.expose('remedies', {
      type: [RemedyType],
      description:
        "The cheapest change found within the rules, then the least rise in a vehicle's limits.",
    }),
  }),
});

builder.objectField(PlanType, 'whyUnserved', (t) =>
  t.field({
    type: ExplanationType,
    nullable: true,
    description:
      'Looks into one lender, more deeply than `unserved` does. Null: the plan serves it.',
    args: {
      lenderKey: t.arg.string({ required: true, description: "A lender of the plan's problem." }),
      asItStands: t.arg.boolean({
        description: 'Under the scenario as it is now, and not as the plan was made for it.',
      }),
    },
    async resolve(stored, { lenderKey, asItStands }, { db, actor, load }) {
      if (!asItStands)
        return answer(
          explainLender(await load.frozenProblem(stored.problemDigest), stored.document, lenderKey),
        );
      return answer(
        requireCurrentPlan(db, actor, stored.id, 'read').then(({ problem, plan }) =>
          explainLender(problem, plan, lenderKey),
        ),
      );
    },
  }),
);
