import type { ReactNode } from 'react';
import { useFormats } from '../language/formats';
import { useFindingText } from '../language/outcomes';
import { useWording } from '../reasons/wording';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import type { Schedule } from './days';
import { discard, isAtRisk, outbox, sendAgain, type Report } from './outbox';
import { connection, isWaiting, sync } from './sync';
import { useTexts } from './texts';

/** Whether the server has everything, and what it would not take. */
export function Sending({ schedule }: { schedule: Schedule }): ReactNode {
  const [texts, formats] = [useTexts(), useFormats()];
  const isOffline = connection.useValue() === 'offline';
  const reports = outbox.useValue().filter(({ accountId }) => accountId === schedule.accountId);
  const waiting = reports.filter(isWaiting).length;
  return (
    <>
      <div role="status">
        <Notice tone={isOffline ? 'warning' : waiting > 0 ? 'info' : 'good'}>
          {isOffline && (
            <p>{texts.offline(formats.instant(schedule.readAt, schedule.days.at(0)?.timeZone))}</p>
          )}
          {waiting > 0 ? <p>{texts.waiting(waiting)}</p> : !isOffline && <p>{texts.sent}</p>}
        </Notice>
      </div>
      {isAtRisk() && <Notice tone="danger">{texts.atRisk}</Notice>}
      {!isSecureContext && <Notice>{texts.needsHttps}</Notice>}
      {reports.map((report) => report.refusals && <Refused key={report.id} report={report} />)}
    </>
  );
}

function Refused({ report }: { report: Report }): ReactNode {
  const [texts, formats, word, findingText] = [
    useTexts(),
    useFormats(),
    useWording(),
    useFindingText(),
  ];
  const again = (): void => {
    sendAgain(report);
    void sync();
  };
  return (
    <Notice tone="danger" title={texts.refused(report.subject)}>
      {report.kind === 'visit' && (
        <p>
          {formats.date(report.input.plannedDate)}: {findingText(report.input)}
        </p>
      )}
      <p>{report.refusals?.map((refusal) => word(refusal)).join(' ')}</p>
      <div className="row">
        <Button onClick={again}>{texts.again}</Button>
        <Button onClick={() => discard(report)}>{texts.discard}</Button>
      </div>
    </Notice>
  );
}
