import { CalendarMinus, CalendarSearch, MoveVertical, Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button, buttonClass, TextButton } from '../../../ui/button';
import { Problems } from '../../../ui/notice';
import { showWindow } from '../../data/controls/windows';
import { useWords as useFormWords } from '../../data/words';
import { useRights } from '../../shell/service';
import { usePlanView } from '../editing/plan-view';
import type { Day } from '../model/board';
import type { Site, Visit } from '../model/plan-query';
import { useDayName, useWords } from '../model/words';
import { Fits } from './fits';
import styles from './panel.module.css';
import { PinChoice } from './pin-choice';
import { Violations } from './violations';
import { WhyUnserved } from './why-unserved';

const useTexts = translated({
  en: {
    starts: (windows: string) => `Starts ${windows}`,
    move: 'Move…',
    place: 'Put on a day…',
    remove: 'Take out',
    removed: (name: string) => `${name} taken out`,
    edit: 'Open the lender',
    elsewhere: 'Where else would it fit?',
    pin: 'Pin its',
    day: 'Day',
    time: 'Time',
    depot: 'Depot',
  },
  nb: {
    starts: (windows) => `Starter ${windows}`,
    move: 'Flytt …',
    place: 'Legg på en dag …',
    remove: 'Ta ut',
    removed: (name) => `${name} tatt ut`,
    edit: 'Åpne låneren',
    elsewhere: 'Hvor ellers passer den?',
    pin: 'Lås',
    day: 'Dag',
    time: 'Klokkeslett',
    depot: 'Base',
  },
});

const visitOn = ({ driven }: Day, key: string): Visit =>
  driven?.visits.find(({ lender }) => lender.key === key) as Visit;

export function LenderDetails({ lender }: { lender: Site }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const formats = useFormats();
  const formWords = useFormWords();
  const dayName = useDayName();
  const rights = useRights();
  const { board, selection, select, editing, moving } = usePlanView();
  const [showsFits, setShowsFits] = useState(false);
  const { key } = lender;
  const row = board.lenders.get(key);
  const days = board.daysOf.get(key) ?? [];
  const day = days.find(({ id }) => id === selection.dayId) ?? days.at(0);
  const isEditable = editing && row && days.every(({ depot }) => rights.plansFor(depot.key));
  const unserved = board.unserved.find((left) => left.lender.key === key);
  const facts = row && [
    formats.duration(row.durationMinutes),
    words.every(row.everyWeeks),
    row.optional ? words.optional : words.compulsory,
    ...[row.windows, row.weekdayWindows].map(
      (windows) =>
        windows &&
        texts.starts(formats.list(windows.map((window) => showWindow(window, formWords)))),
    ),
  ];
  return (
    <>
      <p className="muted">{facts?.filter(Boolean).join(' · ')}</p>
      <Violations
        among={board.plan?.violations.filter(({ lenderKey }) => lenderKey === key) ?? []}
      />
      {day && (
        <ul className={`bare ${styles.list}`}>
          {days.map((visited) => (
            <li key={visited.id}>
              <TextButton onClick={() => select({ dayId: visited.id })}>
                {dayName(visited)}
              </TextButton>
              <time>
                {visitOn(visited, key).start}–{visitOn(visited, key).end}
              </time>
            </li>
          ))}
        </ul>
      )}
      {board.plan && unserved && (
        <WhyUnserved planId={board.plan.id} lender={lender} reason={unserved.reason} />
      )}
      {isEditable && day && <LenderPins lenderId={row.id} lenderKey={key} day={day} />}
      <div className="row">
        {isEditable && (
          <Button
            icon={MoveVertical}
            onClick={() => moving.begin({ lenderKey: key, dayId: day?.id }, false)}
          >
            {day ? texts.move : texts.place}
          </Button>
        )}
        {isEditable && day && (
          <Button
            icon={CalendarMinus}
            onClick={() =>
              void editing.edit(texts.removed(lender.name), [{ kind: 'REMOVE', lenderKey: key }])
            }
          >
            {texts.remove}
          </Button>
        )}
        {row && (
          <Link href={`/lenders?edit=${encodeURIComponent(key)}`} className={buttonClass()}>
            <Pencil size={16} aria-hidden /> {texts.edit}
          </Link>
        )}
        {row && day && (
          <Button
            icon={CalendarSearch}
            aria-expanded={showsFits}
            onClick={() => setShowsFits(!showsFits)}
          >
            {texts.elsewhere}
          </Button>
        )}
      </div>
      {board.plan && day && showsFits && <Fits planId={board.plan.id} lender={lender} />}
    </>
  );
}

function LenderPins({
  lenderId,
  lenderKey,
  day,
}: {
  lenderId: string;
  lenderKey: string;
  day: Day;
}): ReactNode {
  const texts = useTexts();
  const { board, pins } = usePlanView();
  const depotId = board.rows.depots.find(({ key }) => key === day.depot.key)?.id;
  const choices = [
    [texts.day, { kind: 'DAY', week: day.week, weekday: day.weekday }],
    [texts.time, { kind: 'TIME', start: visitOn(day, lenderKey).start }],
    [texts.depot, { kind: 'DEPOT', depotId }],
  ] as const;
  return (
    <>
      <div className="row" role="group" aria-label={texts.pin}>
        <strong>{texts.pin}</strong>
        {choices.map(([label, pin]) => (
          <PinChoice
            key={label}
            label={label}
            pin={{ ...pin, lenderId }}
            isSame={({ lender }) => lender?.key === lenderKey}
          />
        ))}
      </div>
      <Problems problems={pins.action.problems} />
    </>
  );
}
