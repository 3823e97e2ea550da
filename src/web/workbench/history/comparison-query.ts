import { graphql, type ResultOf } from '../../api/graphql';
import { TOTALS } from '../plan/model/plan-query';

const COMPARED_VISIT = graphql(`
  fragment ComparedVisit on ComparedVisit {
    week
    weekday
    start
    vehicleKey
  }
`);

const COMPARED_PLAN = graphql(`
  fragment ComparedPlan on Plan {
    origin
    version
    createdAt
    createdBy
    elapsedMinutes
    scenarioId
    currency
    standingCost
    travelIsEstimated
    runs {
      vehicle {
        key
        name
      }
    }
  }
`);

const DIFFERENCES = graphql(
  `
    fragment Differences on PlanComparison {
      prizeChange
      sharedVisits
      change {
        ...Totals
      }
      depots {
        depot {
          key
          name
        }
        before {
          ...Totals
        }
        after {
          ...Totals
        }
        change {
          ...Totals
        }
      }
      gained {
        name
      }
      lost {
        name
      }
      otherFrequency {
        name
      }
      moved {
        lender {
          name
        }
        before {
          ...ComparedVisit
        }
        after {
          ...ComparedVisit
        }
      }
    }
  `,
  [TOTALS, COMPARED_VISIT],
);

export const COMPARISON = graphql(
  `
    query Comparison($beforeId: ID!, $afterId: ID!, $isAdopting: Boolean!, $replaces: Int) {
      before: plan(id: $beforeId) {
        ...ComparedPlan
      }
      after: plan(id: $afterId) {
        ...ComparedPlan
        comparison(withPlanId: $beforeId) @skip(if: $isAdopting) {
          ...Differences
        }
        adoptionPreview(expectedVersion: $replaces) @include(if: $isAdopting) {
          elapsedMinutes
          comparison {
            ...Differences
          }
        }
      }
    }
  `,
  [COMPARED_PLAN, DIFFERENCES],
);

export type ComparedPlan = ResultOf<typeof COMPARED_PLAN>;
export interface Compared {
  before: ComparedPlan;
  after: ComparedPlan & { comparison: ResultOf<typeof DIFFERENCES> };
}
export type ComparedVisit = ResultOf<typeof COMPARED_VISIT>;
