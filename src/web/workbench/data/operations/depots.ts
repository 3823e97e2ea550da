import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const DEPOT = graphql(`
  fragment DepotRow on Depot {
    id
    version
    key
    name
    place {
      id
      name
      municipality
    }
  }
`);

export type Depot = ResultOf<typeof DEPOT>;

export const DEPOTS = {
  noun: 'depot',
  changesWith: ['Depot', 'Place'],
  list: graphql(
    `
      query DepotRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: depots(first: 1000, after: $after) {
            nodes {
              ...DepotRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [DEPOT],
  ),
  create: graphql(
    `
      mutation DepotRowCreate($input: DepotCreateInput!) {
        payload: depotCreate(input: $input) {
          row: depot {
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
      mutation DepotRowUpdate($input: DepotUpdateInput!) {
        payload: depotUpdate(input: $input) {
          row: depot {
            ...DepotRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [DEPOT, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation DepotRowDelete($input: DepotDeleteInput!) {
        payload: depotDelete(input: $input) {
          row: depot {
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
