import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { recall } from '../../storage';
import { Loaded } from '../../ui/loaded';
import { Destinations } from '../shell/destination';
import { Frame } from '../shell/frame';
import { NotFound } from '../shell/not-found';
import { SERVICE, ServiceContext, useServiceChanges } from '../shell/service';
import { SERVICE_WIDE } from './destinations';
import { Menus } from './menus';

const ONE_SERVICE = graphql(
  `
    query OneService($id: ID!, $scenarioId: ID!) {
      scenario(id: $scenarioId) {
        id
        name
      }
      service(id: $id) {
        ...Service
      }
    }
  `,
  [SERVICE],
);

export function ServicePages({ id }: { id: string }): ReactNode {
  // The menu keeps the way back to the scenario that this tab was last in.
  const scenarioId = recall<string>('sessionStorage', `scenario:${id}`) ?? '';
  const answer = useData(ONE_SERVICE, { id, scenarioId });
  const service = answer.data?.service ?? null;
  useServiceChanges(service);
  return (
    <ServiceContext value={service}>
      <Frame menus={service && <Menus scenario={answer.data?.scenario} />}>
        <Loaded from={answer}>
          {() => (service ? <Destinations among={SERVICE_WIDE} /> : <NotFound />)}
        </Loaded>
      </Frame>
    </ServiceContext>
  );
}
