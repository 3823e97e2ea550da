import { ArrowRightLeft, Ban, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { useFormats } from '../language/formats';
import { Badge } from '../ui/notice';
import { useTexts } from './texts';

export const VISIT = graphql(`
  fragment VisitForPublic on PublicVisit {
    uid
    status
    date
    start
    end
    plannedDate
    plannedStart
    lateMinutes
    notices
  }
`);

export type Visit = ResultOf<typeof VISIT>;

const DAY = { weekday: 'short', day: 'numeric', month: 'short' } as const;

export const goesAhead = ({ status }: Visit): boolean => status !== 'CANCELLED';

/** When a visit is, and whether it is cancelled or moved. */
export function VisitTime({ visit, isBrief }: { visit: Visit; isBrief?: boolean }): ReactNode {
  const texts = useTexts();
  const { date } = useFormats();
  const When = goesAhead(visit) ? 'span' : 's';
  return (
    <span className="row">
      <When>
        {date(visit.date, isBrief ? DAY : undefined)}, {visit.start}–{visit.end}
      </When>
      {visit.status === 'CANCELLED' && (
        <Badge tone="danger" icon={Ban}>
          {texts.cancelled}
        </Badge>
      )}
      {visit.status === 'MOVED' && (
        <Badge tone="warning" icon={ArrowRightLeft}>
          {texts.movedFrom(`${date(visit.plannedDate, DAY)}, ${visit.plannedStart}`)}
        </Badge>
      )}
      {visit.lateMinutes > 0 && (
        <Badge tone="warning" icon={Clock}>
          {texts.late(visit.lateMinutes)}
        </Badge>
      )}
      {visit.notices.map((notice) => (
        <span key={notice} className="small">
          {notice}
        </span>
      ))}
    </span>
  );
}
