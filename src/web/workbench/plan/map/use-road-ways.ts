import { decode } from '@googlemaps/polyline-codec';
import type { LatLngTuple } from 'leaflet';
import { useMemo } from 'react';
import { graphql } from '../../../api/graphql';
import { ask } from '../../../api/request';
import { useData, useLoad } from '../../../api/use-data';
import type { Position } from '../../maps/place-search';
import { useScenario } from '../../shell/scenario';
import type { Day } from '../model/board';
import { wayOf } from './layers';

const SEASONS = graphql(`
  query RoutedSeasons($id: ID!) {
    scenario(id: $id) {
      travelMatrices {
        nodes {
          id
          version
          season
          source
        }
      }
    }
  }
`);

const SHAPES = graphql(`
  query LegShapes($id: ID!, $seasonId: ID!, $legs: [LegEndsInput!]!) {
    scenario(id: $id) {
      travelMatrix(id: $seasonId) {
        shapes(legs: $legs)
      }
    }
  }
`);

const ROUTED = ['OSM', 'OSRM', 'VALHALLA'];
const LEGS_AT_ONCE = 200;

type Leg = [from: LatLngTuple, to: LatLngTuple];

const legsOf = (day: Day): Leg[] =>
  wayOf(day).flatMap((to, index, all): Leg[] => (index > 0 ? [[all[index - 1], to]] : []));

const positionOf = ([latitude, longitude]: LatLngTuple): Position => ({ latitude, longitude });

export interface RoadWays {
  /** Along the roads where they are known, and else in straight lines. */
  of: (day: Day) => LatLngTuple[];
  /** Changes when more of a day's way is known. */
  lookOf: (day: Day) => number;
}

/** The ways of days on a season's roads. After an edit, only the new legs are asked for. */
export function useRoadWays(days: Day[], seasonName: string): RoadWays {
  const { id } = useScenario();
  const season = useData(SEASONS, { id }, { changesWith: ['TravelMatrix'] })
    .data?.scenario?.travelMatrices.nodes.filter(({ source }) => ROUTED.includes(source))
    .find(({ season: name }) => name === seasonName);
  const edition = season && `${season.id} ${season.version}`;
  const kept = useMemo(() => ({ edition, shapes: new Map<string, LatLngTuple[]>() }), [edition]);
  const { shapes } = kept;

  const missing = season ? days.flatMap(legsOf).filter((leg) => !shapes.has(String(leg))) : [];
  const next = missing.slice(0, LEGS_AT_ONCE);
  // Its answer draws the map again, which asks for the next legs.
  useLoad(
    season && next.length > 0 ? `${edition} ${String(next)}` : null,
    async () => {
      const legs = next.map(([from, to]) => ({ from: positionOf(from), to: positionOf(to) }));
      const { scenario } = await ask(SHAPES, { id, seasonId: season?.id ?? '', legs });
      next.forEach((leg, index) =>
        shapes.set(String(leg), decode(scenario?.travelMatrix?.shapes[index] ?? '', 6)),
      );
    },
    { changesWith: [] },
  );

  const shapeOf = (leg: Leg): LatLngTuple[] => shapes.get(String(leg)) ?? [];
  return {
    of: (day) => legsOf(day).flatMap((leg) => [leg[0], ...shapeOf(leg), leg[1]]),
    lookOf: (day) => legsOf(day).reduce((sum, leg) => sum + shapeOf(leg).length, 0),
  };
}
