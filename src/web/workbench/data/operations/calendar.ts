import { graphql, USER_ERROR, type VariablesOf } from '../../../api/graphql';

export const CALENDAR_PROPOSAL = graphql(`
  query CalendarPreview($id: ID!, $vehicles: [VehicleRunsInput!]!, $everyWeeks: Int) {
    scenario(id: $id) {
      changeCursor
      calendarProposal(vehicles: $vehicles, everyWeeks: $everyWeeks) {
        linkedDays
        runs {
          week
          weekday
          days
          vehicle {
            id
          }
        }
      }
    }
  }
`);

export type VehicleRuns = VariablesOf<typeof CALENDAR_PROPOSAL>['vehicles'][number];

export const CALENDAR_APPLY = graphql(
  `
    mutation CalendarLayOut($input: CalendarApplyInput!) {
      calendarApply(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);
