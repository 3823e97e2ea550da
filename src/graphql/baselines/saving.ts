import type { Saving } from '../../files/open-timetable/saving.js';
import { savingOfPlan } from '../../planning/reading/saving.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { withReason } from '../core/reason.js';
import { PlanType } from '../plans/plan.js';
import { DESCRIBE_MINUTES } from './baseline.js';

const SavingType = builder.objectRef<Saving>('Saving').implement({
  description: "How a plan stands against today's over one cycle, on the same travel times.",
  fields: (t) => ({
    minutes: t.exposeInt('minutes', {
      nullable: true,
      description:
        '`retimedMinutes` less `planMinutes`. Null if the two cannot fairly be compared, as when ' +
        'the plan is not valid, or gives a lender fewer visits than today.',
    }),
    message: t.exposeString('message', { description: 'The answer, with all that qualifies it.' }),
    planMinutes: t.exposeInt('planMinutes', { description: "The plan's `elapsedMinutes`." }),
    retimedMinutes: t.exposeInt('retimedMinutes', { description: DESCRIBE_MINUTES.retimed }),
    timetableMinutes: t.exposeInt('timetableMinutes', { description: DESCRIBE_MINUTES.timetable }),
    planDays: t.exposeInt('planDays', { description: 'Days on the road in the plan.' }),
    baselineDays: t.exposeInt('baselineDays', { description: 'Days on the road today.' }),
    baselineIsValid: t.exposeBoolean('baselineIsValid', {
      description: "Whether today's plan keeps the rules that this plan was made under.",
    }),
    isEstimate: t.exposeBoolean('isEstimate', {
      description: 'Whether it rests on travel times from coordinates.',
    }),
  }),
});
withReason(SavingType);

builder.objectField(PlanType, 'saving', (t) =>
  t.field({
    type: SavingType,
    nullable: true,
    description: 'How many hours it would save. Null if its scenario has no `baseline`.',
    resolve: (plan, _, { load }) => answer(savingOfPlan(load, plan)),
  }),
);
