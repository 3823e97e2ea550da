import { CalendarOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useAction } from '../api/use-action';
import { useFormats } from '../language/formats';
import { Button, buttonClass } from '../ui/button';
import { Field } from '../ui/field';
import { LanguageSwitch } from '../ui/language-switch';
import { Empty, Loading } from '../ui/loaded';
import { Notice, Problems } from '../ui/notice';
import { recall, remember } from '../storage';
import { endSession } from '../workbench/session/session';
import { DayView } from './day-view';
import { dateIn, schedule, type Day, type Schedule } from './days';
import { Sending } from './sending';
import { connection } from './sync';
import { useTexts } from './texts';
import styles from './driver.module.css';

export function DriverPage(): ReactNode {
  const texts = useTexts();
  const known = schedule.useValue();
  const state = connection.useValue();
  return (
    <>
      <title>{`${texts.title} · Bokbuss`}</title>
      <header className={styles.header}>
        <h1>{texts.title}</h1>
        <LanguageSwitch />
      </header>
      <main className={`stack ${styles.main}`}>
        {known ? (
          <>
            <Sending schedule={known} />
            <Days days={known.days} />
            <Account schedule={known} />
          </>
        ) : state === 'signed out' ? (
          <>
            <p>{texts.signInAbout}</p>
            <a href="/" className={buttonClass('primary')}>
              {texts.signIn}
            </a>
          </>
        ) : state === 'offline' ? (
          <Notice tone="warning">{texts.neverRead}</Notice>
        ) : (
          <Loading />
        )}
      </main>
    </>
  );
}

const vehicleOf = ({ serviceId, vehicle }: Day): string => `${serviceId} ${vehicle.key}`;

function Days({ days }: { days: Day[] }): ReactNode {
  const [texts, formats] = [useTexts(), useFormats()];
  const [chosenVehicle, setVehicle] = useState(() => recall<string>('localStorage', 'vehicle'));
  const [chosenDate, setDate] = useState<string>();
  if (days.length === 0) {
    return (
      <Empty icon={CalendarOff} title={texts.noRuns}>
        {texts.noRunsAbout}
      </Empty>
    );
  }
  const isToday = ({ date, timeZone }: Day): boolean => date === dateIn(timeZone);
  const first =
    days.find((day) => vehicleOf(day) === chosenVehicle) ?? days.find(isToday) ?? days[0];
  const own = days.filter((day) => vehicleOf(day) === vehicleOf(first));
  const vehicles = new Map(days.map((day) => [vehicleOf(day), day.vehicle.name]));
  const today = dateIn(first.timeZone);
  const dates = [...new Set([today, ...own.map(({ date }) => date)])].sort();
  const date = dates.find((one) => one === chosenDate) ?? today;
  const day = own.find((one) => one.date === date);
  return (
    <>
      <div className="columns">
        <Field label={texts.day}>
          <select
            value={date}
            onChange={({ target }) => setDate(target.value === today ? undefined : target.value)}
          >
            {dates.map((one) => (
              <option key={one} value={one}>
                {one === today
                  ? texts.today
                  : formats.date(one, { weekday: 'short', day: 'numeric', month: 'short' })}
              </option>
            ))}
          </select>
        </Field>
        <Field label={texts.vehicle}>
          <select
            value={vehicleOf(first)}
            onChange={({ target }) => {
              remember('localStorage', 'vehicle', target.value);
              setVehicle(target.value);
            }}
          >
            {[...vehicles].map(([key, name]) => (
              <option key={key} value={key}>
                {name}
              </option>
            ))}
          </select>
        </Field>
      </div>
      {day ? (
        <DayView key={vehicleOf(day) + date} day={day} today={today} />
      ) : (
        <Empty icon={CalendarOff} title={texts.noRunToday} />
      )}
    </>
  );
}

function Account({ schedule: { name, isSession } }: { schedule: Schedule }): ReactNode {
  const texts = useTexts();
  const action = useAction();
  const signOut = (): Promise<boolean> =>
    action.run(() => endSession({ revokes: isSession }).then(() => undefined));
  return (
    <>
      <Problems problems={action.problems} />
      <div className="row apart">
        <a href="/account" aria-label={`${texts.account}: ${name}`}>
          {name}
        </a>
        <Button look="quiet" isBusy={action.isBusy} onClick={() => void signOut()}>
          {texts.signOut}
        </Button>
      </div>
    </>
  );
}
