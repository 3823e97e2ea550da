import { useMemo } from 'react';
import { ask } from '../../../api/request';
import { useLoad, type Loadable } from '../../../api/use-data';
import { createStore } from '../../../store';
import { useScenario } from '../../shell/scenario';
import { boardOf, type Board } from './board';
import { PLAN, type Plan } from './plan-query';
import { useScenarioRows } from './scenario-rows';

/** The working plan as this page's last edit left it, which can be shown before it is read again. */
export const editedPlan = createStore<{ scenarioId: string; plan: Plan } | undefined>(undefined);

/**
 * A null id gives a board with no plan, and an undefined one waits. Only a running solve's plan ever
 * changes: another `edition` reads it again.
 */
export function useBoard(planId: string | null | undefined, edition = ''): Loadable<Board> {
  const { id: scenarioId, workingPlan } = useScenario();
  const rows = useScenarioRows(scenarioId);
  const isWorking = planId === workingPlan?.id;
  const edited = editedPlan.useValue();
  const isAtHand =
    isWorking &&
    edited?.scenarioId === scenarioId &&
    edited.plan.version >= (workingPlan?.version ?? 0);
  const read = useLoad(
    planId === undefined ? null : `${planId} ${edition}`,
    async () => {
      const last = editedPlan.get()?.plan;
      return last?.id === planId ? last : planId ? (await ask(PLAN, { id: planId })).plan : null;
    },
    { changesWith: [], keepsLast: true },
  );
  const plan = isAtHand ? edited.plan : read.data;
  const data = useMemo(
    () => (rows.data && plan !== undefined ? boardOf(plan, rows.data, isWorking) : undefined),
    [plan, rows.data, isWorking],
  );
  return { ...(rows.failure ? rows : read), data };
}
