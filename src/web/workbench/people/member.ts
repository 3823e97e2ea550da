import { graphql, type ResultOf } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { useLoad, type Loadable } from '../../api/use-data';
import { useService } from '../shell/service';

export const MEMBER = graphql(`
  fragment Member on Member {
    id
    version
    role
    isFromGroup
    depotKeys
    vehicleKeys
    account {
      id
      name
      email
    }
  }
`);

export type Member = ResultOf<typeof MEMBER>;

const MEMBERS = graphql(
  `
    query Members($id: ID!, $after: String) {
      service(id: $id) {
        members(after: $after) {
          nodes {
            ...Member
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [MEMBER],
);

export function useMembers(): Loadable<Member[]> {
  const { id } = useService();
  return useLoad(id, () =>
    everyPage(async (after) => (await ask(MEMBERS, { id, after })).service?.members),
  );
}
