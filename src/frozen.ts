import type { Problem } from '../solver/index.js';

/** An entity as it was when a plan was made or published. */
export interface Frozen {
  key: string;
  name: string;
  latitude?: number;
  longitude?: number;
}

export function finderOf(
  problem: Pick<Problem, 'places'>,
  entities: { id: string; name?: string; place?: string }[],
): (key: string) => Frozen {
  const places = new Map(problem.places.map((place) => [place.id, place]));
  const byKey = new Map(entities.map((entity) => [entity.id, entity]));
  return (key) => {
    const entity = byKey.get(key);
    const place = entity?.place === undefined ? undefined : places.get(entity.place);
    return { key, name: entity?.name ?? key, latitude: place?.lat, longitude: place?.lon };
  };
}
