import type { Separation } from '../../db/generated/client.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE } from '../core/entity.js';
import { LenderType } from './lender.js';
import { defineRowMutations } from './row-mutations.js';
import { ScenarioType } from './scenario.js';

const DAYS = 'The least from any visit to one of them to any visit to the other.';

const SeparationType = builder.objectRef<Separation>('Separation').implement({
  description:
    'Two lenders whose visits are some days apart, counting round the end of the cycle too.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    version: t.exposeInt('version', { description: DESCRIBE.version }),
    days: t.exposeInt('days', { description: DAYS }),
    lenders: t.field({
      type: [LenderType],
      description: 'The two.',
      resolve: ({ firstId, secondId }, _, { load }) => [
        load.lender(firstId),
        load.lender(secondId),
      ],
    }),
  }),
});

const separationList = connectionOf(SeparationType);

builder.objectField(ScenarioType, 'separations', (t) =>
  separationList(t, 'In the order that they were added.', ({ id }, { load }) =>
    load.separationsOf(id),
  ),
);

defineRowMutations('separations', SeparationType, (t, isNew) => ({
  lenderIds: t.idList({ required: isNew, description: 'The two lenders.' }),
  days: t.int({ required: isNew, description: DAYS }),
}));
