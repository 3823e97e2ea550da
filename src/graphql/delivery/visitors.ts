import {
  type LenderVisitors,
  visitorsByLender,
  adoptVisitors,
} from '../../planning/auditing/visitors.js';
import type { WholeLender } from '../../planning/scenarios/read-rows.js';
import type { Warned } from '../../reasons.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { type Payload, UserErrorType } from '../core/payload.js';
import { WarningType } from '../core/reason.js';
import { PublishedLenderType } from '../publishing/dated.js';
import { TimetableType } from '../publishing/timetable.js';
import { LenderType } from '../scenarios/lender.js';

const VisitorCount = builder.objectRef<LenderVisitors['counts'][0]>('VisitorCount').implement({
  description: 'The visitors at one visit.',
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'After any move.' }),
    visitors: t.exposeInt('visitors', { description: 'By the latest report.' }),
  }),
});

const LenderVisitorsType = builder.objectRef<LenderVisitors>('LenderVisitors').implement({
  description: "One lender's visitors over time.",
  fields: (t) => ({
    lender: t.expose('lender', {
      type: PublishedLenderType,
      description: 'As it was last published.',
    }),
    mean: t.exposeFloat('mean', { description: 'Of `counts`.' }),
    counts: t.expose('counts', {
      type: [VisitorCount],
      description: 'Of each visit that was made and counted, by date.',
    }),
  }),
});

const lenderList = connectionOf(LenderVisitorsType);

builder.objectField(TimetableType, 'visitors', (t) =>
  lenderList(t, 'The lenders that have a count, the busiest first.', visitorsByLender),
);

const AdoptionPayload = builder
  .objectRef<Payload<Warned<WholeLender[]>>>('LenderVisitorsAdoptPayload')
  .implement({
    description: 'The result of taking counted visitors as worth.',
    fields: (t) => ({
      lenders: t.field({
        type: [LenderType],
        nullable: true,
        description: 'Those that changed.',
        resolve: ({ entity }) => entity,
      }),
      warnings: t.field({
        type: [WarningType],
        description: 'Optional lenders that have no count.',
        resolve: ({ entity }) => entity?.warnings ?? [],
      }),
      userErrors: t.expose('userErrors', {
        type: [UserErrorType],
        description: 'Empty on success.',
      }),
    }),
  });

defineMutation('lenderVisitorsAdopt', {
  description:
    "Sets each lender's `visitors`, and so its worth, to the mean of its counts on some dates. A " +
    'lender with no count stays as it is, and so does one that none of your depots visited.',
  payload: AdoptionPayload,
  input: (t: InputBuilder) => ({
    scenarioId: t.id({ required: true, description: 'Whose lenders.' }),
    from: t.field({ type: 'Date', required: true, description: 'The first date.' }),
    to: t.field({ type: 'Date', required: true, description: 'The last date.' }),
  }),
  change: adoptVisitors,
});
