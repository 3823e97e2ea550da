import { useEffect, useId, useMemo, useRef, type CSSProperties, type ReactNode } from 'react';
import { minuteOf } from '../../../language/formats';
import { translated } from '../../../language/language';
import { useRights } from '../../shell/service';
import { MoveBar } from '../editing/move-bar';
import { usePlanView } from '../editing/plan-view';
import type { Day } from '../model/board';
import { DepotLine } from '../model/depot-look';
import { pointed, type Selection } from '../model/selection';
import { useWords } from '../model/words';
import styles from './calendar.module.css';
import { DayLine, type Hours } from './day-line';
import { calendarEvents, elementOf } from './events';
import { Legend } from './legend';

const useTexts = translated({
  en: {
    calendar: 'Calendar',
    keys: 'The arrow keys go between visits.',
    move: 'To move a visit, drag it or press M.',
  },
  nb: {
    calendar: 'Kalender',
    keys: 'Piltastene går mellom besøkene.',
    move: 'Dra et besøk eller trykk M for å flytte det.',
  },
});

function hoursOf(days: Day[]): Hours {
  const times = days.flatMap(({ driven }) => (driven ? [driven.start, driven.end] : []));
  const minutes = times.length > 0 ? times.map(minuteOf) : [8 * 60, 16 * 60];
  const from = Math.floor(Math.min(...minutes) / 60) * 60;
  return { from, to: Math.max(from + 60, Math.ceil(Math.max(...minutes) / 60) * 60) };
}

/** The days of the cycle by week and vehicle, each as a timeline. */
export function Calendar(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const rights = useRights();
  const view = usePlanView();
  const { board, days, selection, pins, moving, editing } = view;
  const { lenderKey: pointedKey } = pointed.useValue();
  const hours = useMemo(() => hoursOf(days), [days]);
  const helpId = useId();
  const scroller = useRef<HTMLDivElement>(null);

  const { lenderKey, dayId } = moving.lender ? { dayId: moving.target?.id } : selection;
  const { isDragged } = moving;
  useEffect(() => {
    const calendar = scroller.current;
    // On a narrow screen the whole page would scroll, away from what was just pressed.
    if (!calendar || calendar.scrollHeight <= calendar.clientHeight) return;
    if (isDragged || dayId === undefined) return;
    elementOf(calendar, { lenderKey, dayId })?.scrollIntoView({ block: 'nearest' });
  }, [lenderKey, dayId, isDragged]);

  // A visit that was moved gets the focus when the next version of the plan is on show.
  const awaited = useRef<Selection>(undefined);
  const focusAwaited = (): void => {
    const element =
      awaited.current && scroller.current && elementOf(scroller.current, awaited.current);
    if (!element) return;
    awaited.current = undefined;
    element.focus();
  };
  useEffect(focusAwaited, [board]);

  const onDay = (key: string | undefined, day: Day): string | undefined =>
    key !== undefined && board.daysOf.get(key)?.includes(day) ? key : undefined;
  const tabStop = days.find(({ id }) => id === selection.dayId) ?? days.at(0);
  const line = (day: Day): ReactNode => (
    <DayLine
      key={day.id}
      board={board}
      day={day}
      hours={hours}
      pinnedLenders={pins.lenderKeys}
      isPinned={pins.all.some(({ kind, run }) => kind === 'RUN' && run?.key === day.runKey)}
      isEditable={editing !== undefined && rights.plansFor(day.depot.key)}
      isSelected={day.id === selection.dayId}
      isTarget={day === moving.target}
      hasTabStop={day === tabStop}
      selectedLender={onDay(selection.lenderKey, day)}
      pointedLender={onDay(pointedKey, day)}
    />
  );

  return (
    <div className={styles.calendar}>
      <div
        ref={scroller}
        className={styles.scroller}
        style={{ '--hours': (hours.to - hours.from) / 60 } as CSSProperties}
        role="group"
        aria-label={texts.calendar}
        aria-describedby={helpId}
        {...calendarEvents(view, rights)}
      >
        {[...Map.groupBy(days, ({ week }) => week)].map(([week, daysOfWeek]) => (
          <div key={week} className={styles.week}>
            <div className={styles.weekHeader}>
              <h3>{words.week(week)}</h3>
              <Axis hours={hours} />
            </div>
            {[
              ...Map.groupBy(
                daysOfWeek,
                ({ depot, vehicleName }) => `${depot.look} ${vehicleName}`,
              ),
            ].map(([key, daysOfVehicle]) => (
              <div key={key}>
                <p className={styles.vehicle}>
                  <DepotLine depot={daysOfVehicle[0].depot} />
                  {daysOfVehicle[0].vehicleName}
                </p>
                <ul className="bare">{daysOfVehicle.map(line)}</ul>
              </div>
            ))}
          </div>
        ))}
      </div>
      <div className={styles.footer}>
        <Legend />
        <p id={helpId}>
          {texts.keys} {editing && texts.move}
        </p>
      </div>
      <MoveBar
        onEnd={(focus) => {
          view.select(focus);
          awaited.current = focus;
          focusAwaited();
        }}
      />
    </div>
  );
}

function Axis({ hours: { from, to } }: { hours: Hours }): ReactNode {
  return (
    <div className={styles.axis} aria-hidden>
      {Array.from({ length: (to - from) / 60 }, (_, index) => (
        <span key={index}>{String(from / 60 + index).padStart(2, '0')}</span>
      ))}
    </div>
  );
}
