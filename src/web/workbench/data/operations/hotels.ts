import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const HOTEL = graphql(`
  fragment HotelRow on Hotel {
    id
    version
    key
    name
    maxStays
    cost
    place {
      id
      name
      municipality
    }
  }
`);

export type Hotel = ResultOf<typeof HOTEL>;

export const HOTELS = {
  noun: 'hotel',
  changesWith: ['Hotel', 'Place'],
  list: graphql(
    `
      query HotelRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: hotels(first: 1000, after: $after) {
            nodes {
              ...HotelRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [HOTEL],
  ),
  create: graphql(
    `
      mutation HotelRowCreate($input: HotelCreateInput!) {
        payload: hotelCreate(input: $input) {
          row: hotel {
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
      mutation HotelRowUpdate($input: HotelUpdateInput!) {
        payload: hotelUpdate(input: $input) {
          row: hotel {
            ...HotelRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [HOTEL, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation HotelRowDelete($input: HotelDeleteInput!) {
        payload: hotelDelete(input: $input) {
          row: hotel {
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
