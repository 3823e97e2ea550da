/** One point closes the road that it lies on. Three or more close every road in the area that they bound. */
export type ClosedRoad = { name: string; points: { lat: number; lon: number }[] };

/** How a map is driven. The bus is in metres and tonnes. */
export interface Driving {
  busHeight: number;
  busWidth: number;
  busLength: number;
  busWeight: number;
  /** 0.9 drives a tenth slower than the map's speeds. */
  speedFactor: number;
  closedRoads: ClosedRoad[];
}

export type DrivingFigure = Exclude<keyof Driving, 'closedRoads'>;

/** The usual values are a large bookmobile's. */
export const DRIVING_FIGURES: Record<DrivingFigure, Record<'usual' | 'least' | 'most', number>> = {
  busHeight: { usual: 3.5, least: 1, most: 10 },
  busWidth: { usual: 2.55, least: 1, most: 10 },
  busLength: { usual: 10, least: 1, most: 50 },
  busWeight: { usual: 12, least: 1, most: 100 },
  speedFactor: { usual: 1, least: 0.2, most: 2 },
};

export const MOST_CLOSED_ROADS = 200;
export const MOST_CORNERS = 100;

export type GivenDriving = { [Field in keyof Driving]?: Driving[Field] | null };

/** With the usual value for each that is not given. */
export function drivingOf(given: GivenDriving = {}): Driving {
  const figures = Object.entries(DRIVING_FIGURES).map(([name, { usual }]) => [
    name,
    given[name as DrivingFigure] ?? usual,
  ]);
  return { ...Object.fromEntries(figures), closedRoads: given.closedRoads ?? [] } as Driving;
}
