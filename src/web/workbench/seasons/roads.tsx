import { Ban } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLoad } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { Button } from '../../ui/button';
import { Loaded } from '../../ui/loaded';
import { Badge, Notice } from '../../ui/notice';
import { PLACES } from '../data/operations/places';
import { useFilters } from '../data/rows/filters';
import { allOf, useRows } from '../data/rows/source';
import { PagedTable } from '../importing/file/paged-table';
import { useScenario } from '../shell/scenario';
import { useRights } from '../shell/service';
import { useMinutes } from './minutes';
import { readRoads, useTexts, type NamedRoad } from './road';
import { RoadDialog } from './road-dialog';
import { SEASON_TYPES, type Season } from './season';
import styles from './seasons.module.css';

export function Roads({ season }: { season: Season }): ReactNode {
  const { id } = useScenario();
  const all = allOf({
    roads: useLoad(season.id, () => readRoads(id, season.id), { changesWith: SEASON_TYPES }),
    places: useRows(PLACES),
  });
  return (
    <Loaded from={all}>
      {({ roads, places }) => {
        const names = new Map(places.map(({ key, name }) => [key, name]));
        const nameOf = (key: string): string => names.get(key) ?? key;
        const named = roads.map((road) => ({
          ...road,
          from: nameOf(road.fromKey),
          to: nameOf(road.toKey),
        }));
        return <RoadTable season={season} roads={named} />;
      }}
    </Loaded>
  );
}

function RoadTable({ season, roads }: { season: Season; roads: NamedRoad[] }): ReactNode {
  const texts = useTexts();
  const { show } = useMinutes();
  const { number } = useFormats();
  const { plansEveryDepot } = useRights();
  const [editedNumber, setEdited] = useState<number>();
  const edited = roads.find(({ number }) => number === editedNumber);
  const [warnings, setWarnings] = useState<string[]>([]);
  const { shown, bar } = useFilters(
    roads,
    ({ from, to, fromKey, toKey }) => [from, to, fromKey, toKey],
    [
      {
        name: 'state',
        label: texts.state,
        all: texts.all,
        options: (['open', 'closed'] as const).map((value) => ({ value, label: texts[value] })),
        passes: ({ isClosed }, state) => isClosed === (state === 'closed'),
      },
    ],
  );
  const cellsOf = (road: NamedRoad): ReactNode[] => [
    road.from,
    road.to,
    (road.seconds === null ? '–' : show(road.seconds)) +
      (road.metres === null ? '' : ` · ${number(road.metres / 1000)}\u00a0km`),
    <div className={styles.withAction}>
      {road.isClosed ? (
        <Badge tone="danger" icon={Ban}>
          {texts.closed}
        </Badge>
      ) : (
        <span>{road.oneWay ? texts.oneWay : texts.open}</span>
      )}
      {plansEveryDepot && (
        <Button
          look="quiet"
          aria-label={`${texts.change}: ${road.from} – ${road.to}`}
          onClick={() => setEdited(road.number)}
        >
          {texts.change}
        </Button>
      )}
    </div>,
  ];
  return (
    <>
      {season.source !== 'ROADS' && <Notice>{texts.unused}</Notice>}
      {warnings.map((message) => (
        <Notice key={message} tone="warning">
          <p>{message}</p>
        </Notice>
      ))}
      {bar}
      <PagedTable
        title={texts.title}
        headers={texts.headers}
        rows={shown}
        keyOf={({ number }) => number}
        cellsOf={cellsOf}
      />
      {/* A new file numbers the roads afresh, and what was typed is not for another road. */}
      {edited && (
        <RoadDialog
          key={`${edited.fromKey} ${edited.toKey}`}
          season={season}
          road={edited}
          onChanged={setWarnings}
          onClose={() => setEdited(undefined)}
        />
      )}
    </>
  );
}
