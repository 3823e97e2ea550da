import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const PLACE = graphql(`
  fragment PlaceRow on Place {
    id
    version
    key
    name
    latitude
    longitude
    municipality
  }
`);

export type Place = ResultOf<typeof PLACE>;

export const PLACES = {
  noun: 'place',
  changesWith: ['Place'],
  list: graphql(
    `
      query PlaceRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: places(first: 1000, after: $after) {
            nodes {
              ...PlaceRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [PLACE],
  ),
  create: graphql(
    `
      mutation PlaceRowCreate($input: PlaceCreateInput!) {
        payload: placeCreate(input: $input) {
          row: place {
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
      mutation PlaceRowUpdate($input: PlaceUpdateInput!) {
        payload: placeUpdate(input: $input) {
          row: place {
            ...PlaceRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [PLACE, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation PlaceRowDelete($input: PlaceDeleteInput!) {
        payload: placeDelete(input: $input) {
          row: place {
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
