import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const LENDER = graphql(`
  fragment LenderRow on Lender {
    id
    version
    key
    name
    place {
      id
      name
      municipality
    }
    durationMinutes
    everyWeeks
    optional
    prize
    visitors
    worth
    public
    isHidden
    windows {
      earliest
      latest
    }
    weekdays
    weekdayWindows {
      weekday
      earliest
      latest
    }
    vehicles {
      id
    }
    depots {
      id
    }
    runs {
      id
    }
    contact {
      person
      phone
      note
      address
    }
  }
`);

export type Lender = ResultOf<typeof LENDER>;

export const LENDERS = {
  noun: 'lender',
  changesWith: ['Lender', 'Place'],
  list: graphql(
    `
      query LenderRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: lenders(first: 1000, after: $after) {
            nodes {
              ...LenderRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [LENDER],
  ),
  create: graphql(
    `
      mutation LenderRowCreate($input: LenderCreateInput!) {
        payload: lenderCreate(input: $input) {
          warnings {
            reason
            values
            message
          }
          row: lender {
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
      mutation LenderRowUpdate($input: LenderUpdateInput!) {
        payload: lenderUpdate(input: $input) {
          warnings {
            reason
            values
            message
          }
          row: lender {
            ...LenderRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [LENDER, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation LenderRowDelete($input: LenderDeleteInput!) {
        payload: lenderDelete(input: $input) {
          row: lender {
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
  updateMany: graphql(
    `
      mutation LenderRowsUpdate($input: LenderBulkUpdateInput!) {
        lenderBulkUpdate(input: $input) {
          lenders {
            ...LenderRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [LENDER, USER_ERROR],
  ),
  addFallback: graphql(
    `
      mutation LenderRowFallback($input: LenderFallbackCreateInput!) {
        lenderFallbackCreate(input: $input) {
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [USER_ERROR],
  ),
  eraseContact: graphql(
    `
      mutation LenderRowContactErase($lenderId: ID!) {
        lenderContactErase(input: { lenderId: $lenderId }) {
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [USER_ERROR],
  ),
};
