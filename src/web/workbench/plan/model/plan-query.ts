import { graphql, type ResultOf } from '../../../api/graphql';

export const TOTALS = graphql(`
  fragment Totals on TimeTotals {
    elapsedMinutes
    drivingMinutes
    serviceMinutes
    breakMinutes
    idleMinutes
    distanceMetres
    cost
  }
`);

export const VIOLATION = graphql(`
  fragment Violation on Violation {
    rule
    reason
    values
    message
    runKey
    day
    lenderKey
  }
`);

export const PLAN_IN_FULL = graphql(
  `
    fragment PlanInFull on Plan {
      id
      version
      status
      origin
      season
      travelIsEstimated
      prize
      elapsedMinutes
      distanceMetres
      cost
      maxCost
      totals {
        ...Totals
      }
      bound {
        prizeGap
        elapsedGapMinutes
        costGap
      }
      violations {
        ...Violation
      }
      unserved {
        reason
        servedAs {
          key
        }
        lender {
          key
          name
          latitude
          longitude
        }
      }
      runs {
        key
        name
        vehicle {
          key
          name
        }
        depot {
          key
          name
          latitude
          longitude
        }
        days {
          week
          weekday
          start
          end
          lastDrivingMinutes
          lastDrivingMetres
          totals {
            elapsedMinutes
            distanceMetres
            cost
          }
          break {
            start
            end
          }
          hotel {
            key
            name
            latitude
            longitude
          }
          visits {
            start
            end
            arrival
            drivingMinutes
            drivingMetres
            breakAfter
            lender {
              key
              name
              latitude
              longitude
            }
          }
        }
      }
    }
  `,
  [TOTALS, VIOLATION],
);

export const PLAN = graphql(
  `
    query PlanInFull($id: ID!) {
      plan(id: $id) {
        ...PlanInFull
      }
    }
  `,
  [PLAN_IN_FULL],
);

export type Plan = ResultOf<typeof PLAN_IN_FULL>;
export type PlanDay = Plan['runs'][number]['days'][number];
export type Visit = PlanDay['visits'][number];
export type Violation = ResultOf<typeof VIOLATION>;
export type Totals = ResultOf<typeof TOTALS>;

/** A lender, depot or hotel, with its position if it has one. */
export type Site = Visit['lender'];
