import type { WholePin } from '../../planning/scenarios/read-rows.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE, passes } from '../core/entity.js';
import { DepotType } from './depot.js';
import { HotelType } from './hotel.js';
import { LenderType } from './lender.js';
import { RunType } from './run.js';
import { ScenarioType } from './scenario.js';

export const PinKind = builder.enumType('PinKind', {
  description: 'What a pin fixes, and so which of its fields are set.',
  values: {
    DEPOT: { description: '`lender` is served from `depot`.' },
    DAY: { description: 'One visit to `lender` falls on `week` and `weekday`.' },
    TIME: { description: 'Visits to `lender` begin at `start`.' },
    HOTEL: { description: '`run` spends `night` at `hotel`.' },
    RUN: { description: '`run` is driven exactly as the problem file lists it.' },
  },
});

export const PinType = builder.objectRef<WholePin>('Pin').implement({
  description: 'Something that a planner has fixed. Every plan must keep to it.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    version: t.exposeInt('version', { description: DESCRIBE.version }),
    kind: t.expose('kind', { type: PinKind, description: 'What it fixes.' }),
    lender: t.field({
      type: LenderType,
      nullable: true,
      description: 'The pinned lender, which is served even if it is optional.',
      resolve: ({ lenderId }, _, { load }) => (lenderId ? load.lender(lenderId) : null),
    }),
    depot: t.field({
      type: DepotType,
      nullable: true,
      description: 'Which serves the lender.',
      resolve: ({ depotId }, _, { load }) => (depotId ? load.depot(depotId) : null),
    }),
    week: t.exposeInt('week', { nullable: true, description: 'Counted from 1.' }),
    weekday: t.exposeInt('weekday', { nullable: true, description: '1 is Monday.' }),
    start: t.expose('startMinute', {
      type: 'ClockTime',
      nullable: true,
      description: 'Of the visits.',
    }),
    run: t.field({
      type: RunType,
      nullable: true,
      description: 'The pinned run.',
      resolve: ({ runId }, _, { load }) => (runId ? load.run(runId) : null),
    }),
    night: t.exposeInt('night', { nullable: true, description: 'Of the run, counted from 1.' }),
    hotel: t.field({
      type: HotelType,
      nullable: true,
      description: 'Where the run spends that night.',
      resolve: ({ hotelId }, _, { load }) => (hotelId ? load.hotel(hotelId) : null),
    }),
  }),
});

const pinList = connectionOf(PinType);

builder.objectField(ScenarioType, 'pins', (t) =>
  pinList(
    t,
    'In the order that they were added.',
    async ({ id }, { load }, { kind }) =>
      (await load.pinsOf(id)).filter((pin) => passes(kind, pin.kind)),
    { kind: t.arg({ type: PinKind, description: 'Only pins of this kind.' }) },
  ),
);
