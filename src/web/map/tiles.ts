import { graphql, type ResultOf } from '../api/graphql';

export const MAP_TILES = graphql(`
  fragment MapTiles on MapTiles {
    url
    credit
    creditUrl
    isOnByDefault
  }
`);

export type MapTiles = ResultOf<typeof MAP_TILES>;
