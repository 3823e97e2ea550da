import type { Saving } from '../../files/open-timetable/saving.js';
import { savingOfPlan } from '../../planning/reading/saving.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { WarningType, withReason } from '../core/reason.js';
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
    drivingMinutes: t.exposeInt('drivingMinutes', {
      nullable: true,
      description: 'The driving saved. Null with `minutes`.',
    }),
    kilometres: t.float({
      nullable: true,
      description: 'Saved. Null with `minutes`, or if there are no distances.',
      resolve: ({ metres }) => (metres === null ? null : metres / 1000),
    }),
    cost: t.expose('cost', {
      type: 'Money',
      nullable: true,
      description: 'Saved. Null with `minutes`, or if there are no costs.',
    }),
    lendersOnNewDay: t.exposeInt('lendersOnNewDay', {
      description: 'With a visit in another week or on another weekday than in the timetable.',
    }),
    lendersAtNewTime: t.exposeInt('lendersAtNewTime', {
      description: "That keep their days, but start over 15 minutes from the timetable's time.",
    }),
    details: t.expose('details', {
      type: WarningType,
      description: 'The lenders moved and the driving and cost saved, in words.',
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
