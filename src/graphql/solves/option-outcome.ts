import type {
  Figures,
  LostStop,
  MunicipalityOutcome,
  NextStop,
  Outcome,
} from '../../files/exports/appraisal.js';
import { builder } from '../core/builder.js';
import { DESCRIBE } from '../core/entity.js';

const kilometresOf = ({ metres }: { metres: number | null }): number | null =>
  metres === null ? null : metres / 1000;

export const FiguresType = builder.objectRef<Figures>('ServiceFigures').implement({
  description: 'What a service costs and gives over one cycle.',
  fields: (t) => ({
    runningCost: t.expose('runningCost', {
      type: 'Money',
      nullable: true,
      description: "Its plan's cost. Null if the scenario has no costs.",
    }),
    standingCost: t.expose('standingCost', {
      type: 'Money',
      nullable: true,
      description: 'Of the vehicles that are kept, driven or not. Null if none has one.',
    }),
    totalCost: t.expose('totalCost', {
      type: 'Money',
      nullable: true,
      description: 'The two together. Null with `runningCost`.',
    }),
    elapsedMinutes: t.exposeInt('elapsedMinutes', { description: 'Over all days.' }),
    kilometres: t.float({
      nullable: true,
      description: 'Null if there are no distances.',
      resolve: kilometresOf,
    }),
    vehicles: t.exposeInt('vehicles', { description: 'Those that drive.' }),
    days: t.exposeInt('days', { description: 'On the road.' }),
    lenders: t.exposeInt('lenders', {
      description: 'Those that are served. One and its rarer fallback count once.',
    }),
    visits: t.exposeInt('visits', { description: 'To all of them.' }),
  }),
});

const NextStopType = builder.objectRef<NextStop>('NextStop').implement({
  description: 'The public stop that is still served and the shortest drive away.',
  fields: (t) => ({
    name: t.exposeString('name', { description: DESCRIBE.name }),
    minutes: t.exposeInt('minutes', { description: "By the scenario's travel times." }),
    kilometres: t.float({
      nullable: true,
      description: 'Null if there are no distances.',
      resolve: kilometresOf,
    }),
  }),
});

const LostStopType = builder.objectRef<LostStop>('LostStop').implement({
  description: 'A public lender that is served today, and not in an option.',
  fields: (t) => ({
    key: t.exposeString('key', { description: DESCRIBE.key }),
    name: t.exposeString('name', { description: DESCRIBE.name }),
    next: t.expose('next', {
      type: NextStopType,
      nullable: true,
      description: 'Null if there is a direct way to none.',
    }),
  }),
});

const MunicipalityType = builder.objectRef<MunicipalityOutcome>('MunicipalityOutcome').implement({
  description: 'What an option means for one municipality.',
  fields: (t) => ({
    name: t.exposeString('name', {
      nullable: true,
      description: 'Null for places that have none.',
    }),
    lendersBefore: t.exposeInt('lendersBefore', { description: 'Served today.' }),
    lenders: t.exposeInt('lenders', { description: 'Served in the option.' }),
    visitsBefore: t.exposeInt('visitsBefore', { description: 'Today, over one cycle.' }),
    visits: t.exposeInt('visits', { description: 'In the option.' }),
    lostStops: t.expose('lostStops', { type: [LostStopType], description: 'By name.' }),
    privateLost: t.exposeInt('privateLost', {
      description: 'The private or hidden lenders that lose their visits. They are never named.',
    }),
    privateMinutes: t.int({
      nullable: true,
      description: 'The longest of their drives to a public stop.',
      resolve: ({ privateDrive }) => privateDrive?.minutes,
    }),
    privateKilometres: t.float({
      nullable: true,
      description: 'Of that drive.',
      resolve: ({ privateDrive }) => privateDrive && kilometresOf(privateDrive),
    }),
  }),
});

export const OutcomeType = builder.objectRef<Outcome>('OptionOutcome').implement({
  description: "What an option's plan means, beside today's service.",
  fields: (t) => ({
    figures: t.field({ type: FiguresType, description: 'Its own.', resolve: (outcome) => outcome }),
    lendersKept: t.exposeInt('lendersKept', { description: 'Of those that are served today.' }),
    visitsKept: t.exposeInt('visitsKept', { description: 'Of those that are made today.' }),
    lendersLost: t.exposeInt('lendersLost', {
      description: 'Served today, and not in the option.',
    }),
    lendersWithFewerVisits: t.exposeInt('lendersWithFewerVisits', {
      description: 'Kept, but visited less often.',
    }),
    lendersOnNewDay: t.exposeInt('lendersOnNewDay', {
      description: 'With a visit in another week or on another weekday.',
    }),
    lendersAtNewTime: t.exposeInt('lendersAtNewTime', {
      description: 'That keep their days, but start over 15 minutes earlier or later.',
    }),
    municipalities: t.expose('municipalities', {
      type: [MunicipalityType],
      description: 'By name.',
    }),
  }),
});
