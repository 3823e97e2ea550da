import { LIMITS } from '../../limits.js';
import { fitsIn, type KeyedFit } from '../../planning/plans/fits.js';
import { MAX_ESTIMATE_KM, MAX_LINKS } from '../../planning/plans/prospect-place.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { PlanType } from './plan.js';
import { PlanEditType } from './plan-edit.js';

const FitVisit = builder.objectRef<KeyedFit['visits'][number]>('FitVisit').implement({
  description: 'Where one visit would go.',
  fields: (t) => ({
    runKey: t.exposeString('run', { description: 'The run.' }),
    day: t.exposeInt('day', { description: 'Of the run, counted from 1.' }),
    week: t.exposeInt('week', { description: 'Of the cycle, counted from 1.' }),
    weekday: t.exposeInt('weekday', { description: '1 is Monday.' }),
    position: t.exposeInt('position', { description: "Among the day's visits, counted from 1." }),
  }),
});

const FitType = builder.objectRef<KeyedFit>('Fit').implement({
  description: 'A place for a lender that breaks no rule and leaves everyone else on their day.',
  fields: (t) => ({
    costMinutes: t.exposeInt('costMinutes', { description: 'What the plan would grow by.' }),
    addedCost: t.expose('addedCost', {
      type: 'Money',
      nullable: true,
      description: 'What its cost would grow by. Null without costs.',
    }),
    start: t.expose('startMinute', { type: 'ClockTime', description: 'Of each visit.' }),
    isEstimate: t.exposeBoolean('isEstimate', {
      description: 'Whether it rests on travel times that were estimated from coordinates.',
    }),
    visits: t.expose('visits', {
      type: [FitVisit],
      description: 'Several, for a repeating lender.',
    }),
    edits: t.expose('edits', {
      type: [PlanEditType],
      description: 'For `planEdit`. None for a prospect.',
    }),
  }),
});

const ProspectWindowInput = builder.inputType('ProspectWindowInput', {
  description: 'When service may start, both ends included.',
  fields: (t) => ({
    earliest: t.field({ type: 'ClockTime', required: true, description: 'The first start.' }),
    latest: t.field({ type: 'ClockTime', required: true, description: 'The last start.' }),
  }),
});

const ProspectTravelInput = builder.inputType('ProspectTravelInput', {
  description: 'The drives between a new place and a known one. Leave out a way that there is not.',
  fields: (t) => ({
    placeKey: t.string({ required: true, description: 'A place of the scenario.' }),
    minutesFrom: t.int({ description: 'From that place to the new one.' }),
    minutesTo: t.int({ description: 'From the new place to that one.' }),
  }),
});

const ProspectCoordinatesInput = builder.inputType('ProspectCoordinatesInput', {
  description: `A point within ${MAX_ESTIMATE_KM} km of a place of the scenario.`,
  fields: (t) => ({
    latitude: t.float({ required: true, description: 'Degrees north.' }),
    longitude: t.float({ required: true, description: 'Degrees east.' }),
  }),
});

const ProspectInput = builder.inputType('ProspectInput', {
  description:
    'A lender that is not in the scenario yet. Nothing is stored. ' +
    'Give one of `placeKey`, `travel` and `coordinates`.',
  fields: (t) => ({
    placeKey: t.string({ description: 'A place of the scenario.' }),
    travel: t.field({
      type: [ProspectTravelInput],
      description:
        `A new place, by its times to and from up to ${MAX_LINKS} known places nearby. ` +
        'Other places are reached by the shortest way through those.',
    }),
    coordinates: t.field({
      type: ProspectCoordinatesInput,
      description: "A new place, whose times are estimated from the nearest places' times.",
    }),
    durationMinutes: t.int({ required: true, description: 'Of a visit.' }),
    windows: t.field({ type: [ProspectWindowInput], description: 'By default, all day.' }),
    everyWeeks: t.int({ description: 'By default, once a cycle.' }),
    weekdays: t.intList({ description: '1 is Monday. By default, any.' }),
  }),
});

builder.objectField(PlanType, 'fits', (t) =>
  t.field({
    type: [FitType],
    description:
      'Where a lender would fit, cheapest first, with no new solve and under the scenario as it ' +
      'stands now. For a lender that is served already: where it could move to.',
    args: {
      lenderKey: t.arg.string({ description: 'A lender of the scenario.' }),
      prospect: t.arg({ type: ProspectInput, description: 'Instead: one that is not stored.' }),
      first: t.arg.int({
        required: true,
        defaultValue: 5,
        description: `How many, ${LIMITS.fits} at most.`,
      }),
    },
    resolve: ({ id }, question, { db, actor }) => answer(fitsIn(db, actor, id, question)),
  }),
);
