import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const SEPARATION = graphql(`
  fragment SeparationRow on Separation {
    id
    version
    days
    lenders {
      id
      name
    }
  }
`);

export type Separation = ResultOf<typeof SEPARATION>;

export const SEPARATIONS = {
  noun: 'separation',
  changesWith: ['Separation', 'Lender'],
  list: graphql(
    `
      query SeparationRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: separations(first: 1000, after: $after) {
            nodes {
              ...SeparationRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [SEPARATION],
  ),
  create: graphql(
    `
      mutation SeparationRowCreate($input: SeparationCreateInput!) {
        payload: separationCreate(input: $input) {
          row: separation {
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
      mutation SeparationRowUpdate($input: SeparationUpdateInput!) {
        payload: separationUpdate(input: $input) {
          row: separation {
            ...SeparationRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [SEPARATION, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation SeparationRowDelete($input: SeparationDeleteInput!) {
        payload: separationDelete(input: $input) {
          row: separation {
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
