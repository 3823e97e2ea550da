import { graphql, type ResultOf } from '../../../api/graphql';

export const PUBLISH_WARNING = graphql(`
  fragment PublishWarning on PublishWarning {
    reason: kind
    values
    message
  }
`);

const PLAN = graphql(
  `
    fragment CandidatePlan on Plan {
      id
      version
      origin
      status
      isCurrent
      elapsedMinutes
      distanceMetres
      cost
      travelIsEstimated
      publishWarnings {
        ...PublishWarning
      }
      changesSince {
        reason
        values
        message
      }
      violations {
        reason
        values
        message
      }
      signOffs {
        depotKey
        actorName
        signedAt
      }
    }
  `,
  [PUBLISH_WARNING],
);

export const CANDIDATE = graphql(
  `
    query PublishingCandidate($id: ID!, $isPrinted: Boolean!) {
      scenario(id: $id) {
        depots {
          nodes {
            key
            name
          }
        }
        lenders(first: 0) {
          totalCount
        }
        publicLenders: lenders(first: 0, public: true) {
          totalCount
        }
        workingPlan {
          ...CandidatePlan
        }
        baseline {
          fileName
          weekOneOn
          exceptions {
            date
            lenderKeys
          }
          printedPlan @include(if: $isPrinted) {
            ...CandidatePlan
          }
        }
      }
    }
  `,
  [PLAN],
);

export type Candidate = NonNullable<ResultOf<typeof CANDIDATE>['scenario']>;
export type CandidatePlan = ResultOf<typeof PLAN>;
export type Depot = Candidate['depots']['nodes'][number];
export type PublishWarning = ResultOf<typeof PUBLISH_WARNING>;
