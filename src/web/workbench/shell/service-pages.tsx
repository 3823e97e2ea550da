import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { Loaded } from '../../ui/loaded';
import { Destinations, Menu } from './destination';
import { SERVICE_WIDE } from './destinations';
import { Frame } from './frame';
import { NotFound } from './not-found';
import { SERVICE, ServiceContext, useServiceChanges } from './service';

const ONE_SERVICE = graphql(
  `
    query OneService($id: ID!) {
      service(id: $id) {
        ...Service
      }
    }
  `,
  [SERVICE],
);

export function ServicePages({ id }: { id: string }): ReactNode {
  const answer = useData(ONE_SERVICE, { id });
  const service = answer.data?.service ?? null;
  useServiceChanges(service);
  const menus = service && (
    <Menu title={service.name} base={`/services/${id}`} destinations={SERVICE_WIDE} />
  );
  return (
    <ServiceContext value={service}>
      <Frame menus={menus}>
        <Loaded from={answer}>
          {() => (service ? <Destinations among={SERVICE_WIDE} /> : <NotFound />)}
        </Loaded>
      </Frame>
    </ServiceContext>
  );
}
