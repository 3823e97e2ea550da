import { ChevronRight, LocateFixed, Map, SearchX } from 'lucide-react';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { useData } from '../api/use-data';
import { useFormats } from '../language/formats';
import { Button, TextButton } from '../ui/button';
import { Field } from '../ui/field';
import { Empty, Loaded, Loading } from '../ui/loaded';
import { Notice } from '../ui/notice';
import { useRemembered } from '../use-remembered';
import { addressOf } from './address';
import { NOTICE, Notices } from './notices';
import { Unpublished } from './services';
import type { Position } from './stops-map';
import { useTexts } from './texts';
import styles from './timetable.module.css';
import { goesAhead, VISIT, VisitTime } from './visit';

const StopsMap = lazy(() => import('./stops-map'));

const STOP = graphql(
  `
    fragment FoundStop on PublicStop {
      key
      name
      municipality
      distanceMetres
      nextVisits(first: 2) {
        ...VisitForPublic
      }
    }
  `,
  [VISIT],
);

const SEARCH = graphql(
  `
    query FindStops($serviceId: ID!, $search: String, $near: NearInput, $first: Int) {
      publicTimetable(serviceId: $serviceId) {
        name
        notices {
          ...NoticeForPublic
          stopKeys
        }
        stops(search: $search, near: $near, first: $first) {
          totalCount
          nodes {
            ...FoundStop
          }
        }
      }
    }
  `,
  [STOP, NOTICE],
);

const PAGE = 20;
const MOST_SHOWN = 1000;
const TYPING_PAUSE_MS = 200;

/** To about 100 metres, which finds a stop without telling the server which house is asking. */
const rounded = (degrees: number): number => Math.round(degrees * 1000) / 1000;

export function StopSearch({ serviceId }: { serviceId: string }): ReactNode {
  const texts = useTexts();
  const [typed, setTyped] = useRemembered('stop-search', '');
  const [near, setNear] = useRemembered<Position | null>('stop-near', null);
  const [search, setSearch] = useState(typed);
  const [first, setFirst] = useState(PAGE);
  const [showsMap, setShowsMap] = useState(false);
  const [locating, setLocating] = useState<'busy' | 'failed'>();
  useEffect(() => {
    const timer = setTimeout(() => setSearch(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const answer = useData(SEARCH, { serviceId, search, near, first }, { keepsLast: true });
  const timetable = answer.data?.publicTimetable;

  const searchNear = ({ latitude, longitude }: Position): void => {
    setLocating(undefined);
    setTyped('');
    setNear({ latitude: rounded(latitude), longitude: rounded(longitude) });
  };
  const locate = (): void => {
    setLocating('busy');
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => searchNear(coords),
      () => setLocating('failed'),
      { timeout: 15_000, maximumAge: 60_000 },
    );
  };

  if (timetable === null) return <Unpublished />;
  return (
    <>
      <title>{[texts.timetable, timetable?.name].filter(Boolean).join(' · ')}</title>
      <div>
        <p className="muted">{timetable?.name ?? '\u00a0'}</p>
        <h1>{texts.find}</h1>
      </div>
      <Notices notices={timetable?.notices.filter(({ stopKeys }) => !stopKeys) ?? []} />
      <search className={styles.search}>
        <Field label={texts.search}>
          <input
            type="search"
            maxLength={100}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </Field>
        <Button look="primary" icon={LocateFixed} isBusy={locating === 'busy'} onClick={locate}>
          {texts.nearMe}
        </Button>
        <Button icon={Map} aria-pressed={showsMap} onClick={() => setShowsMap(!showsMap)}>
          {texts.map}
        </Button>
      </search>
      {locating === 'failed' && <Notice tone="danger">{texts.noPosition}</Notice>}
      {showsMap && (
        <Suspense fallback={<Loading />}>
          <StopsMap serviceId={serviceId} centre={near} onPick={searchNear} />
          <p className="muted small">{texts.mapHint}</p>
        </Suspense>
      )}
      <div className="row apart">
        <p role="status" className="muted">
          {timetable && texts.found(timetable.stops.totalCount)}
          {near && `, ${texts.nearestFirst}`}
        </p>
        {near && <TextButton onClick={() => setNear(null)}>{texts.byName}</TextButton>}
      </div>
      <Loaded from={answer}>
        {() =>
          timetable?.stops.nodes.length ? (
            <ul className={`bare ${styles.list}`}>
              {timetable.stops.nodes.map((stop) => (
                <FoundStop key={stop.key} serviceId={serviceId} stop={stop} />
              ))}
            </ul>
          ) : (
            <Empty icon={SearchX} title={texts.noStops}>
              {texts.noStopsAbout}
            </Empty>
          )
        }
      </Loaded>
      {timetable && first < Math.min(timetable.stops.totalCount, MOST_SHOWN) && (
        <Button isBusy={answer.isLoading} onClick={() => setFirst(Math.min(first * 3, MOST_SHOWN))}>
          {texts.more}
        </Button>
      )}
    </>
  );
}

function FoundStop({
  serviceId,
  stop,
}: {
  serviceId: string;
  stop: ResultOf<typeof STOP>;
}): ReactNode {
  const texts = useTexts();
  const { number } = useFormats();
  const { key, name, municipality, distanceMetres, nextVisits } = stop;
  const distance = distanceMetres !== null && `${number(distanceMetres / 1000)} km`;
  // After a cancelled visit, people want to know the one that follows.
  const shown = nextVisits.slice(0, nextVisits.length > 0 && goesAhead(nextVisits[0]) ? 1 : 2);
  return (
    <li>
      <a href={addressOf(serviceId, key)}>
        <span className={styles.lines}>
          <span>
            <strong>{name}</strong>{' '}
            <span className="muted">{[municipality, distance].filter(Boolean).join(' · ')}</span>
          </span>
          {shown.length === 0 && <span className="muted">{texts.noDates}</span>}
          {shown.map((visit) => (
            <VisitTime key={visit.uid} visit={visit} isBrief />
          ))}
        </span>
        <ChevronRight size={18} aria-hidden />
      </a>
    </li>
  );
}
