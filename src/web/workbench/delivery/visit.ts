import { graphql, type ResultOf } from '../../api/graphql';

export const REPORTED_VISIT = graphql(`
  fragment ReportedVisit on DatedVisit {
    cycleId
    runKey
    plannedDate
    date
    start
    delivery
    lender {
      key
      name
    }
    depot {
      key
    }
    vehicle {
      name
    }
    report {
      outcome
      visitors
      cause
      reportedBy
    }
    reports {
      id
      outcome
      visitors
      cause
      reportedAt
      reportedBy
    }
  }
`);

export type Visit = ResultOf<typeof REPORTED_VISIT>;
