// Events hold ids and keys. A reader wants names.
import { graphql } from '../../../api/graphql';
import { ask } from '../../../api/request';
import { readPublishedNames, type PublishedNames } from '../published-names';
import { textIn, type AuditEvent } from './event';

const ROWS = graphql(`
  query RowNames($id: ID!, $places: String, $lenders: String, $runs: String) {
    scenario(id: $id) {
      id
      name
      places(first: 1000, after: $places) {
        nodes {
          id
          name
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
      lenders(first: 1000, after: $lenders) {
        nodes {
          id
          key
          name
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
      runs(first: 1000, after: $runs) {
        nodes {
          id
          key
          name
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
      depots(first: 1000) {
        nodes {
          id
          key
          name
        }
      }
      vehicles(first: 1000) {
        nodes {
          id
          name
        }
      }
      hotels(first: 1000) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

const LAST_ACT = graphql(`
  query NameOfAccount($serviceId: ID!, $accountId: ID!) {
    auditEvents(serviceId: $serviceId, filter: { accountId: $accountId }, first: 1) {
      nodes {
        actorName
      }
    }
  }
`);

/** Each name by its key, and in `any` by its id. What has been deleted is missing. */
export interface Names extends PublishedNames {
  any: Map<string, string>;
}

const distinct = (values: (string | null | undefined)[]): string[] => [
  ...new Set(values.filter((value) => typeof value === 'string')),
];

/** For each event, those of its scenario, or else of the service's cycles and members. */
export async function readNames(
  serviceId: string,
  events: AuditEvent[],
  latestCycleId?: string,
): Promise<(event: AuditEvent) => Names> {
  const namesOf = async (cycleIds: string[]): Promise<Names> => ({
    ...(await readPublishedNames(cycleIds)),
    any: new Map(),
  });
  const cycleIds = distinct([...events.map((event) => textIn(event, 'cycleId')), latestCycleId]);
  const names = await namesOf(cycleIds.reverse());
  // Two scenarios may use one key for different things.
  const byScenario = new Map<string | null, Names>();
  for (const id of distinct(events.map(({ scenarioId }) => scenarioId))) {
    const own = await namesOf([]);
    await addRows(own, id);
    byScenario.set(id, own);
  }

  // A member who has been removed is still named by what they did, if only by joining.
  const ofMembers = events.filter(({ entityType }) => entityType === 'Member');
  for (const accountId of distinct(ofMembers.map((event) => textIn(event, 'accountId')))) {
    const act = (await ask(LAST_ACT, { serviceId, accountId })).auditEvents?.nodes.at(0);
    if (act) names.any.set(accountId, act.actorName);
  }
  return ({ scenarioId }) => byScenario.get(scenarioId) ?? names;
}

type Cursors = Partial<Record<'places' | 'lenders' | 'runs', string | null>>;

async function addRows(names: Names, id: string, cursors: Cursors = {}): Promise<void> {
  const { scenario } = await ask(ROWS, { id, ...cursors });
  if (!scenario) return;
  const { places, lenders, runs, depots, vehicles, hotels } = scenario;
  names.any.set(id, scenario.name);
  for (const { nodes } of [places, lenders, runs, depots, vehicles, hotels]) {
    for (const row of nodes) names.any.set(row.id, row.name);
  }
  for (const { key, name } of lenders.nodes) names.lender.set(key, name);
  for (const { key, name } of runs.nodes) names.run.set(key, name);
  for (const { key, name } of depots.nodes) names.depot.set(key, name);

  if (![places, lenders, runs].some(({ pageInfo }) => pageInfo.hasNextPage)) return;
  await addRows(names, id, {
    places: places.pageInfo.endCursor ?? cursors.places,
    lenders: lenders.pageInfo.endCursor ?? cursors.lenders,
    runs: runs.pageInfo.endCursor ?? cursors.runs,
  });
}
