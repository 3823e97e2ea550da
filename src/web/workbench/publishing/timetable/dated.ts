import { graphql, type ResultOf } from '../../../api/graphql';
import type { Page } from '../../../api/request';
import { AMENDMENT } from '../amendment';
import type { Period } from '../dates';

/** Which of a service's dates are on show. */
export interface Range extends Period {
  id: string;
  /** Absent: as it is known now. */
  knownOn?: string;
}

export const DATED_RUN = graphql(
  `
    fragment DatedRun on DatedRun {
      cycleId
      runKey
      runName
      dayOfRun
      plannedDate
      date
      start
      end
      status
      isClosed
      reason
      notices
      depot {
        key
        name
      }
      vehicle {
        key
        name
      }
      plannedVehicle {
        key
      }
      amendments {
        ...Amendment
      }
      visits {
        lender {
          key
          name
          public
        }
        date
        start
        end
        plannedStart
        status
        isClosed
        reason
        notices
        amendments {
          ...Amendment
        }
      }
    }
  `,
  [AMENDMENT],
);

export type DatedRun = ResultOf<typeof DATED_RUN>;
export type DatedVisit = DatedRun['visits'][number];

/** A run, or with `lender` one of its visits. */
export type Dated = Pick<
  DatedRun,
  'cycleId' | 'runKey' | 'runName' | 'plannedDate' | 'depot' | 'vehicle'
> &
  Pick<DatedVisit, 'date' | 'start' | 'end' | 'status' | 'amendments'> &
  Pick<DatedVisit, 'isClosed' | 'reason' | 'notices'> &
  Partial<
    Pick<DatedVisit, 'lender' | 'plannedStart'> & Pick<DatedRun, 'plannedVehicle' | 'visits'>
  >;

export const keyOf = ({ runKey, plannedDate }: Dated): string => `${plannedDate} ${runKey}`;

/** Those made to itself, and not to the run that a visit follows. */
export const ownAmendments = ({ amendments, lender }: Dated): Dated['amendments'] =>
  amendments.filter(({ lenderKey }) => lenderKey === (lender?.key ?? null));

/** The nodes of a connection's first pages. */
export async function firstPages<Node>(
  count: number,
  read: (after: string | null) => Promise<Page<Node> | undefined>,
): Promise<{ nodes: Node[]; hasMore: boolean }> {
  let page = await read(null);
  const nodes = [...(page?.nodes ?? [])];
  for (let left = count - 1; left > 0 && page?.pageInfo.hasNextPage; left--) {
    page = await read(page.pageInfo.endCursor);
    nodes.push(...(page?.nodes ?? []));
  }
  return { nodes, hasMore: page?.pageInfo.hasNextPage ?? false };
}
