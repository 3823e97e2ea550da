import { OPERATOR } from '../../../src/planning/actor.js';
import { createFeed } from '../../../src/planning/exporting/private-feeds.js';
import { publish } from '../../support/published.js';
import { LIBRARY_PLANNERS, mutation, type Row, type World } from '../../support/rights.js';

async function feedOfVan({ db, planId, serviceId }: World) {
  const isPublished = (await db.publishedCycle.count({ where: { serviceId } })) > 0;
  if (!isPublished) await publish(db, planId, '2150-01-05');
  return { serviceId, name: 'Driver', vehicleKey: 'van' };
}

export const rows: Row[] = [
  mutation('calendarFeedCreate', LIBRARY_PLANNERS, feedOfVan),
  mutation('calendarFeedRevoke', LIBRARY_PLANNERS, async (world) => ({
    calendarFeedId: (await createFeed(world.db, OPERATOR, await feedOfVan(world))).id,
  })),
  mutation('calendarFeedHandOver', LIBRARY_PLANNERS, async (world) => ({
    calendarFeedId: (await createFeed(world.db, OPERATOR, await feedOfVan(world))).id,
    memberId: world.roles.planner.memberId,
  })),
];
