import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { Badge } from '../ui/notice';
import { dateIn, type Day } from './days';
import { enqueue, outbox } from './outbox';
import { Stop } from './stop';
import { isWaiting, sync } from './sync';
import { useTexts } from './texts';
import styles from './driver.module.css';

export function DayView({ day, today }: { day: Day; today: string }): ReactNode {
  const texts = useTexts();
  const isDriven = day.visits.some(({ status }) => status !== 'CANCELLED');
  return (
    <>
      {day.runs.map((run) => (
        <div key={run.runKey + run.plannedDate}>
          <h2>{run.runName}</h2>
          <p className="row">
            {run.start}–{run.end}
            {run.breakStart && ` · ${texts.breakAt(run.breakStart)}`}
            {run.status === 'CANCELLED' && <Badge tone="danger">{texts.cancelled}</Badge>}
            {run.status === 'MOVED' && <Badge tone="info">{texts.moved}</Badge>}
          </p>
          {run.reason && <p>{run.reason}</p>}
        </div>
      ))}
      {day.date === today && isDriven && <Lateness day={day} />}
      <ol className="bare stack">
        {day.visits.map((visit) => (
          <Stop
            key={visit.lender.key + visit.plannedDate}
            day={day}
            visit={visit}
            mayReport={day.date <= today}
          />
        ))}
      </ol>
    </>
  );
}

const LATE_MINUTES = [0, 10, 20, 30, 45, 60];

function Lateness({
  day: { serviceId, vehicle, date, timeZone, lateMinutes },
}: {
  day: Day;
}): ReactNode {
  const texts = useTexts();
  const unsent = outbox
    .useValue()
    .filter(
      (one) =>
        isWaiting(one) &&
        one.serviceId === serviceId &&
        dateIn(timeZone, new Date(one.reportedAt)) === date,
    )
    .flatMap(({ kind, input }) =>
      kind === 'delay' && input.vehicleKey === vehicle.key ? input.lateMinutes : [],
    );
  const current = unsent.at(-1) ?? lateMinutes;
  const say = (minutes: number): void => {
    const input = { serviceId, vehicleKey: vehicle.key, lateMinutes: minutes };
    enqueue({ kind: 'delay', input }, { serviceId, subject: vehicle.name });
    void sync();
  };
  return (
    <fieldset>
      <legend>
        {texts.lateness} <span className="muted small">{texts.latenessAbout}</span>
      </legend>
      <div className={styles.choices}>
        {[...new Set([...LATE_MINUTES, current])].map((minutes) => (
          <Button key={minutes} aria-pressed={minutes === current} onClick={() => say(minutes)}>
            {minutes === 0 ? texts.onTime : texts.late(minutes)}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}
