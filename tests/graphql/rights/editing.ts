import { randomUUID } from 'node:crypto';
import { valleyProblem } from '../../support/problems.js';
import {
  ADMINISTRATORS,
  BRANCH_PLANNERS,
  COUNTY_PLANNERS,
  LIBRARY_PLANNERS,
  MEMBERS,
  mutation,
  PLANNERS,
  SIGNED_IN,
  type Row,
  type World,
} from '../../support/rights.js';

/** A new row, made by the operator. */
async function create({ roles, scenarioId }: World, noun: string, fields: object) {
  const input = { scenarioId, ...fields };
  const payload = await roles.operator.client.change(`${noun}Create`, input, `${noun} { id }`);
  return payload[noun].id;
}

const keyed = (fields = {}) => ({ key: randomUUID(), ...fields });
const atPlace = async ({ idOf }: World, fields = {}) =>
  keyed({ placeId: await idOf('place', 'km3'), ...fields });
const lender = (world: World, fields = {}) => atPlace(world, { durationMinutes: 5, ...fields });
const vehicle = async ({ idOf }: World) => keyed({ depotId: await idOf('depot', 'branch') });

/** Each `fields` makes what one new row needs. */
function lifeOf(noun: string, may: string[], fields: Row['args'], about?: string): Row[] {
  const existing = async (world: World) => ({
    [`${noun}Id`]: await create(world, noun, await fields(world)),
    expectedVersion: 1,
  });
  const fresh = async (world: World) => ({
    scenarioId: world.scenarioId,
    ...(await fields(world)),
  });
  return [
    mutation(`${noun}Create`, may, fresh, about),
    mutation(`${noun}Update`, may, existing, about),
    mutation(`${noun}Delete`, may, existing, about),
  ];
}

async function emptyScenario({ roles, serviceId }: World) {
  const input = { serviceId, name: 'Empty' };
  const { scenario } = await roles.operator.client.change(
    'scenarioCreate',
    input,
    'scenario { id }',
  );
  return { scenarioId: scenario.id, expectedVersion: 1 };
}

async function matrix(world: World) {
  return {
    travelMatrixId: await create(world, 'travelMatrix', { season: randomUUID() }),
    expectedVersion: 1,
  };
}

const branchLender = async (world: World) =>
  lender(world, {
    placeId: await world.idOf('place', 'km8'),
    depotIds: [await world.idOf('depot', 'branch')],
  });

export const rows: Row[] = [
  ...lifeOf('place', PLANNERS, () => keyed()),
  ...lifeOf('depot', COUNTY_PLANNERS, atPlace),
  ...lifeOf('vehicle', BRANCH_PLANNERS, vehicle),
  ...lifeOf('run', BRANCH_PLANNERS, async (world) =>
    keyed({ vehicleId: await create(world, 'vehicle', await vehicle(world)), week: 1, weekday: 1 }),
  ),
  // Only the library has a run of two days, so its hotels are its own once they exist.
  ...lifeOf('hotel', LIBRARY_PLANNERS, atPlace).slice(1),
  ...lifeOf('hotel', PLANNERS, atPlace).slice(0, 1),
  ...lifeOf('lender', BRANCH_PLANNERS, branchLender, 'that only the branch may serve'),
  ...lifeOf('lender', PLANNERS, lender, 'that both may serve').slice(1, 2),
  ...lifeOf('alternation', BRANCH_PLANNERS, async (world) => ({
    lenderIds: [
      await create(world, 'lender', await branchLender(world)),
      await world.idOf('lender', 'farm'),
    ],
  })),
  ...lifeOf('separation', BRANCH_PLANNERS, async (world) => ({
    lenderIds: [
      await create(world, 'lender', await branchLender(world)),
      await world.idOf('lender', 'farm'),
    ],
    days: 2,
  })),
  ...lifeOf('group', BRANCH_PLANNERS, async (world) => ({
    lenderIds: [await create(world, 'lender', await branchLender(world))],
    atMost: 1,
    key: randomUUID(),
  })),
  mutation('lenderFallbackCreate', BRANCH_PLANNERS, async (world) => ({
    lenderId: await create(world, 'lender', { ...(await branchLender(world)), everyWeeks: 1 }),
    expectedVersion: 1,
    everyWeeks: 2,
  })),
  mutation('lenderBulkUpdate', BRANCH_PLANNERS, async (world) => ({
    scenarioId: world.scenarioId,
    updates: [
      { lenderId: await create(world, 'lender', await branchLender(world)), expectedVersion: 1 },
    ],
  })),
  mutation('lenderContactErase', PLANNERS, async ({ idOf }) => ({
    lenderId: await idOf('lender', 'farm'),
  })),

  mutation('travelMatrixCreate', PLANNERS, ({ scenarioId }) => ({
    scenarioId,
    season: randomUUID(),
  })),
  mutation('travelMatrixUpdate', LIBRARY_PLANNERS, async (world) => ({
    ...(await matrix(world)),
    drives: [
      {
        fromPlaceId: await world.idOf('place', 'km0'),
        toPlaceId: await world.idOf('place', 'km1'),
      },
    ],
  })),
  mutation('travelMatrixDelete', COUNTY_PLANNERS, matrix),

  mutation('scenarioImport', PLANNERS, ({ serviceId }) => ({
    serviceId,
    problem: valleyProblem(),
  })),
  mutation('scenarioCreate', PLANNERS, ({ serviceId }) => ({ serviceId, name: 'New' })),
  mutation('scenarioCopy', PLANNERS, async (world) => ({
    scenarioId: (await emptyScenario(world)).scenarioId,
    name: 'Copy',
  })),
  mutation('scenarioUpdate', COUNTY_PLANNERS, emptyScenario),
  mutation('scenarioDelete', COUNTY_PLANNERS, emptyScenario),
  {
    field: 'Subscription.scenarioChanged',
    may: MEMBERS,
    async args(world) {
      const { roles, scenarioId } = world;
      const { scenario } = await roles.operator.client.ask(
        `{ scenario(id: "${scenarioId}") { changeCursor } }`,
      );
      await create(world, 'place', keyed());
      return { scenarioId, after: scenario.changeCursor };
    },
  },

  mutation('serviceCreate', SIGNED_IN, () => ({ name: 'Mine' })),
  mutation('serviceUpdate', ADMINISTRATORS, async ({ db, serviceId }) => ({
    serviceId,
    expectedVersion: (await db.service.findUnique({ where: { id: serviceId } })).version,
  })),
  mutation('serviceDelete', ADMINISTRATORS, async ({ roles, serviceId, scenarioId }) => {
    await roles.operator.client.change('scenarioDelete', { scenarioId, expectedVersion: 1 });
    return { serviceId, expectedVersion: 1 };
  }),
];
