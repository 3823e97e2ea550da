import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const VEHICLE = graphql(`
  fragment VehicleRow on Vehicle {
    id
    version
    key
    name
    maxDayMinutes
    maxAverageDayMinutes
    maxWeekMinutes
    maxDistanceMetres
    hourCost
    kilometreCost
    dayCost
    standingCost
    hours {
      earliest
      latest
    }
    depot {
      id
      key
    }
  }
`);

export type Vehicle = ResultOf<typeof VEHICLE>;

export const VEHICLES = {
  noun: 'vehicle',
  changesWith: ['Vehicle'],
  list: graphql(
    `
      query VehicleRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: vehicles(first: 1000, after: $after) {
            nodes {
              ...VehicleRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [VEHICLE],
  ),
  create: graphql(
    `
      mutation VehicleRowCreate($input: VehicleCreateInput!) {
        payload: vehicleCreate(input: $input) {
          row: vehicle {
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
      mutation VehicleRowUpdate($input: VehicleUpdateInput!) {
        payload: vehicleUpdate(input: $input) {
          row: vehicle {
            ...VehicleRow
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [VEHICLE, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation VehicleRowDelete($input: VehicleDeleteInput!) {
        payload: vehicleDelete(input: $input) {
          row: vehicle {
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
