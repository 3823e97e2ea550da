import { graphql, USER_ERROR, WARNING } from './graphql';

export const REPORT_VISIT = graphql(
  `
    mutation VisitReport($input: VisitReportInput!) {
      payload: visitReport(input: $input) {
        warnings {
          ...Warning
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR, WARNING],
);
