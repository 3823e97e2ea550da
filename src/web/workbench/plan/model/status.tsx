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

const useOutdated = translated({ en: 'Outdated', nb: 'Utdatert' });

/** The status of an outdated plan was found for other data, and is not shown. */
export function StatusBadge({
  status,
  isOutdated,
}: {
  status: PlanStatus;
  isOutdated?: boolean;
}): ReactNode {
  const [names, outdated] = [useStatusNames(), useOutdated()];
  if (isOutdated) return <Badge tone="warning">{outdated}</Badge>;
  const tone: Tone = isValid(status) ? 'good' : status === 'UNKNOWN' ? 'warning' : 'danger';
  return <Badge tone={tone}>{names[status]}</Badge>;
}
