import type { Alternation } from '../../db/generated/client.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE } from '../core/entity.js';
import { LenderType } from './lender.js';
import { defineRowMutations } from './row-mutations.js';
import { ScenarioType } from './scenario.js';

const AlternationType = builder.objectRef<Alternation>('Alternation').implement({
  description: 'Two lenders that are never served in the same week.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    version: t.exposeInt('version', { description: DESCRIBE.version }),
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

const alternationList = connectionOf(AlternationType);

builder.objectField(ScenarioType, 'alternations', (t) =>
  alternationList(t, 'In the order that they were added.', ({ id }, { load }) =>
    load.alternationsOf(id),
  ),
);

defineRowMutations('alternations', AlternationType, (t, isNew) => ({
  lenderIds: t.idList({ required: isNew, description: 'The two lenders.' }),
}));
