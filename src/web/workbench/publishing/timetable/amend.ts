import { graphql, USER_ERROR, type UserError } from '../../../api/graphql';
import { send } from '../../../api/request';
import { ownAmendments, type Dated } from './dated';

export type Kind = 'CANCEL' | 'MOVE' | 'REINSTATE';

const OUTCOME = graphql(
  `
    fragment AmendOutcome on DatedRunPayload {
      userErrors {
        ...UserError
      }
    }
  `,
  [USER_ERROR],
);

const CANCEL = graphql(
  `
    mutation DatedRunCancel($input: DatedRunAmendInput!) {
      payload: datedRunCancel(input: $input) {
        ...AmendOutcome
      }
    }
  `,
  [OUTCOME],
);

const REINSTATE = graphql(
  `
    mutation DatedRunReinstate($input: DatedRunAmendInput!) {
      payload: datedRunReinstate(input: $input) {
        ...AmendOutcome
      }
    }
  `,
  [OUTCOME],
);

const MOVE = graphql(
  `
    mutation DatedRunMove($input: DatedRunMoveInput!) {
      payload: datedRunMove(input: $input) {
        ...AmendOutcome
      }
    }
  `,
  [OUTCOME],
);

/** Those that would change something. A visit that only follows its run comes back with the run. */
export function kindsFor(dated: Dated): Kind[] {
  const last = ownAmendments(dated).at(-1);
  const canReinstate = dated.status !== 'PLANNED' && last && last.kind !== 'REINSTATE';
  const kinds: (Kind | false | undefined)[] = [
    canReinstate && 'REINSTATE',
    dated.status !== 'CANCELLED' && 'CANCEL',
    'MOVE',
  ];
  return kinds.filter((kind) => typeof kind === 'string');
}

export async function amend(
  { cycleId, runKey, plannedDate, lender }: Dated,
  { kind, reason, ...destination }: { kind: Kind; reason: string; toDate: string; toStart: string },
): Promise<{ userErrors: UserError[] }> {
  const input = { cycleId, runKey, plannedDate, lenderKey: lender?.key, reason };
  if (kind === 'MOVE') return (await send(MOVE, { input: { ...input, ...destination } })).payload;
  return (await send(kind === 'CANCEL' ? CANCEL : REINSTATE, { input })).payload;
}
