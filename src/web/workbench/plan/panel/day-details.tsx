import { ArrowDown, ArrowUp } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { IconButton, TextButton } from '../../../ui/button';
import { Field } from '../../../ui/field';
import { Problems } from '../../../ui/notice';
import { useRights } from '../../shell/service';
import { usePlanView } from '../editing/plan-view';
import type { Day } from '../model/board';
import { useSummary } from '../model/measures';
import type { PlanDay, Site } from '../model/plan-query';
import { pointAt } from '../model/selection';
import { useDayName, useWords } from '../model/words';
import styles from './panel.module.css';
import { PinChoice } from './pin-choice';
import { Violations } from './violations';

const useTexts = translated({
  en: {
    dayOfRun: (day: number, days: number) => `day ${day} of ${days}`,
    from: (name: string) => `From ${name}`,
    to: (name: string) => `To ${name}`,
    earlier: (name: string) => `${name} earlier`,
    later: (name: string) => `${name} later`,
    reordered: (day: string) => `New order on ${day}`,
    stay: (hotel: string) => `Night at ${hotel}`,
    pinRun: 'Pin the whole run as it is',
    pinHotel: 'Pin this hotel',
    notDriven: 'The plan does not drive this run. Move a visit here to begin it.',
  },
  nb: {
    dayOfRun: (day, days) => `dag ${day} av ${days}`,
    from: (name) => `Fra ${name}`,
    to: (name) => `Til ${name}`,
    earlier: (name) => `${name} tidligere`,
    later: (name) => `${name} senere`,
    reordered: (day) => `Ny rekkefølge på ${day}`,
    stay: (hotel) => `Overnatting på ${hotel}`,
    pinRun: 'Lås hele turen slik den er',
    pinHotel: 'Lås dette hotellet',
    notDriven: 'Planen kjører ikke denne turen. Flytt et besøk hit for å starte den.',
  },
});

export function DayDetails({ day }: { day: Day }): ReactNode {
  const texts = useTexts();
  const { board, editing, pins } = usePlanView();
  const isEditable = useRights().plansFor(day.depot.key) && editing !== undefined;
  const run = board.rows.runs.find(({ key }) => key === day.runKey);
  const { driven } = day;
  const summary = useSummary();
  return (
    <>
      <p className="muted">
        {day.runName}
        {day.daysInRun > 1 && `, ${texts.dayOfRun(day.dayOfRun, day.daysInRun)}`}
        {driven && ` · ${summary(driven.totals, board.plan?.travelIsEstimated)}`}
      </p>
      <Violations among={day.violations} />
      {driven ? (
        <Stops day={day} driven={driven} isEditable={isEditable} />
      ) : (
        <p>{texts.notDriven}</p>
      )}
      {isEditable && driven?.hotel && <HotelChoice day={day} hotel={driven.hotel} />}
      {isEditable && run && (
        <PinChoice
          label={texts.pinRun}
          pin={{ kind: 'RUN', runId: run.id, planId: board.plan?.id }}
          isSame={(pin) => pin.run?.key === run.key}
        />
      )}
      <Problems problems={pins.action.problems} />
    </>
  );
}

function Stops({
  day,
  driven,
  isEditable,
}: {
  day: Day;
  driven: PlanDay;
  isEditable: boolean;
}): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const dayName = useDayName();
  const { editing, select } = usePlanView();
  const keys = driven.visits.map(({ lender }) => lender.key);
  const shift = (index: number, step: number): void => {
    const lenderKeys = keys.toSpliced(index, 1).toSpliced(index + step, 0, keys[index]);
    void editing?.edit(texts.reordered(dayName(day)), [
      { kind: 'REORDER', runKey: day.runKey, day: day.dayOfRun, lenderKeys },
    ]);
  };
  const { kilometres } = useFormats();
  const leg = (metres?: number | null): ReactNode =>
    typeof metres === 'number' && <span className="muted small">{kilometres(metres)}</span>;
  const plain = (time: string, text: string, metres?: number | null): ReactNode => (
    <li className="muted">
      <span>
        <time>{time}</time> {text}
      </span>
      {leg(metres)}
    </li>
  );
  return (
    <ol className={`bare ${styles.list}`} onPointerLeave={() => pointAt({})}>
      {plain(driven.start, texts.from((day.fromHotel ?? day.depot).name))}
      {driven.visits.map(({ lender: { key, name }, start, breakAfter, drivingMetres }, index) => (
        <Fragment key={key}>
          <li onPointerEnter={() => pointAt({ lenderKey: key })}>
            <span>
              <time>{start}</time>{' '}
              <TextButton onClick={() => select({ dayId: day.id, lenderKey: key })}>
                {index + 1}. {name}
              </TextButton>
            </span>
            {leg(drivingMetres)}
            {isEditable && (
              <span>
                <IconButton
                  icon={ArrowUp}
                  label={texts.earlier(name)}
                  disabled={index === 0}
                  onClick={() => shift(index, -1)}
                />
                <IconButton
                  icon={ArrowDown}
                  label={texts.later(name)}
                  disabled={index === keys.length - 1}
                  onClick={() => shift(index, 1)}
                />
              </span>
            )}
          </li>
          {breakAfter && driven.break && plain(driven.break.start, words.break)}
        </Fragment>
      ))}
      {plain(driven.end, texts.to((driven.hotel ?? day.depot).name), driven.lastDrivingMetres)}
    </ol>
  );
}

function HotelChoice({ day, hotel }: { day: Day; hotel: Site }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { board, editing } = usePlanView();
  const run = board.rows.runs.find(({ key }) => key === day.runKey);
  const hotels = board.rows.hotels.filter(
    ({ key }) => key === hotel.key || (run?.hotels?.some((allowed) => allowed.key === key) ?? true),
  );
  const hotelId = hotels.find(({ key }) => key === hotel.key)?.id;
  const night = day.dayOfRun;
  return (
    <div>
      <Field label={words.hotel}>
        <select
          value={hotel.key}
          onChange={({ target }) =>
            void editing?.edit(texts.stay(target.selectedOptions[0].text), [
              { kind: 'HOTEL', runKey: day.runKey, night, hotelKey: target.value },
            ])
          }
        >
          {hotels.map(({ key, name }) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
      </Field>
      <PinChoice
        label={texts.pinHotel}
        pin={{ kind: 'HOTEL', runId: run?.id, night, hotelId }}
        isSame={(pin) => pin.run?.key === day.runKey && (pin.night ?? 1) === night}
      />
    </div>
  );
}
