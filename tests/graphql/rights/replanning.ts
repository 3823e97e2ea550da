import { mutation, PLANNERS, type Row } from '../../support/rights.js';

export const rows: Row[] = [
  mutation('planEdit', PLANNERS, ({ planId }) => ({
    planId,
    edits: [{ kind: 'REMOVE', lenderKey: 'cabin' }],
  })),
  mutation('pinCreate', PLANNERS, async ({ scenarioId, idOf }) => ({
    scenarioId,
    kind: 'HOTEL',
    runId: await idOf('run', 'long'),
    hotelId: await idOf('hotel', 'inn'),
  })),
  mutation('pinDelete', PLANNERS, async ({ db, scenarioId, idOf }) => {
    const data = { scenarioId, kind: 'RUN', runId: await idOf('run', 'spare'), position: 0 };
    return { pinId: (await db.pin.create({ data })).id };
  }),
  mutation('calendarApply', PLANNERS, async ({ scenarioId, idOf }) => ({
    scenarioId,
    vehicles: [
      { vehicleId: await idOf('vehicle', 'bus'), weekdays: [1, 2], runs: [{ count: 2, days: 1 }] },
    ],
  })),
];
