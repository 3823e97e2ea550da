import type { Window } from '../../files/document/document.js';
import { builder } from '../core/builder.js';

const description = 'From one time of day to another. Both ends are included.';

export const TimeSpanType = builder.objectRef<Window>('TimeSpan').implement({
  description,
  fields: (t) => ({
    earliest: t.field({
      type: 'ClockTime',
      description: 'The first time.',
      resolve: ([first]) => first,
    }),
    latest: t.field({
      type: 'ClockTime',
      description: 'The last time.',
      resolve: ([, last]) => last,
    }),
  }),
});

export const TimeSpanInput = builder.inputType('TimeSpanInput', {
  description,
  fields: (t) => ({
    earliest: t.field({ type: 'ClockTime', required: true, description: 'The first time.' }),
    latest: t.field({ type: 'ClockTime', required: true, description: 'The last time.' }),
  }),
});
