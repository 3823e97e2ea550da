import { archiveOf } from '../../planning/publishing/cycles.js';
import type { DateChange } from '../../planning/publishing/date-changes.js';
import { previewPublishing, type PublishPreview } from '../../planning/publishing/publish.js';
import { planWarnings, type PublishWarning } from '../../planning/publishing/publish-warnings.js';
import { builder } from '../core/builder.js';
import { payloadOf, settle } from '../core/payload.js';
import { FrozenDepot, FrozenLender } from '../plans/frozen.js';
import { PlanType } from '../plans/plan.js';
import { DatedVisitType } from './dated.js';
import { CyclePayload } from './publish.js';

const Kind = builder.enumType('PublishWarningKind', {
  description: 'The kind of a `PublishWarning`.',
  values: {
    MONTHLY: { description: 'Stops that were monthly are published as four-weekly.' },
    DATES_SHIFT: { description: 'The weeks are counted afresh, which gives lenders other dates.' },
    DATES_DIFFER_FROM_IMPORT: {
      description: "It starts out of step with the imported timetable's weeks.",
    },
    AMENDMENTS_LOST: { description: 'Cancellations or moves of its dates no longer hold.' },
    LATER_CYCLE_FOLLOWS: { description: 'A cycle that was published before it takes over later.' },
    STILL_HIDDEN: { description: 'Lenders that it marks as public have been hidden, and stay so.' },
    VIOLATIONS_ACCEPTED: { description: "Its printed times break the scenario's rules." },
  },
});

const PublishWarningType = builder.objectRef<PublishWarning>('PublishWarning').implement({
  description: 'Something to know before a plan reaches the public. It stops nothing.',
  fields: (t) => ({
    kind: t.field({
      type: Kind,
      description: 'For programs.',
      resolve: ({ reason }) => reason as typeof Kind.$inferType,
    }),
    values: t.expose('values', {
      type: 'JSON',
      description: 'An object with what the message names. Its keys are fixed for each `kind`.',
    }),
    message: t.exposeString('message', { description: 'For people.' }),
    lenderKeys: t.exposeStringList('lenderKeys', { description: 'Every lender concerned.' }),
  }),
});

export const DateChangeKind = builder.enumType('DateChangeKind', {
  description: 'What a new cycle means for a lender. The first that applies is given.',
  values: {
    ADDED: { description: 'It had no visits.' },
    DROPPED: { description: 'It gets no visits.' },
    OTHER_DATES: { description: 'It is visited on other dates.' },
    OTHER_TIMES: { description: 'It is visited at other times.' },
    OTHER_DETAILS: {
      description: 'Its name, position or vehicle changes, or whether it is public.',
    },
  },
});

const DateChangeType = builder.objectRef<DateChange>('DateChange').implement({
  description: "One lender's visits that go ahead, without and with a new cycle.",
  fields: (t) => ({
    lender: t.expose('lender', { type: FrozenLender, description: 'Who.' }),
    kind: t.expose('kind', { type: DateChangeKind, description: 'What changes.' }),
    before: t.expose('before', { type: [DatedVisitType], description: 'As published, by date.' }),
    after: t.expose('after', {
      type: [DatedVisitType],
      description: 'With the new cycle, by date.',
    }),
  }),
});

const PublishPreviewType = builder.objectRef<PublishPreview>('PublishPreview').implement({
  description: 'What publishing would change, in real dates, with amendments and closures.',
  fields: (t) => ({
    from: t.expose('from', { type: 'Date', description: 'The first date compared.' }),
    to: t.expose('to', {
      type: 'Date',
      description: 'The last: twelve weeks or two repeats on, unless another cycle takes over.',
    }),
    changes: t.expose('changes', { type: [DateChangeType], description: "By the lender's name." }),
    unchangedLenders: t.exposeInt('unchangedLenders', { description: 'How many notice nothing.' }),
    depotsToSign: t.expose('depotsToSign', {
      type: [FrozenDepot],
      description: "The plan's, and those whose published visits it replaces.",
    }),
    warnings: t.expose('warnings', {
      type: [PublishWarningType],
      description: 'As `cyclePublish` would give them.',
    }),
  }),
});

const previewPayload = payloadOf(PublishPreviewType);

builder.objectFields(PlanType, (t) => ({
  publishWarnings: t.field({
    type: [PublishWarningType],
    description: 'What `cyclePublish` would warn of, whatever its date.',
    resolve: async (stored, _, { db, load }) => {
      const { serviceId, scenarioId, origin, violations } = stored;
      if (scenarioId === null) return [];
      const [archive, [baseline], current] = await Promise.all([
        archiveOf(db, serviceId),
        load.baselinesOf(scenarioId),
        load.problemOf(scenarioId),
      ]);
      return planWarnings(archive, baseline, {
        stored,
        current,
        violations: origin === 'PRINTED' ? violations : [],
      });
    },
  }),
  publishPreview: t.field({
    type: previewPayload,
    description: 'What `cyclePublish` would do or refuse, sign-offs aside. Nothing is stored.',
    args: {
      startsOn: t.arg({ type: 'Date', required: true, description: 'As for `cyclePublish`.' }),
      continuesCycleId: t.arg.id({ description: 'As for `cyclePublish`.' }),
      supersedesCycleId: t.arg.id({ description: 'As for `cyclePublish`.' }),
    },
    resolve: ({ id: planId }, dates, context) =>
      settle(context, previewPublishing(context.db, context.actor, { ...dates, planId })),
  }),
}));

builder.objectField(CyclePayload, 'warnings', (t) =>
  t.field({
    type: [PublishWarningType],
    description: 'Of a cycle that has just been published. Else empty.',
    resolve: ({ entity }) =>
      entity && 'warnings' in entity ? (entity.warnings as PublishWarning[]) : [],
  }),
);
