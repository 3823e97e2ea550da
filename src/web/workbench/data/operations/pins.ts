import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const PIN = graphql(`
  fragment PinRow on Pin {
    id
    version
    kind
    week
    weekday
    start
    night
    lender {
      name
    }
    depot {
      name
    }
    hotel {
      name
    }
    run {
      name
      week
      weekday
    }
  }
`);

export type Pin = ResultOf<typeof PIN>;

export const PINS = {
  noun: 'pin',
  changesWith: ['Pin', 'Lender', 'Depot', 'Hotel', 'Run'],
  list: graphql(
    `
      query PinRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: pins(first: 1000, after: $after) {
            nodes {
              ...PinRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [PIN],
  ),
  remove: graphql(
    `
      mutation PinRowDelete($input: PinDeleteInput!) {
        payload: pinDelete(input: $input) {
          row: pin {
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
