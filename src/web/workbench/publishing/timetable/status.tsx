import { Ban, MoveRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Badge } from '../../../ui/notice';
import { AmendmentLine, type Amendment } from '../amendment';
import { ownAmendments, type Dated } from './dated';

export const useDatedStatusNames = translated<Record<Dated['status'], string>>({
  en: { PLANNED: 'As planned', MOVED: 'Moved', CANCELLED: 'Cancelled' },
  nb: { PLANNED: 'Som planlagt', MOVED: 'Flyttet', CANCELLED: 'Innstilt' },
});

const useTexts = translated({
  en: {
    from: (when: string) => `Moved from ${when}`,
    closed: 'Closed',
    told: 'The public is told',
  },
  nb: { from: (when) => `Flyttet fra ${when}`, closed: 'Stengt', told: 'Melding til publikum' },
});

interface Props {
  dated: Dated;
  /** By default, only those made to itself. */
  amendments?: Amendment[];
  /** By default, all its own. */
  notices?: string[];
  /** More badges. */
  children?: ReactNode;
}

/** Whether it goes ahead, and the amendments that say why not. */
export function Status(props: Props): ReactNode {
  const { dated, amendments = ownAmendments(dated), notices = dated.notices, children } = props;
  const [texts, names, formats] = [useTexts(), useDatedStatusNames(), useFormats()];
  const { status, date, plannedDate, plannedStart } = dated;
  const origin =
    date === plannedDate
      ? plannedStart
      : formats.date(plannedDate, { weekday: 'short', day: 'numeric', month: 'short' });
  return (
    <div>
      <div className="row">
        {status === 'PLANNED' && <span className="muted">{names.PLANNED}</span>}
        {status === 'MOVED' && (
          <Badge tone="info" icon={MoveRight}>
            {origin ? texts.from(origin) : names.MOVED}
          </Badge>
        )}
        {status === 'CANCELLED' && (
          <Badge tone="danger" icon={Ban}>
            {names.CANCELLED}
          </Badge>
        )}
        {children}
      </div>
      {dated.isClosed && (
        <p className="small">
          {texts.closed}: {dated.reason}
        </p>
      )}
      {notices.map((notice) => (
        <p key={notice} className="small">
          {texts.told}: {notice}
        </p>
      ))}
      {amendments.map((amendment) => (
        <AmendmentLine key={amendment.id} amendment={amendment} />
      ))}
    </div>
  );
}
