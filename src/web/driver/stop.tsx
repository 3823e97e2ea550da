import { Check, Minus, Navigation, Phone, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../limits';
import {
  useCauseNames,
  useFindingText,
  type Finding,
  type MissedCause,
} from '../language/outcomes';
import { recall, remember } from '../storage';
import { Button, buttonClass, IconButton } from '../ui/button';
import { Badge } from '../ui/notice';
import type { Day, Visit } from './days';
import { enqueue, outbox } from './outbox';
import { isWaiting, sync } from './sync';
import { useTexts } from './texts';
import styles from './driver.module.css';

interface Props {
  day: Day;
  visit: Visit;
  mayReport: boolean;
}

export function Stop({ day: { serviceId }, visit, mayReport }: Props): ReactNode {
  const [texts, findingText] = [useTexts(), useFindingText()];
  const { cycleId, runKey, plannedDate, lender, status, contact } = visit;
  const [isCorrecting, setIsCorrecting] = useState(false);
  const unsent = outbox
    .useValue()
    .filter((one) => isWaiting(one) && one.serviceId === serviceId)
    .flatMap(({ kind, input }) => (kind === 'visit' ? input : []))
    .findLast((input) => input.lenderKey === lender.key && input.plannedDate === plannedDate);
  const finding = unsent ?? visit.report;
  const report = (found: Finding): void => {
    const input = { cycleId, runKey, plannedDate, lenderKey: lender.key, ...found };
    enqueue({ kind: 'visit', input }, { serviceId, subject: lender.name });
    setIsCorrecting(false);
    void sync();
  };
  const notes = new Set([contact?.note, visit.reason, ...visit.notices].filter(Boolean));
  return (
    <li className={`stack tight ${styles.stop}`} aria-label={lender.name}>
      <div className="row">
        <strong>
          {visit.start}–{visit.end}
        </strong>
        {!visit.isPublic && <Badge>{texts.private}</Badge>}
        {status === 'MOVED' && <Badge tone="info">{texts.moved}</Badge>}
        {status === 'CANCELLED' && <Badge tone="danger">{texts.cancelled}</Badge>}
      </div>
      <h2>{status === 'CANCELLED' ? <s>{lender.name}</s> : lender.name}</h2>
      {[...notes].map((note) => (
        <p key={note}>{note}</p>
      ))}
      {status !== 'CANCELLED' && <Whereabouts visit={visit} />}
      {finding && !isCorrecting ? (
        <div className="row apart">
          <div className="row">
            <Badge tone={finding.outcome === 'MADE' ? 'good' : 'warning'}>
              {findingText(finding)}
            </Badge>
            {unsent && <span className="muted small">{texts.unsent}</span>}
          </div>
          <Button onClick={() => setIsCorrecting(true)}>{texts.correct}</Button>
        </div>
      ) : (
        mayReport &&
        status !== 'CANCELLED' && (
          <Reporting
            draftKey={`count:${plannedDate}:${lender.key}`}
            visitors={finding?.visitors}
            onReport={report}
          />
        )
      )}
    </li>
  );
}

/** The phone's own map program, which may have the roads with no signal. */
function navigationTo(latitude: number, longitude: number): string {
  const point = `${latitude},${longitude}`;
  const isApple = /iPhone|iPad|Macintosh/.test(navigator.userAgent);
  return isApple ? `https://maps.apple.com/?daddr=${point}` : `geo:${point}?q=${point}`;
}

function Whereabouts({ visit: { lender, contact } }: { visit: Visit }): ReactNode {
  const texts = useTexts();
  const who = [contact?.person, contact?.address].filter(Boolean).join(' · ');
  return (
    <>
      {who && <p className="muted">{who}</p>}
      <div className="row">
        {lender.latitude !== null && lender.longitude !== null && (
          <a
            href={navigationTo(lender.latitude, lender.longitude)}
            rel="noreferrer"
            className={buttonClass()}
          >
            <Navigation size={16} aria-hidden />
            {texts.navigate}
          </a>
        )}
        {contact?.phone && (
          <a href={`tel:${contact.phone.replace(/[^\d+]/g, '')}`} className={buttonClass()}>
            <Phone size={16} aria-hidden />
            {contact.phone}
          </a>
        )}
      </div>
    </>
  );
}

interface ReportingProps {
  /** A count that is under way outlives a reload. */
  draftKey: string;
  visitors?: number | null;
  onReport: (finding: Finding) => void;
}

function Reporting({ draftKey, visitors: earlier, onReport }: ReportingProps): ReactNode {
  const [texts, causes] = [useTexts(), useCauseNames()];
  const [visitors, setVisitors] = useState(
    () => recall<number>('sessionStorage', draftKey) ?? earlier ?? undefined,
  );
  const [isMissed, setIsMissed] = useState(false);
  const count = (wanted: number | undefined): void => {
    const kept = wanted && Math.max(0, Math.min(wanted, LIMITS.visitors));
    remember('sessionStorage', draftKey, kept);
    setVisitors(kept);
  };
  const report = (finding: Finding): void => {
    remember('sessionStorage', draftKey, undefined);
    onReport(finding);
  };
  if (isMissed) {
    return (
      <fieldset>
        <legend>{texts.why}</legend>
        <div className={styles.choices}>
          {(Object.keys(causes) as MissedCause[]).map((cause) => (
            <Button key={cause} onClick={() => report({ outcome: 'MISSED', cause })}>
              {causes[cause]}
            </Button>
          ))}
          <Button look="quiet" onClick={() => setIsMissed(false)}>
            {texts.back}
          </Button>
        </div>
      </fieldset>
    );
  }
  return (
    <>
      <div className={styles.counter}>
        <IconButton
          look="plain"
          icon={Minus}
          label={texts.fewer}
          onClick={() => count((visitors ?? 0) - 1)}
        />
        <input
          inputMode="numeric"
          aria-label={texts.visitors}
          placeholder={texts.visitors}
          value={visitors ?? ''}
          onChange={({ target }) => {
            const digits = target.value.replace(/\D/g, '');
            count(digits ? Number(digits) : undefined);
          }}
        />
        <IconButton
          look="plain"
          icon={Plus}
          label={texts.more}
          onClick={() => count((visitors ?? 0) + 1)}
        />
      </div>
      <div className={styles.outcomes}>
        <Button look="primary" icon={Check} onClick={() => report({ outcome: 'MADE', visitors })}>
          {texts.made}
        </Button>
        <Button onClick={() => setIsMissed(true)}>{texts.missed}</Button>
      </div>
    </>
  );
}
