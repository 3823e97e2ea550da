import { graphql } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { useLoad, type Loadable } from '../../api/use-data';
import { SERVICE, type Service } from '../shell/service';

const SERVICES = graphql(
  `
    query Services($after: String) {
      services(after: $after) {
        nodes {
          ...Service
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [SERVICE],
);

/** All that the viewer may see. */
export const useServices = (): Loadable<Service[]> =>
  useLoad('services', () => everyPage(async (after) => (await ask(SERVICES, { after })).services));
