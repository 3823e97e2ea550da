import { graphql, USER_ERROR, type ResultOf, type UserError } from '../../api/graphql';
import { ask, everyPage, send } from '../../api/request';
import { useLoad, type Loadable } from '../../api/use-data';
import { useService } from '../shell/service';

const FEED_PAGE = graphql(`
  fragment FeedPage on CalendarFeedConnection {
    nodes {
      id
      name
      vehicleKey
      depotKey
      responsibleDepotKey
      isSuspended
      createdBy
      createdAt
      owner {
        id
        account {
          name
        }
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

const WORKING = graphql(
  `
    query CalendarFeeds($id: ID!, $after: String) {
      service(id: $id) {
        feeds: calendarFeeds(after: $after) {
          ...FeedPage
        }
      }
    }
  `,
  [FEED_PAGE],
);

const SUSPENDED = graphql(
  `
    query SuspendedCalendarFeeds($id: ID!, $after: String) {
      service(id: $id) {
        feeds: suspendedCalendarFeeds(after: $after) {
          ...FeedPage
        }
      }
    }
  `,
  [FEED_PAGE],
);

const HAND_OVER = graphql(
  `
    mutation CalendarFeedHandOver($input: CalendarFeedHandOverInput!) {
      calendarFeedHandOver(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export type Feed = ResultOf<typeof FEED_PAGE>['nodes'][number];

/** The service's drivers' calendars, the suspended ones first. */
export function useFeeds(): Loadable<Feed[]> {
  const { id } = useService();
  const read = (query: typeof WORKING): Promise<Feed[]> =>
    everyPage(async (after) => (await ask(query, { id, after })).service?.feeds);
  return useLoad(id, async () => (await Promise.all([SUSPENDED, WORKING].map(read))).flat());
}

/** Stops at the first that is refused. With no member, it hands none on. */
export async function handOver(
  feeds: Feed[],
  memberId: string,
): Promise<{ userErrors: UserError[] }> {
  for (const { id: calendarFeedId } of memberId ? feeds : []) {
    const answer = await send(HAND_OVER, { input: { calendarFeedId, memberId } });
    if (answer.calendarFeedHandOver.userErrors.length > 0) return answer.calendarFeedHandOver;
  }
  return { userErrors: [] };
}
