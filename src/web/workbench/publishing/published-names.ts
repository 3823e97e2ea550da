import { graphql, type ResultOf } from '../../api/graphql';
import { ask } from '../../api/request';
import { useLoad, type Loadable } from '../../api/use-data';
import { standing, useCycles } from './cycle';

const NAMES = graphql(`
  query PublishedNames($id: ID!) {
    cycle(id: $id) {
      lenders {
        key
        name
      }
      plan {
        runs {
          key
          name
          depot {
            key
            name
          }
          vehicle {
            key
            name
          }
        }
      }
    }
  }
`);

/** Each name by its key. */
export interface PublishedNames extends Record<
  'depot' | 'vehicle' | 'run' | 'lender',
  Map<string, string>
> {
  /** Key by key. */
  depotOfVehicle: Map<string, string>;
}

/** A published cycle never changes. */
const known = new Map<string, ResultOf<typeof NAMES>>();

const byKey = (named: { key: string; name: string }[]): Map<string, string> =>
  new Map(named.map(({ key, name }) => [key, name]));

/** Where cycles differ, the last one counts. */
export async function readPublishedNames(cycleIds: string[]): Promise<PublishedNames> {
  for (const id of cycleIds) if (!known.has(id)) known.set(id, await ask(NAMES, { id }));
  const runs = cycleIds.flatMap((id) => known.get(id)?.cycle?.plan.runs ?? []);
  return {
    depot: byKey(runs.map(({ depot }) => depot)),
    vehicle: byKey(runs.map(({ vehicle }) => vehicle)),
    depotOfVehicle: new Map(runs.map(({ vehicle, depot }) => [vehicle.key, depot.key])),
    run: byKey(runs),
    lender: byKey(cycleIds.flatMap((id) => known.get(id)?.cycle?.lenders ?? [])),
  };
}

export const usePublishedNames = (cycleIds: string[]): Loadable<PublishedNames> =>
  useLoad(cycleIds.join(), () => readPublishedNames(cycleIds), {
    changesWith: [],
    keepsLast: true,
  });

/** Those of the cycle in force and of cycles to come. */
export function useCurrentNames(): Loadable<PublishedNames> {
  const cycles = useCycles();
  const current = standing(cycles.data ?? []).filter(({ state }) => state !== 'ENDED');
  const names = usePublishedNames(current.map(({ id }) => id));
  return cycles.data ? names : { ...cycles, data: undefined };
}
