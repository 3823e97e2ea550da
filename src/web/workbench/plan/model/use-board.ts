import { useMemo } from 'react';
import { ask } from '../../../api/request';
import { useLoad, type Loadable } from '../../../api/use-data';
import { useScenario } from '../../shell/scenario';
import { boardOf, type Board } from './board';
import { PLAN } from './plan-query';
import { useScenarioRows } from './scenario-rows';

/**
 * A null id gives a board with no plan, and an undefined one waits. Only a running solve's plan ever
 * changes: another `edition` reads it again.
 */
export function useBoard(planId: string | null | undefined, edition = ''): Loadable<Board> {
  const rows = useScenarioRows(useScenario().id);
  const plan = useLoad(
    planId === undefined ? null : `${planId} ${edition}`,
    async () => (planId ? (await ask(PLAN, { id: planId })).plan : null),
    { changesWith: [], keepsLast: true },
  );
  const data = useMemo(
    () => (rows.data && plan.data !== undefined ? boardOf(plan.data, rows.data) : undefined),
    [plan.data, rows.data],
  );
  return { ...(rows.failure ? rows : plan), data };
}
