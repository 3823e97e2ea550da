import { Flag } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { addDays, mondayOf, weekNumberOf, type Period } from '../dates';
import { Opener } from '../opener';
import styles from '../publishing.module.css';
import { AmendButton } from './amend-dialog';
import { keyOf, ownAmendments, type DatedRun, type DatedVisit } from './dated';
import { Status } from './status';

const useTexts = translated({
  en: {
    week: (week: number) => `Week ${week}`,
    day: (day: number) => `day ${day}`,
    visits: (count: number) => counted(count, 'visit', 'visits'),
    amended: (count: number) => `${counted(count, 'visit', 'visits')} amended`,
    closed: (count: number) => `${counted(count, 'visit', 'visits')} cancelled`,
    alone: 'One visit, without its run',
    private: 'Private',
  },
  nb: {
    week: (week) => `Uke ${week}`,
    day: (day) => `dag ${day}`,
    visits: (count) => counted(count, 'besøk', 'besøk'),
    amended: (count) => `${count} besøk endret`,
    closed: (count) => `${count} besøk innstilt`,
    alone: 'Ett besøk, uten resten av turen',
    private: 'Privat',
  },
});

const DAY = { day: 'numeric', month: 'short' } as const;

interface Props {
  /** By date. */
  runs: DatedRun[];
  period: Period;
  /** The name of the holiday that a run falls on, by `keyOf`. */
  holidays: Map<string, string>;
}

/** A run, or a visit that was moved to a date without its run. */
type Line = { date: string; start: string; run: DatedRun; visit?: DatedVisit };

function linesOf(runs: DatedRun[], { from, to }: Period): Line[] {
  const isShown = (date: string): boolean => from <= date && date <= to;
  const lines = runs.flatMap((run): Line[] => [
    ...(isShown(run.date) || isShown(run.plannedDate)
      ? [{ date: run.date, start: run.start, run }]
      : []),
    ...run.visits
      .filter(({ date }) => date !== run.date && isShown(date))
      .map((visit) => ({ date: visit.date, start: visit.start, run, visit })),
  ]);
  return lines.sort((one, other) => (one.date + one.start).localeCompare(other.date + other.start));
}

export function Weeks({ runs, period, holidays }: Props): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const lines = linesOf(runs, period);
  const mondays = lines.map(({ date }) => mondayOf(date));
  return [...new Set(mondays)].map((monday) => {
    const sunday = formats.date(addDays(monday, 6), { ...DAY, year: 'numeric' });
    const title = `${texts.week(weekNumberOf(monday))} · ${formats.date(monday, DAY)} – ${sunday}`;
    return (
      <Card key={monday} title={title} isFlush>
        <ul className={`bare ${styles.lines}`}>
          {lines
            .filter((_, index) => mondays[index] === monday)
            .map(({ run, visit }) =>
              visit ? (
                <LoneVisit key={`${keyOf(run)} ${visit.lender.key}`} visit={{ ...run, ...visit }} />
              ) : (
                <Run key={keyOf(run)} run={run} holiday={holidays.get(keyOf(run))} />
              ),
            )}
        </ul>
      </Card>
    );
  });
}

function LoneVisit({ visit }: { visit: DatedRun & DatedVisit }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  return (
    <li className={styles.line}>
      <strong className={styles.unopened}>
        {formats.date(visit.date, { weekday: 'short', ...DAY })}
      </strong>
      <div>
        <strong>{visit.lender.name}</strong> {visit.start}–{visit.end}
        <p className="muted small">
          {texts.alone} · {visit.depot.name}
        </p>
      </div>
      <Status dated={visit} />
      <div className={styles.last}>
        <AmendButton dated={visit} />
      </div>
    </li>
  );
}

function Run({ run, holiday }: { run: DatedRun; holiday?: string }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const [isOpen, setIsOpen] = useState(false);
  const visits = run.visits
    .map((visit) => ({ ...run, ...visit }))
    .sort((one, other) => (one.date + one.start).localeCompare(other.date + other.start));
  const amended = visits.filter((visit) => {
    const last = ownAmendments(visit).at(-1);
    return last && last.kind !== 'REINSTATE';
  });
  const closed = visits.filter((visit) => visit.status === 'CANCELLED' && !amended.includes(visit));
  const name = run.dayOfRun > 1 ? `${run.runName}, ${texts.day(run.dayOfRun)}` : run.runName;
  return (
    <li>
      <div className={styles.line}>
        <Opener isOpen={isOpen} onChange={setIsOpen} subject={name}>
          {formats.date(run.date, { weekday: 'short', ...DAY })}
        </Opener>
        <div>
          <strong>{run.depot.name}</strong> {run.start}–{run.end} · {texts.visits(visits.length)}
          <p className="muted small">
            {name} · {run.vehicle.name}
          </p>
        </div>
        <Status dated={run}>
          {holiday && (
            <Badge tone={run.status === 'CANCELLED' ? undefined : 'warning'} icon={Flag}>
              {holiday}
            </Badge>
          )}
          {amended.length > 0 && <Badge tone="info">{texts.amended(amended.length)}</Badge>}
          {closed.length > 0 && run.status !== 'CANCELLED' && (
            <Badge tone="warning">{texts.closed(closed.length)}</Badge>
          )}
        </Status>
        <div className={styles.last}>
          <AmendButton dated={run} />
        </div>
      </div>
      {isOpen && (
        <ul className={`bare ${styles.lines} ${styles.within}`}>
          {visits.map((visit) => (
            <li key={visit.lender.key} className={styles.line}>
              <div>
                {visit.date !== run.date && (
                  <p>{formats.date(visit.date, { weekday: 'short', ...DAY })}</p>
                )}
                {visit.start}–{visit.end}
              </div>
              <div>
                {visit.lender.name} {!visit.lender.public && <Badge>{texts.private}</Badge>}
              </div>
              <Status
                dated={{ ...visit, isClosed: visit.isClosed && !run.isClosed }}
                notices={visit.notices.filter((notice) => !run.notices.includes(notice))}
              />
              <div className={styles.last}>
                <AmendButton dated={visit} />
              </div>
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}
