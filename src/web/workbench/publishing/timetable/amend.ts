import { graphql, USER_ERROR, WARNING, type ResultOf } from '../../../api/graphql';
import { send } from '../../../api/request';
import { ownAmendments, type Dated } from './dated';

export type Kind = 'CANCEL' | 'CANCEL_REST' | 'MOVE' | 'HAND_OVER' | 'REINSTATE';

export interface Draft extends Record<
  'reason' | 'notice' | 'toDate' | 'toStart' | 'from' | 'vehicleKey',
  string
> {
  kind: Kind;
}

const OUTCOME = graphql(
  `
    fragment AmendOutcome on DatedRunPayload {
      userErrors {
        ...UserError
      }
      warnings {
        ...Warning
      }
    }
  `,
  [USER_ERROR, WARNING],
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

const HAND_OVER = graphql(
  `
    mutation DatedRunHandOver($input: DatedRunHandOverInput!) {
      payload: datedRunHandOver(input: $input) {
        ...AmendOutcome
      }
    }
  `,
  [OUTCOME],
);

const CANCEL_REST = graphql(
  `
    mutation DatedRunCancelRest($input: DatedRunCancelRestInput!) {
      payload: datedRunCancelRest(input: $input) {
        ...AmendOutcome
      }
    }
  `,
  [OUTCOME],
);

/** Those that would change something. A visit that only follows its run comes back with the run. */
export function kindsFor(dated: Dated): Kind[] {
  const last = ownAmendments(dated).at(-1);
  const isOn = dated.status !== 'CANCELLED';
  const isCutOff = dated.lender && !isOn && dated.amendments.at(-1)?.kind === 'CANCEL_REST';
  const kinds: (Kind | false | undefined)[] = [
    ((last && last.kind !== 'REINSTATE') || isCutOff) && 'REINSTATE',
    isOn && 'CANCEL',
    'MOVE',
    isOn && !dated.lender && 'HAND_OVER',
    isOn && !dated.lender && 'CANCEL_REST',
  ];
  return kinds.filter((kind) => typeof kind === 'string');
}

/** @param dryRun Stores nothing, so that the warnings can be shown first. */
export async function amend(
  { cycleId, runKey, plannedDate, lender }: Dated,
  { kind, reason, notice, toDate, toStart, from, vehicleKey }: Draft,
  dryRun: boolean,
): Promise<ResultOf<typeof OUTCOME>> {
  const run = { cycleId, runKey, plannedDate, reason, notice: notice.trim() || null, dryRun };
  const input = { ...run, lenderKey: lender?.key };
  const changes = dryRun ? [] : undefined;
  const sent = {
    CANCEL: () => send(CANCEL, { input }, changes),
    REINSTATE: () => send(REINSTATE, { input }, changes),
    MOVE: () => send(MOVE, { input: { ...input, toDate, toStart } }, changes),
    HAND_OVER: () => send(HAND_OVER, { input: { ...run, vehicleKey } }, changes),
    CANCEL_REST: () => send(CANCEL_REST, { input: { ...run, from } }, changes),
  }[kind]();
  return (await sent).payload;
}
