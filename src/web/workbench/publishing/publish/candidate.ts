import { graphql, type ResultOf } from '../../../api/graphql';

export const CANDIDATE = graphql(`
  query PublishingCandidate($id: ID!) {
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
        id
        version
        status
        isCurrent
        elapsedMinutes
        travelIsEstimated
        publishWarnings {
          kind
          lenderKeys
        }
        changesSince {
          message
        }
        violations {
          message
        }
        signOffs {
          depotKey
          actorName
          signedAt
        }
      }
    }
  }
`);

export type Candidate = NonNullable<ResultOf<typeof CANDIDATE>['scenario']>;
export type CandidatePlan = NonNullable<Candidate['workingPlan']>;
export type Depot = Candidate['depots']['nodes'][number];
