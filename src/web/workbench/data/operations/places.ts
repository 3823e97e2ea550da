import { graphql, USER_ERROR, type ResultOf, type VariablesOf } from '../../../api/graphql';
import { send } from '../../../api/request';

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
          warnings {
            reason
            values
            message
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
          warnings {
            reason
            values
            message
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

const BULK_UPDATE = graphql(
  `
    mutation PlaceBulkUpdate($input: PlaceBulkUpdateInput!) {
      payload: placeBulkUpdate(input: $input) {
        warnings {
          reason
          values
          message
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

/** The most that the API takes at once. */
const UPDATES_AT_ONCE = 1000;

type Outcome = ResultOf<typeof BULK_UPDATE>['payload'];

/** It stops at the first batch that is refused. */
export async function updatePlaces(
  scenarioId: string,
  all: VariablesOf<typeof BULK_UPDATE>['input']['updates'],
): Promise<Outcome> {
  const warnings: Outcome['warnings'] = [];
  for (let first = 0; first < all.length; first += UPDATES_AT_ONCE) {
    const updates = all.slice(first, first + UPDATES_AT_ONCE);
    const { payload } = await send(BULK_UPDATE, { input: { scenarioId, updates } }, ['Place']);
    if (payload.userErrors.length > 0) return payload;
    warnings.push(...payload.warnings);
  }
  return { warnings, userErrors: [] };
}
