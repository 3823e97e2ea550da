import type { ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Worded } from '../../../reasons/worded';
import { Notice } from '../../../ui/notice';
import { Card, Figures } from '../../../ui/page';
import { useWords } from '../../data/words';
import styles from '../importing.module.css';
import type { Candidate, TimetablePreview } from './candidate';

const useTexts = translated({
  en: {
    title: 'What it would become',
    lenders: 'Lenders',
    places: 'Places',
    vehicles: 'Vehicles',
    runs: 'Runs',
    visits: 'Visits',
    days: 'Days driven',
    weeks: 'Weeks',
    today: (retimed: string, own: string) =>
      `New plans will be measured against today's days, which take an estimated ${retimed} a cycle from depot to depot. The timetable itself shows ${own}, from first stop to last.`,
    invalid: "Today's plan breaks a rule that is assumed below.",
    cases: 'Show the rows',
    rows: (rows: number[]) => `${rows.length > 1 ? 'Rows' : 'Row'} ${rows.join(', ')}:`,
  },
  nb: {
    title: 'Dette blir det til',
    lenders: 'Lånere',
    places: 'Steder',
    vehicles: 'Busser',
    runs: 'Turer',
    visits: 'Besøk',
    days: 'Kjøredager',
    weeks: 'Uker',
    today: (retimed, own) =>
      `Nye planer måles mot dagens turer, som tar anslagsvis ${retimed} per syklus fra base til base. Ruteplanen selv viser ${own}, fra første til siste stopp.`,
    invalid: 'Dagens plan bryter en regel som er antatt nedenfor.',
    cases: 'Vis radene',
    rows: (rows) => `Rad ${rows.join(', ')}:`,
  },
});

const MOST_CASES = 50;
const MOST_ROWS_OF_A_CASE = 12;

type Counted = 'lenders' | 'places' | 'vehicles' | 'runs' | 'visits' | 'days' | 'weeks';

function countsOf(candidate: Candidate): Partial<Record<Counted, number>> {
  if (candidate.kind === 'PROBLEM') return candidate.counts ?? {};
  if (candidate.kind === 'TIMETABLE') {
    const { lenderCount, visitCount, dayCount, vehicles, weeks } = candidate.summary ?? {};
    const counts = { lenders: lenderCount, visits: visitCount, days: dayCount };
    return { ...counts, vehicles: vehicles?.length, weeks };
  }
  const kinds = ['lenders', 'places', 'vehicles', 'runs'] as const;
  return Object.fromEntries(kinds.map((kind) => [kind, candidate[kind].totalCount]));
}

/** The scenario that a file with no errors would become. */
export function Outcome({
  candidate,
  children,
}: {
  candidate: Candidate;
  children: ReactNode;
}): ReactNode {
  const texts = useTexts();
  const { number, duration } = useFormats();
  const timetable = candidate.kind === 'TIMETABLE' ? candidate : undefined;
  const summary = timetable?.summary;
  const counts = Object.entries(countsOf(candidate)) as [Counted, number][];
  return (
    <>
      <Card title={texts.title}>
        {children}
        <Figures figures={counts.map(([kind, count]) => [texts[kind], number(count)])} />
        {summary && (
          <p className="muted">
            {texts.today(duration(summary.retimedMinutes), duration(summary.timetableMinutes))}{' '}
            {!summary.baselineIsValid && texts.invalid}
          </p>
        )}
      </Card>
      {timetable?.warnings.map((warning) => (
        <Warning key={warning.kind} {...warning} />
      ))}
    </>
  );
}

function Warning({ cases, ...warning }: TimetablePreview['warnings'][number]): ReactNode {
  const texts = useTexts();
  const words = useWords();
  return (
    <Notice tone="warning">
      <p>
        <Worded cause={warning} />
      </p>
      <details>
        <summary>{texts.cases}</summary>
        <ul className={styles.list}>
          {cases.slice(0, MOST_CASES).map((one, index) => (
            <li key={index}>
              {one.rows.length > 0 && (
                <strong>{texts.rows(one.rows.slice(0, MOST_ROWS_OF_A_CASE))}</strong>
              )}{' '}
              <Worded cause={one} />
            </li>
          ))}
          {cases.length > MOST_CASES && <li>{words.andMore(cases.length - MOST_CASES)}</li>}
        </ul>
      </details>
    </Notice>
  );
}
