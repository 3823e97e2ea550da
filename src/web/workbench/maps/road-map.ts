import { graphql, type ResultOf } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';

const ROAD_MAP = graphql(`
  query RoadMap($id: ID!) {
    service(id: $id) {
      roadMap {
        fileName
        bytes
        digest
        createdBy
        createdAt
        corners {
          latitude
          longitude
        }
      }
    }
  }
`);

export type RoadMap = NonNullable<NonNullable<ResultOf<typeof ROAD_MAP>['service']>['roadMap']>;

export const MAP_TYPES = ['Service', 'RoadMap'];

/** A service's map, if it has one that is ready. */
export const useRoadMap = (id: string | undefined): RoadMap | undefined =>
  useData(ROAD_MAP, id ? { id } : null, { changesWith: MAP_TYPES }).data?.service?.roadMap ??
  undefined;

export const MAP_PLACE = graphql(`
  fragment MapPlace on MapPlace {
    name
    kind
    locality
    municipality
    latitude
    longitude
  }
`);

export type MapPlace = ResultOf<typeof MAP_PLACE>;

export const useMapWords = translated({
  en: {
    credit: 'Map data © OpenStreetMap contributors',
    kinds: {
      SETTLEMENT: 'Town or village',
      SITE: 'Building or stop',
      ADDRESS: 'Address',
      STREET: 'Somewhere on the street',
      POSTCODE: 'Middle of the postcode',
    },
  },
  nb: {
    credit: 'Kartdata © OpenStreetMap-bidragsytere',
    kinds: {
      SETTLEMENT: 'By eller bygd',
      SITE: 'Bygning eller holdeplass',
      ADDRESS: 'Adresse',
      STREET: 'Et sted på veien',
      POSTCODE: 'Midt i postnummeret',
    },
  },
});

/** Such as "Storgata 5, 3550 Gol". */
export function describePlace({ name, locality, municipality }: MapPlace): string {
  const isSaid = !municipality || `${name} ${locality}`.split(' ').includes(municipality);
  return [name, locality, isSaid ? '' : municipality].filter(Boolean).join(', ');
}
