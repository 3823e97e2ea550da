import { dayOfColumn } from '../../dates.js';
import type { Amendment } from '../../db/generated/client.js';
import { builder } from '../core/builder.js';
import { DESCRIBE } from '../core/entity.js';

const AmendmentKind = builder.enumType('AmendmentKind', {
  description: 'What an amendment does.',
  values: {
    CANCEL: { description: 'Cancels a dated run or one visit.' },
    MOVE: { description: 'Moves it to another date or time.' },
    REINSTATE: { description: 'Puts it back as it was planned.' },
    HAND_OVER: { description: 'Gives a dated run to another vehicle.' },
    CANCEL_REST: { description: "Cancels a day's visits from some time on." },
    WITHDRAW: { description: 'Withdraws the whole cycle before it begins.' },
  },
});

export const AmendmentType = builder.objectRef<Amendment>('Amendment').implement({
  description: 'A change to a published cycle. It is never edited: a later one overrides it.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    kind: t.expose('kind', { type: AmendmentKind, description: 'What it does.' }),
    runKey: t.exposeString('runKey', { nullable: true, description: 'Null for a withdrawal.' }),
    plannedDate: t.field({
      type: 'Date',
      nullable: true,
      description: 'The date that the run was planned for. Null for a withdrawal.',
      resolve: ({ date }) => date && dayOfColumn(date),
    }),
    lenderKey: t.exposeString('lenderKey', { nullable: true, description: 'Null: the whole run.' }),
    toDate: t.field({
      type: 'Date',
      nullable: true,
      description: "For a move. Null where a visit keeps to its run's date.",
      resolve: ({ movedToDate }) => movedToDate && dayOfColumn(movedToDate),
    }),
    toStart: t.expose('movedToMinute', {
      type: 'ClockTime',
      nullable: true,
      description: 'For a move.',
    }),
    from: t.expose('fromMinute', {
      type: 'ClockTime',
      nullable: true,
      description: 'When the rest of a day is cancelled from.',
    }),
    vehicleKey: t.exposeString('vehicleKey', { nullable: true, description: 'For a hand-over.' }),
    vehicleName: t.exposeString('vehicleName', { nullable: true, description: 'For a hand-over.' }),
    notice: t.exposeString('notice', { nullable: true, description: 'For the public.' }),
    reason: t.exposeString('reason', { description: 'Never shown to the public.' }),
    actorName: t.exposeString('actorName', { description: 'Who made it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});
