import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const RUN = graphql(`
  fragment RunRow on Run {
    id
    version
    key
    name
    week
    weekday
    days
    optional
    travelDays
    maxDayMinutes
    hours {
      earliest
      latest
    }
    vehicle {
      id
      depot {
        id
        key
      }
    }
    hotels {
      id
    }
  }
`);

export type Run = ResultOf<typeof RUN>;

export const RUNS = {
  noun: 'run',
  changesWith: ['Run', 'Vehicle'],
  list: graphql(
    `
      query RunRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: runs(first: 1000, after: $after) {
            nodes {
              ...RunRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [RUN],
  ),
  create: graphql(
    `
      mutation RunRowCreate($input: RunCreateInput!) {
        payload: runCreate(input: $input) {
          row: run {
            id
            version
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [USER_ERROR],
  ),
  update: graphql(
    `
      mutation RunRowUpdate($input: RunUpdateInput!) {
        payload: runUpdate(input: $input) {
          row: run {
            ...RunRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [RUN, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation RunRowDelete($input: RunDeleteInput!) {
        payload: runDelete(input: $input) {
          row: run {
            id
            version
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [USER_ERROR],
  ),
};
