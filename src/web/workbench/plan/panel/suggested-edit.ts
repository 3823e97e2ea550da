import { graphql } from '../../../api/graphql';

/** An edit that the server suggests, in the shape that it takes back. */
export const SUGGESTED_EDIT = graphql(`
  fragment SuggestedEdit on PlanEdit {
    kind
    lenderKey
    runKey
    day
    position
    lenderKeys
    night
    hotelKey
  }
`);
