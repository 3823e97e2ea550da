import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const ALTERNATION = graphql(`
  fragment AlternationRow on Alternation {
    id
    version
    lenders {
      id
      name
    }
  }
`);

export type Alternation = ResultOf<typeof ALTERNATION>;

export const ALTERNATIONS = {
  noun: 'alternation',
  changesWith: ['Alternation', 'Lender'],
  list: graphql(
    `
      query AlternationRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: alternations(first: 1000, after: $after) {
            nodes {
              ...AlternationRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [ALTERNATION],
  ),
  create: graphql(
    `
      mutation AlternationRowCreate($input: AlternationCreateInput!) {
        payload: alternationCreate(input: $input) {
          row: alternation {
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
      mutation AlternationRowUpdate($input: AlternationUpdateInput!) {
        payload: alternationUpdate(input: $input) {
          row: alternation {
            ...AlternationRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [ALTERNATION, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation AlternationRowDelete($input: AlternationDeleteInput!) {
        payload: alternationDelete(input: $input) {
          row: alternation {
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
