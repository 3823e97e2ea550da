import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const GROUP = graphql(`
  fragment GroupRow on Group {
    id
    version
    key
    name
    municipality
    size
    atLeast
    atMost
    lenders {
      id
    }
  }
`);

export type Group = ResultOf<typeof GROUP>;

export const GROUPS = {
  noun: 'group',
  changesWith: ['Group', 'Lender', 'Place'],
  list: graphql(
    `
      query GroupRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: groups(first: 1000, after: $after) {
            nodes {
              ...GroupRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [GROUP],
  ),
  create: graphql(
    `
      mutation GroupRowCreate($input: GroupCreateInput!) {
        payload: groupCreate(input: $input) {
          row: group {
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
      mutation GroupRowUpdate($input: GroupUpdateInput!) {
        payload: groupUpdate(input: $input) {
          row: group {
            ...GroupRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [GROUP, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation GroupRowDelete($input: GroupDeleteInput!) {
        payload: groupDelete(input: $input) {
          row: group {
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
