import { graphql, type ResultOf } from '../../../api/graphql';
import { ask, everyPage } from '../../../api/request';
import { useLoad, type Loadable } from '../../../api/use-data';

const POSITION = graphql(`
  fragment PositionOnMap on Place {
    key
    latitude
    longitude
  }
`);

const NEXT_PAGE = graphql(`
  fragment NextPlanPage on PageInfo {
    hasNextPage
    endCursor
  }
`);

const LENDERS = graphql(
  `
    query LendersToPlan($id: ID!, $after: String) {
      scenario(id: $id) {
        rows: lenders(first: 1000, after: $after) {
          nodes {
            id
            key
            name
            durationMinutes
            everyWeeks
            optional
            weekdayWindows {
              weekday
              earliest
              latest
            }
            windows {
              earliest
              latest
            }
            place {
              ...PositionOnMap
            }
          }
          pageInfo {
            ...NextPlanPage
          }
        }
      }
    }
  `,
  [POSITION, NEXT_PAGE],
);

const RUNS = graphql(
  `
    query RunsToPlan($id: ID!, $after: String) {
      scenario(id: $id) {
        rows: runs(first: 1000, after: $after) {
          nodes {
            id
            key
            name
            week
            weekday
            days
            hotels {
              key
            }
            vehicle {
              key
              name
              depot {
                key
              }
            }
          }
          pageInfo {
            ...NextPlanPage
          }
        }
      }
    }
  `,
  [NEXT_PAGE],
);

const DEPOTS = graphql(
  `
    query DepotsToPlan($id: ID!, $after: String) {
      scenario(id: $id) {
        rows: depots(after: $after) {
          nodes {
            id
            key
            name
            place {
              ...PositionOnMap
            }
          }
          pageInfo {
            ...NextPlanPage
          }
        }
      }
    }
  `,
  [POSITION, NEXT_PAGE],
);

const HOTELS = graphql(
  `
    query HotelsToPlan($id: ID!, $after: String) {
      scenario(id: $id) {
        rows: hotels(after: $after) {
          nodes {
            id
            key
            name
            place {
              ...PositionOnMap
            }
          }
          pageInfo {
            ...NextPlanPage
          }
        }
      }
    }
  `,
  [POSITION, NEXT_PAGE],
);

type RowOf<Query> =
  ResultOf<Query> extends { scenario: { rows: { nodes: (infer Row)[] } } | null } ? Row : never;

/** What a plan's page needs of the scenario as it stands now. */
export interface ScenarioRows {
  lenders: RowOf<typeof LENDERS>[];
  runs: RowOf<typeof RUNS>[];
  depots: RowOf<typeof DEPOTS>[];
  hotels: RowOf<typeof HOTELS>[];
}

async function readRows(id: string): Promise<ScenarioRows> {
  const [lenders, runs, depots, hotels] = await Promise.all([
    everyPage(async (after) => (await ask(LENDERS, { id, after })).scenario?.rows),
    everyPage(async (after) => (await ask(RUNS, { id, after })).scenario?.rows),
    everyPage(async (after) => (await ask(DEPOTS, { id, after })).scenario?.rows),
    everyPage(async (after) => (await ask(HOTELS, { id, after })).scenario?.rows),
  ]);
  return { lenders, runs, depots, hotels };
}

const ROW_TYPES = ['Scenario', 'Lender', 'Place', 'Run', 'Vehicle', 'Depot', 'Hotel'];

export const useScenarioRows = (scenarioId: string): Loadable<ScenarioRows> =>
  useLoad(scenarioId, () => readRows(scenarioId), { changesWith: ROW_TYPES });
