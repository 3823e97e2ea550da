import { publishWarningsOf, type PublishWarning } from '../../planning/baselines/questions.js';
import { builder } from '../builder.js';
import { PlanType } from '../plan.js';
import { CyclePayload } from '../publishing/publish.js';

const Kind = builder.enumType('PublishWarningKind', {
  description: 'The kind of a `PublishWarning`.',
  values: { MONTHLY: { description: 'Stops that were monthly are published as four-weekly.' } },
});

const PublishWarningType = builder.objectRef<PublishWarning>('PublishWarning').implement({
  description: 'Something to know before a plan reaches the public. It stops nothing.',
  fields: (t) => ({
    kind: t.expose('kind', { type: Kind, description: 'For programs.' }),
    message: t.exposeString('message', { description: 'For people.' }),
    lenderKeys: t.exposeStringList('lenderKeys', { description: 'Every lender concerned.' }),
  }),
});

builder.objectField(PlanType, 'publishWarnings', (t) =>
  t.field({
    type: [PublishWarningType],
    description: 'What `cyclePublish` would warn of.',
    resolve: (plan, _, { load }) => publishWarningsOf(load, plan),
  }),
);

builder.objectField(CyclePayload, 'warnings', (t) =>
  t.field({
    type: [PublishWarningType],
    description: "The `publishWarnings` of the cycle's plan. Empty if there is no cycle.",
    resolve: async ({ entity }, _, { load }) =>
      entity ? publishWarningsOf(load, await load.plan(entity.planId)) : [],
  }),
);
