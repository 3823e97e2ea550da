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

const VEHICLES = graphql(`
  fragment VehiclesOfPlan on Plan {
    runs {
      vehicle {
        key
        name
      }
    }
  }
`);

export const COMPARISON = graphql(
  `
    query Comparison($beforeId: ID!, $afterId: ID!) {
      before: plan(id: $beforeId) {
        elapsedMinutes
        ...VehiclesOfPlan
      }
      after: plan(id: $afterId) {
        elapsedMinutes
        ...VehiclesOfPlan
        comparison(withPlanId: $beforeId) {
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
              elapsedMinutes
            }
            after {
              elapsedMinutes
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
      }
    }
  `,
  [TOTALS, COMPARED_VISIT, VEHICLES],
);

export type Compared = {
  [Side in 'before' | 'after']: NonNullable<ResultOf<typeof COMPARISON>[Side]>;
};
export type ComparedVisit = ResultOf<typeof COMPARED_VISIT>;
