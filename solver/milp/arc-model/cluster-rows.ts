import { sum } from '../common/linear-model.js';
import { uses, type ArcModel, type DayVariables } from './variables.js';

const LARGEST_CLUSTER = 8;

/**
 * Implied by (8), but its big-Ms would let the relaxation circle within a village that it never
 * drives to. Stops are joined into clusters, the closest first, and no cluster may hold a loop.
 */
export function addClusterRows(
  { instance, model }: ArcModel,
  { arcs, visits }: DayVariables,
): void {
  const clusterOf = new Map([...visits.keys()].map((lender) => [lender, [lender]]));
  const legs = arcs
    .filter(({ from, to }) => visits.has(from) && visits.has(to))
    .map(({ from, to, lag }) => ({ from, to, travel: lag - instance.lenders[from].duration }))
    .sort((a, b) => a.travel - b.travel);

  for (const { from, to } of legs) {
    const [first = [], second = []] = [clusterOf.get(from), clusterOf.get(to)];
    if (first === second || first.length + second.length > LARGEST_CLUSTER) continue;
    const cluster = [...first, ...second];
    for (const lender of cluster) clusterOf.set(lender, cluster);
    if (cluster.length < 3) continue;

    const members = cluster.flatMap((lender) => visits.get(lender) ?? []);
    const within = members.flatMap(({ leaving }) =>
      leaving.filter((arc) => cluster.includes(arc.to)),
    );
    if (within.length < 2 * cluster.length - 1) continue;
    for (const spared of members) {
      const others = members.filter((member) => member !== spared).map(({ made }) => made);
      model.atMost('(7) no loop within a cluster', [...uses(within), ...sum(others, -1)], 0);
    }
  }
}
