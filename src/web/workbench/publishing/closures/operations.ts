import type { ChangedTypes } from '../../../api/changes';
import {
  graphql,
  USER_ERROR,
  WARNING,
  type ResultOf,
  type UserError,
  type VariablesOf,
  type Warning,
} from '../../../api/graphql';
import { ask, everyPage, send } from '../../../api/request';
import { useLoad, type Loadable } from '../../../api/use-data';
import { useService } from '../../shell/service';

const CLOSURES = graphql(`
  query Closures($id: ID!, $all: Boolean, $after: String) {
    service(id: $id) {
      list: closures(all: $all, after: $after) {
        nodes {
          id
          from
          endedFrom
          actorName
          to
          depotKey
          vehicleKey
          lenderKeys
          reason
          notice
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const NOTICES = graphql(`
  query Notices($id: ID!, $all: Boolean, $after: String) {
    service(id: $id) {
      list: notices(all: $all, after: $after) {
        nodes {
          id
          from
          endedFrom
          actorName
          to
          depotKey
          vehicleKey
          lenderKeys
          text
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const TERMS = graphql(`
  query SchoolTerms($id: ID!, $all: Boolean, $after: String) {
    service(id: $id) {
      list: schoolTerms(all: $all, after: $after) {
        nodes {
          id
          from
          endedFrom
          actorName
          name
          lenderKeys
          notice
          periodsAre
          periods {
            name
            from
            to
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

const CLOSE = graphql(
  `
    mutation ClosureCreate($input: ClosureCreateInput!) {
      payload: closureCreate(input: $input) {
        userErrors {
          ...UserError
        }
        warnings {
          ...Warning
        }
      }
    }
  `,
  [USER_ERROR, WARNING],
);

const LIFT = graphql(
  `
    mutation ClosureLift($input: ClosureLiftInput!) {
      payload: closureLift(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const NOTIFY = graphql(
  `
    mutation NoticeCreate($input: NoticeCreateInput!) {
      payload: noticeCreate(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const END_NOTICE = graphql(
  `
    mutation NoticeEnd($input: NoticeEndInput!) {
      payload: noticeEnd(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const SET_TERMS = graphql(
  `
    mutation SchoolTermsSet($input: SchoolTermsSetInput!) {
      payload: schoolTermsSet(input: $input) {
        userErrors {
          ...UserError
        }
        warnings {
          ...Warning
        }
      }
    }
  `,
  [USER_ERROR, WARNING],
);

const END_TERMS = graphql(
  `
    mutation SchoolTermsEnd($input: SchoolTermsEndInput!) {
      payload: schoolTermsEnd(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

type NodeOf<Data extends { service: { list: { nodes: unknown[] } } | null }> = NonNullable<
  Data['service']
>['list']['nodes'][number];

export type Closure = NodeOf<ResultOf<typeof CLOSURES>>;
export type PublicNotice = NodeOf<ResultOf<typeof NOTICES>>;
export type SchoolTerms = NodeOf<ResultOf<typeof TERMS>>;

export interface Outcome {
  userErrors: UserError[];
  warnings?: Warning[];
}

/** @param all Also those that are past, or were ended. */
export function useClosures(all: boolean): Loadable<Closure[]> {
  const { id } = useService();
  return useLoad(`${id} ${all}`, () =>
    everyPage(async (after) => (await ask(CLOSURES, { id, all, after })).service?.list),
  );
}

export function useNotices(all: boolean): Loadable<PublicNotice[]> {
  const { id } = useService();
  return useLoad(`${id} ${all}`, () =>
    everyPage(async (after) => (await ask(NOTICES, { id, all, after })).service?.list),
  );
}

export function useSchoolTerms(all: boolean): Loadable<SchoolTerms[]> {
  const { id } = useService();
  return useLoad(`${id} ${all}`, () =>
    everyPage(async (after) => (await ask(TERMS, { id, all, after })).service?.list),
  );
}

export const createClosure = async (
  input: VariablesOf<typeof CLOSE>['input'],
  changes?: ChangedTypes,
): Promise<Outcome> => (await send(CLOSE, { input }, changes)).payload;

export const createNotice = async (input: VariablesOf<typeof NOTIFY>['input']): Promise<Outcome> =>
  (await send(NOTIFY, { input })).payload;

export const setSchoolTerms = async (
  input: VariablesOf<typeof SET_TERMS>['input'],
): Promise<Outcome> => (await send(SET_TERMS, { input })).payload;

export const liftClosure = async (closureId: string, from: string): Promise<Outcome> =>
  (await send(LIFT, { input: { closureId, from } })).payload;

export const endNotice = async (noticeId: string, from: string): Promise<Outcome> =>
  (await send(END_NOTICE, { input: { noticeId, from } })).payload;

export const endSchoolTerms = async (schoolTermsId: string, from: string): Promise<Outcome> =>
  (await send(END_TERMS, { input: { schoolTermsId, from } })).payload;
