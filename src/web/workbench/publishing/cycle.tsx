import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { useLoad, type Loadable } from '../../api/use-data';
import { translated } from '../../language/language';
import { Badge, type Tone } from '../../ui/notice';
import { useService } from '../shell/service';

const CYCLES = graphql(`
  query CyclesOfService($id: ID!, $after: String) {
    service(id: $id) {
      cycles(after: $after) {
        nodes {
          id
          sequence
          state
          startsOn
          endsOn
          weeks
          monthly
          plan {
            id
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export type Cycle = NonNullable<ResultOf<typeof CYCLES>['service']>['cycles']['nodes'][number];

/** All that the service has published, the last one first. */
export function useCycles(): Loadable<Cycle[]> {
  const { id } = useService();
  return useLoad(id, () =>
    everyPage(async (after) => (await ask(CYCLES, { id, after })).service?.cycles),
  );
}

/** Those that have been, are or will be in force, the latest first. */
export const standing = (cycles: Cycle[]): Cycle[] =>
  cycles
    .filter(({ state }) => state !== 'SUPERSEDED' && state !== 'WITHDRAWN')
    .sort((one, other) => other.startsOn.localeCompare(one.startsOn));

export const useStateNames = translated<Record<Cycle['state'], string>>({
  en: {
    IN_FORCE: 'In force',
    UPCOMING: 'Upcoming',
    ENDED: 'Ended',
    SUPERSEDED: 'Replaced',
    WITHDRAWN: 'Withdrawn',
  },
  nb: {
    IN_FORCE: 'Gjeldende',
    UPCOMING: 'Kommende',
    ENDED: 'Avsluttet',
    SUPERSEDED: 'Erstattet',
    WITHDRAWN: 'Trukket tilbake',
  },
});

const TONES: Partial<Record<Cycle['state'], Tone>> = { IN_FORCE: 'good', UPCOMING: 'info' };

export function StateBadge({ state }: Pick<Cycle, 'state'>): ReactNode {
  return <Badge tone={TONES[state]}>{useStateNames()[state]}</Badge>;
}

export const comparisonPath = (serviceId: string, before: Cycle, afterPlanId: string): string =>
  `~/services/${serviceId}/compare/${before.plan.id}/${afterPlanId}`;
