import { cursorAt } from '../../../src/planning/scenarios/watch.js';
import {
  BRANCH_PLANNERS,
  LIBRARY_PLANNERS,
  mutation,
  type Row,
  type World,
} from '../../support/rights.js';

const edits = [{ kind: 'REMOVE', lenderKey: 'cabin' }];

const atInn = async ({ idOf }: World) => ({
  kind: 'HOTEL',
  runId: await idOf('run', 'long'),
  hotelId: await idOf('hotel', 'inn'),
});

async function pin(world: World) {
  const data = { scenarioId: world.scenarioId, ...(await atInn(world)), night: 1, position: 0 };
  return { pinId: (await world.db.pin.create({ data })).id, expectedVersion: 1 };
}

export const rows: Row[] = [
  mutation('planEdit', LIBRARY_PLANNERS, ({ planId }) => ({ planId, edits })),
  mutation('planAdopt', LIBRARY_PLANNERS, ({ planId }) => ({ planId })),
  mutation('workingPlanEdit', LIBRARY_PLANNERS, async ({ roles, planId, scenarioId }) => {
    await roles.operator.client.change('planAdopt', { planId });
    return { scenarioId, expectedVersion: 1, edits };
  }),
  mutation('pinCreate', LIBRARY_PLANNERS, async (world) => ({
    scenarioId: world.scenarioId,
    ...(await atInn(world)),
  })),
  mutation('pinReplace', LIBRARY_PLANNERS, async (world) => ({
    ...(await pin(world)),
    ...(await atInn(world)),
  })),
  mutation('pinDelete', LIBRARY_PLANNERS, pin),
  mutation('calendarApply', BRANCH_PLANNERS, async ({ db, scenarioId, idOf }) => ({
    scenarioId,
    expectedCursor: cursorAt(
      scenarioId,
      (await db.scenario.findUniqueOrThrow({ where: { id: scenarioId } })).revision,
    ),
    vehicles: [
      { vehicleId: await idOf('vehicle', 'bus'), weekdays: [1, 2], runs: [{ count: 2, days: 1 }] },
    ],
  })),
];
