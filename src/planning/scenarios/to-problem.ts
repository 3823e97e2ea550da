import type { Problem } from '../../../solver/index.js';
import { problemOfDocument } from '../../files/document/to-problem.js';
import type { ScenarioContents } from './contents.js';
import { documentOf } from './rows.js';

export function problemOf(rows: ScenarioContents): Problem {
  const { id, places, travel, distances, estimatedIds } = rows;
  const estimated = places.filter((place) => estimatedIds.has(place.id));
  return problemOfDocument(documentOf({ rows }), {
    travel,
    distances,
    travelIsEstimated: estimatedIds.has(id),
    estimatedKeys: new Set(estimated.map(({ key }) => key)),
  });
}
