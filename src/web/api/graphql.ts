import { initGraphQLTada, type ResultOf } from 'gql.tada';
import type { introspection } from './schema-types';

/** Types an operation from schema.graphql. The build writes `schema-types`. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: {
    ID: string;
    Money: number;
    ClockTime: string;
    Date: string;
    DateTime: string;
    JSON: unknown;
  };
}>();

export type { ResultOf, VariablesOf } from 'gql.tada';

export const USER_ERROR = graphql(`
  fragment UserError on UserError {
    code
    reason
    values
    message
    field
  }
`);

export const WARNING = graphql(`
  fragment Warning on Warning {
    reason
    values
    message
  }
`);

export type Warning = ResultOf<typeof WARNING>;

export type UserError = ResultOf<typeof USER_ERROR>;
