import { CalendarPlus, ChevronLeft, FileText, Map, MapPinOff, Printer } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { useData } from '../api/use-data';
import { useFormats } from '../language/formats';
import { Button, buttonClass } from '../ui/button';
import { CopyField } from '../ui/copy-field';
import { Dialog } from '../ui/dialog';
import { Empty, Loaded, Loading } from '../ui/loaded';
import { addressOf } from './address';
import { NOTICE, Notices } from './notices';
import { useTexts } from './texts';
import styles from './timetable.module.css';
import { goesAhead, VISIT, VisitTime } from './visit';

const StopsMap = lazy(() => import('./stops-map'));

const ONE_STOP = graphql(
  `
    query OneStop($serviceId: ID!, $stopKey: String!) {
      publicTimetable(serviceId: $serviceId) {
        name
        stop(key: $stopKey) {
          name
          municipality
          latitude
          longitude
          everyWeeks
          weeksOfMonth
          notices {
            ...NoticeForPublic
          }
          calendarUrl
          posterUrl
          nextVisits(first: 12) {
            ...VisitForPublic
          }
        }
      }
    }
  `,
  [VISIT, NOTICE],
);

type Stop = NonNullable<NonNullable<ResultOf<typeof ONE_STOP>['publicTimetable']>['stop']>;

export function StopPage({
  serviceId,
  stopKey,
}: {
  serviceId: string;
  stopKey: string;
}): ReactNode {
  const texts = useTexts();
  const answer = useData(ONE_STOP, { serviceId, stopKey });
  return (
    <>
      <a href={addressOf(serviceId)} className={`row ${styles.back} ${styles.screenOnly}`}>
        <ChevronLeft size={18} aria-hidden /> {texts.allStops}
      </a>
      <Loaded from={answer}>
        {({ publicTimetable: timetable }) =>
          timetable?.stop ? (
            <>
              <NextVisit serviceName={timetable.name} stop={timetable.stop} />
              <Notices notices={timetable.stop.notices} />
              <StopActions serviceId={serviceId} stop={timetable.stop} />
              <ComingDates stop={timetable.stop} />
            </>
          ) : (
            <Empty icon={MapPinOff} title={texts.unknownStop} />
          )
        }
      </Loaded>
    </>
  );
}

function NextVisit({ serviceName, stop }: { serviceName: string; stop: Stop }): ReactNode {
  const texts = useTexts();
  const { date, list } = useFormats();
  const next = stop.nextVisits.find(goesAhead);
  const cancelledBefore = stop.nextVisits.slice(0, next ? stop.nextVisits.indexOf(next) : 0);
  return (
    <>
      <title>{`${stop.name} · ${texts.timetable}`}</title>
      <div>
        <h1>{stop.name}</h1>
        <p className="muted">{[stop.municipality, serviceName].filter(Boolean).join(' · ')}</p>
      </div>
      <section className={styles.next} aria-label={texts.next}>
        <h2>{next ? texts.next : texts.noDates}</h2>
        {next && (
          <>
            <p className={styles.large}>
              {date(next.date, { weekday: 'long', day: 'numeric', month: 'long' })}
              <br />
              {next.start}–{next.end}
            </p>
            {next.lateMinutes > 0 && <p className={styles.large}>{texts.late(next.lateMinutes)}</p>}
            <p>
              {stop.weeksOfMonth
                ? texts.monthly(
                    list(stop.weeksOfMonth.map((week) => texts.ordinals[week - 1])),
                    date(next.plannedDate, { weekday: 'long' }),
                  )
                : texts.every(stop.everyWeeks)}
            </p>
          </>
        )}
        {cancelledBefore.map((visit) => (
          <VisitTime key={visit.uid} visit={visit} isBrief />
        ))}
      </section>
    </>
  );
}

/** The ways to take a stop's dates along. */
function StopActions({ serviceId, stop }: { serviceId: string; stop: Stop }): ReactNode {
  const texts = useTexts();
  const [isSubscribing, setIsSubscribing] = useState(false);
  const [showsMap, setShowsMap] = useState(false);
  const { latitude, longitude } = stop;
  const centre = latitude !== null && longitude !== null ? { latitude, longitude } : null;
  const feed = new URL(stop.calendarUrl, location.origin).href;
  return (
    <div className={`stack ${styles.screenOnly}`}>
      <div className={styles.actions}>
        <Button look="primary" icon={CalendarPlus} onClick={() => setIsSubscribing(true)}>
          {texts.subscribe}
        </Button>
        <Button icon={Printer} onClick={() => print()}>
          {texts.print}
        </Button>
        <a href={stop.posterUrl} className={buttonClass()}>
          <FileText size={16} aria-hidden /> {texts.poster}
        </a>
        {centre && (
          <Button icon={Map} aria-pressed={showsMap} onClick={() => setShowsMap(!showsMap)}>
            {texts.map}
          </Button>
        )}
      </div>
      {showsMap && (
        <Suspense fallback={<Loading />}>
          <StopsMap serviceId={serviceId} centre={centre} />
        </Suspense>
      )}
      {isSubscribing && (
        <Dialog title={texts.subscribe} onClose={() => setIsSubscribing(false)}>
          <div className="stack">
            <p>{texts.subscribeAbout}</p>
            <a href={feed.replace(/^https?/, 'webcal')} className={buttonClass('primary')}>
              {texts.openCalendar}
            </a>
            <CopyField label={texts.feed} value={feed} />
          </div>
        </Dialog>
      )}
    </div>
  );
}

function ComingDates({ stop: { nextVisits } }: { stop: Stop }): ReactNode {
  const texts = useTexts();
  const { instant } = useFormats();
  if (nextVisits.length === 0) return null;
  return (
    <section className="stack tight" aria-label={texts.dates}>
      <h2>{texts.dates}</h2>
      <ol className={`bare ${styles.list} ${styles.dates}`}>
        {nextVisits.map((visit) => (
          <li key={visit.uid}>
            <VisitTime visit={visit} />
          </li>
        ))}
      </ol>
      <p className={`small ${styles.printOnly}`}>
        {texts.printed(instant(new Date().toISOString()))} {location.href}
      </p>
    </section>
  );
}
