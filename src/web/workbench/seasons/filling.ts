import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { MAP_TYPES } from '../maps/road-map';
import { useService } from '../shell/service';
import { SEASON_CHANGE, type Season } from './season';

export const REFRESH = graphql(
  `
    mutation SeasonRefresh($input: TravelMatrixRefreshInput!) {
      payload: travelMatrixRefresh(input: $input) {
        ...SeasonChange
      }
    }
  `,
  [SEASON_CHANGE],
);

export const IMPORT = graphql(
  `
    mutation SeasonImport($input: TravelMatrixImportInput!) {
      payload: travelMatrixImport(input: $input) {
        ...SeasonChange
      }
    }
  `,
  [SEASON_CHANGE],
);

const SOURCES = graphql(`
  query TravelSources($serviceId: ID!) {
    travelSources(serviceId: $serviceId)
  }
`);

/** What a season's times can be worked out from, with no file. */
export function useSourcesOf({ roads }: Season): Season['source'][] {
  const offered =
    useData(SOURCES, { serviceId: useService().id }, { changesWith: MAP_TYPES }).data
      ?.travelSources ?? [];
  return offered.filter(
    (source) => source !== 'MATRIX' && (source !== 'ROADS' || roads.totalCount > 0),
  );
}
