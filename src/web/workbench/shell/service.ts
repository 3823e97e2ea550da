import { createContext, use } from 'react';
import { announceChange } from '../../api/changes';
import { graphql, type ResultOf } from '../../api/graphql';
import { useEvents } from '../../api/use-events';
import { useViewer } from '../session/signed-in';

export const SERVICE = graphql(`
  fragment Service on Service {
    id
    version
    name
    locale
    timeZone
    membership {
      role
      depotKeys
    }
  }
`);

export type Service = ResultOf<typeof SERVICE>;

export const ServiceContext = createContext<Service | null>(null);

/** The service that the page is about, or whose scenario it is about. */
export const useService = (): Service => use(ServiceContext) as Service;

const SERVICE_CHANGED = graphql(`
  subscription ServiceChanged($id: ID!) {
    serviceChanged(serviceId: $id) {
      version
    }
  }
`);

/** Makes every view read again what anyone publishes, amends or administers in the service. */
export function useServiceChanges(service: Service | null): void {
  useEvents(SERVICE_CHANGED, service && { id: service.id }, () => announceChange(['Service']));
}

/** Only for leaving out what would be refused. The server decides. */
export interface Rights {
  administers: boolean;
  plans: boolean;
  plansEveryDepot: boolean;
  plansFor: (depotKey: string) => boolean;
}

export function rightsIn({ membership }: Service, isOperator: boolean): Rights {
  const role = isOperator ? 'ADMINISTRATOR' : membership?.role;
  const plans = role === 'ADMINISTRATOR' || role === 'PLANNER';
  const depotKeys = role === 'PLANNER' ? membership?.depotKeys : null;
  return {
    administers: role === 'ADMINISTRATOR',
    plans,
    plansEveryDepot: plans && !depotKeys,
    plansFor: (depotKey) => plans && (depotKeys?.includes(depotKey) ?? true),
  };
}

export const useRights = (): Rights => rightsIn(useService(), useViewer().isOperator);
