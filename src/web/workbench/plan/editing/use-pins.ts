import { useMemo } from 'react';
import { announceChange } from '../../../api/changes';
import { graphql, USER_ERROR, type ResultOf, type VariablesOf } from '../../../api/graphql';
import { ask, everyPage, send } from '../../../api/request';
import { useAction, type Action } from '../../../api/use-action';
import { useLoad } from '../../../api/use-data';
import { useScenario } from '../../shell/scenario';
import type { Editing } from './use-editing';

const PIN = graphql(`
  fragment PinOnPlan on Pin {
    id
    version
    kind
    night
    lender {
      key
    }
    run {
      key
    }
  }
`);

const PINS = graphql(
  `
    query PinsOnPlan($id: ID!, $after: String) {
      scenario(id: $id) {
        pins(first: 1000, after: $after) {
          nodes {
            ...PinOnPlan
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [PIN],
);

const ADD_PIN = graphql(
  `
    mutation PinFromPlan($input: PinCreateInput!) {
      payload: pinCreate(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const REMOVE_PIN = graphql(
  `
    mutation UnpinFromPlan($input: PinDeleteInput!) {
      payload: pinDelete(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export type Pin = ResultOf<typeof PIN>;
export type NewPin = Omit<VariablesOf<typeof ADD_PIN>['input'], 'scenarioId'>;

export interface Pins {
  all: Pin[];
  lenderKeys: Set<string>;
  action: Action;
  /** Removes a pin that is there, or else adds the new one. */
  toggle: (present: Pin | undefined, wanted: NewPin) => void;
}

export function usePins(editing: Editing | undefined): Pins {
  const { id, workingPlan } = useScenario();
  const action = useAction();
  const { data: all } = useLoad(
    id,
    () => everyPage(async (after) => (await ask(PINS, { id, after })).scenario?.pins),
    { changesWith: ['Pin', 'Scenario'] },
  );
  const lenderKeys = useMemo(() => new Set(all?.flatMap((pin) => pin.lender?.key ?? [])), [all]);
  return {
    all: all ?? [],
    lenderKeys,
    action,
    toggle: (present, wanted) =>
      void action.run(async () => {
        const { payload } = present
          ? await send(
              REMOVE_PIN,
              { input: { pinId: present.id, expectedVersion: present.version } },
              [],
            )
          : await send(ADD_PIN, { input: { ...wanted, scenarioId: id } }, []);
        // A pin outdates the plan, though it only holds it to what it does already.
        if (payload.userErrors.length === 0 && workingPlan?.isCurrent) await editing?.edit('', []);
        announceChange(['Pin']);
        return payload;
      }),
  };
}
