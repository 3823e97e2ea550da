import type { ReactNode } from 'react';
import type { graphql } from '../../../api/graphql';
import { translated } from '../../../language/language';
import { Badge, type Tone } from '../../../ui/notice';

export type PlanStatus = ReturnType<typeof graphql.scalar<'PlanStatus'>>;

export const useStatusNames = translated<Record<PlanStatus, string>>({
  en: {
    OPTIMAL: 'Proved best',
    FEASIBLE: 'Valid',
    INVALID: 'Breaks a rule',
    INFEASIBLE: 'No valid plan exists',
    UNKNOWN: 'Incomplete',
  },
  nb: {
    OPTIMAL: 'Bevist best',
    FEASIBLE: 'Gyldig',
    INVALID: 'Bryter en regel',
    INFEASIBLE: 'Ingen gyldig plan finnes',
    UNKNOWN: 'Ufullstendig',
  },
});

export const isValid = (status: PlanStatus): boolean =>
  status === 'OPTIMAL' || status === 'FEASIBLE';

export function StatusBadge({ status }: { status: PlanStatus }): ReactNode {
  const tone: Tone = isValid(status) ? 'good' : status === 'UNKNOWN' ? 'warning' : 'danger';
  return <Badge tone={tone}>{useStatusNames()[status]}</Badge>;
}
