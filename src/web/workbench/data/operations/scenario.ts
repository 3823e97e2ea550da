import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';

const RULES = graphql(`
  fragment ScenarioRules on Scenario {
    id
    version
    name
    weeks
    monthly
    dayStart
    dayEnd
    periodMinutes
    breakMinutes
    breakToleranceMinutes
    breakWindow {
      earliest
      latest
    }
    breakIfLongerThanMinutes
    breakPlaceKeys
    currency
    maxCost
  }
`);

export type Rules = ResultOf<typeof RULES>;

export const SCENARIOS = {
  noun: 'scenario',
  update: graphql(
    `
      mutation ScenarioRulesUpdate($input: ScenarioUpdateInput!) {
        payload: scenarioUpdate(input: $input) {
          row: scenario {
            ...ScenarioRules
          }
          userErrors {
            ...UserError
          }
        }
      }
    `,
    [RULES, USER_ERROR],
  ),
  remove: graphql(
    `
      mutation ScenarioRulesDelete($input: ScenarioDeleteInput!) {
        payload: scenarioDelete(input: $input) {
          row: scenario {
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
  copy: graphql(
    `
      mutation ScenarioWhatIf($input: ScenarioCopyInput!) {
        scenarioCopy(input: $input) {
          scenario {
            id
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
