import type { TadaDocumentNode } from 'gql.tada';
import { graphql, type ResultOf } from '../../api/graphql';
import { send } from '../../api/request';
import { reworded } from '../../api/reword';
import { currentLanguage, translated } from '../../language/language';
import { word } from '../../reasons/wording';
import { FILE_FAULT, type Fault } from '../importing/file/faults';

const SEASON = graphql(`
  fragment SeasonRow on TravelMatrix {
    id
    version
    season
    source
    isEstimated
    hasDistances
    driving {
      busHeight
      busWidth
      busLength
      busWeight
      speedFactor
      closedRoads {
        name
        points {
          latitude
          longitude
        }
      }
    }
    estimatedPlaces(first: 5) {
      totalCount
      nodes {
        name
      }
    }
    corrections(first: 0) {
      totalCount
    }
    roads(first: 0) {
      totalCount
    }
  }
`);

/** What a season's times change with. An imported workbook is told of as the scenario. */
export const SEASON_TYPES = ['TravelMatrix', 'Place', 'Scenario'];

export const SEASONS = {
  noun: 'travelMatrix',
  changesWith: SEASON_TYPES,
  list: graphql(
    `
      query SeasonRows($id: ID!, $after: String) {
        scenario(id: $id) {
          rows: travelMatrices(after: $after) {
            nodes {
              ...SeasonRow
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    `,
    [SEASON],
  ),
};

export const SEASON_CHANGE = graphql(
  `
    fragment SeasonChange on TravelMatrixPayload {
      travelMatrix {
        version
      }
      warnings {
        reason
        values
        message
      }
      userErrors {
        ...FileFault
      }
    }
  `,
  [FILE_FAULT],
);

export const UPDATE = graphql(
  `
    mutation SeasonUpdate($input: TravelMatrixUpdateInput!) {
      payload: travelMatrixUpdate(input: $input) {
        ...SeasonChange
      }
    }
  `,
  [SEASON_CHANGE],
);

export type Season = ResultOf<typeof SEASON>;

export const useSourceNames = translated<Record<Season['source'], string>>({
  en: {
    MATRIX: 'A table of times',
    ROADS: 'Shortest ways over its roads',
    OSRM: 'Routing service (OSRM)',
    VALHALLA: 'Routing service (Valhalla)',
    OSM: 'The roads of the map',
    ESTIMATE: 'Straight lines between coordinates',
  },
  nb: {
    MATRIX: 'En tabell med kjøretider',
    ROADS: 'Raskeste vei i veinettet',
    OSRM: 'Rutetjeneste (OSRM)',
    VALHALLA: 'Rutetjeneste (Valhalla)',
    OSM: 'Veiene i kartet',
    ESTIMATE: 'Luftlinje mellom koordinater',
  },
});

export const REFUSALS = {
  en: {
    CONFLICT: 'Someone else has just changed this. Look at it as it now is, and try again.',
    FORBIDDEN: 'Your role or your depots do not allow this change.',
  },
  nb: {
    CONFLICT: 'Noen andre har nettopp endret dette. Se hvordan det er nå, og prøv igjen.',
    FORBIDDEN: 'Rollen eller basene dine gir ikke rett til denne endringen.',
  },
};

/** By id, as the last answer gave it, so that a quick second change does not clash with the first. */
const versions = new Map<string, number>();

export interface Changed {
  userErrors: Fault[];
  warnings: string[];
}

export async function changeSeason<Input>(
  mutation: TadaDocumentNode<{ payload: ResultOf<typeof SEASON_CHANGE> }, { input: Input }>,
  { id, version }: Pick<Season, 'id' | 'version'>,
  change: NoInfer<Omit<Input, 'travelMatrixId' | 'expectedVersion'>>,
): Promise<Changed> {
  const expectedVersion = Math.max(version, versions.get(id) ?? 0);
  const input = { ...change, travelMatrixId: id, expectedVersion } as Input;
  const { payload } = await send(mutation, { input }, ['TravelMatrix', 'Scenario']);
  if (payload.travelMatrix) versions.set(id, payload.travelMatrix.version);
  const warnings = payload.warnings.map((warning) => word(warning));
  return { ...reworded(payload, REFUSALS[currentLanguage()]), warnings };
}
