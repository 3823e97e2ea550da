import type { Map as LeafletMap } from 'leaflet';
import { MapPinOff } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { counted, translated } from '../../../language/language';
import { MapFrame } from '../../../map/map-frame';
import { RoadsOnMap } from '../../maps/roads-on-map';
import { useScenario } from '../../shell/scenario';
import { useService } from '../../shell/service';
import { usePlanView } from '../editing/plan-view';
import { type Board, type Day, findLender, lookOf } from '../model/board';
import { DepotLine } from '../model/depot-look';
import { pointed, type Selection } from '../model/selection';
import { useWords } from '../model/words';
import { dayLayer, pointsOf, sitesLayer, spotlightLayer, wayOf } from './layers';
import styles from './plan-map.module.css';
import { type RoadWays, useRoadWays } from './use-road-ways';

const useTexts = translated({
  en: {
    map: 'Map of the runs',
    none: 'There is no map, because the places of this scenario have no coordinates.',
    missing: (count: number) => `${counted(count, 'lender has', 'lenders have')} no position`,
  },
  nb: {
    map: 'Kart over turene',
    none: 'Det er ikke noe kart, fordi stedene i dette scenarioet mangler koordinater.',
    missing: (count) => `${counted(count, 'låner', 'lånere')} mangler posisjon`,
  },
});

export function PlanMap(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { board } = usePlanView();
  const serviceId = useService().id;
  const { lenders } = board.rows;
  const missing = lenders.filter(({ place }) => place.latitude === null).length;
  if (missing === lenders.length && pointsOf(board.depots).length === 0) {
    return (
      <p className={styles.none}>
        <MapPinOff size={18} aria-hidden /> {texts.none}
      </p>
    );
  }
  return (
    <div className={styles.planMap}>
      <MapFrame label={texts.map}>
        {(map) => (
          <>
            <Layers map={map} />
            <RoadsOnMap map={map} serviceId={serviceId} />
          </>
        )}
      </MapFrame>
      <ul className={`bare ${styles.legend}`}>
        {board.depots.map((depot) => (
          <li key={depot.key}>
            <DepotLine depot={depot} /> {depot.name}
          </li>
        ))}
        {board.hotels.length > 0 && (
          <li>
            <span className={styles.hotel} aria-hidden>
              H
            </span>
            {words.hotel}
          </li>
        )}
        {board.plan && board.unserved.length > 0 && (
          <li>
            <span className={styles.unserved} /> {words.unserved}
          </li>
        )}
        {missing > 0 && <li>{texts.missing(missing)}</li>}
      </ul>
    </div>
  );
}

function useSpotlight(
  map: LeafletMap,
  board: Board,
  ways: RoadWays,
  picked: Selection,
  isNumbered: boolean,
): void {
  const { dayId, lenderKey } = picked;
  const day = board.days.find(({ id }) => id === dayId);
  const way = useEffectEvent(() => (day ? ways.of(day) : []));
  const look = day && ways.lookOf(day);
  useEffect(() => {
    const lender = lenderKey === undefined ? undefined : findLender(board, lenderKey);
    const layer = spotlightLayer(day, way(), lender, isNumbered).addTo(map);
    return () => void layer.remove();
  }, [map, board, day, look, lenderKey, isNumbered]);
}

function Layers({ map }: { map: LeafletMap }): ReactNode {
  const { board, days, selection, select } = usePlanView();
  const { activeSeason } = useScenario();
  const ways = useRoadWays(days, board.plan?.season ?? activeSeason);

  const day = days.find(({ id }) => id === selection.dayId);
  const inView = useMemo(() => {
    const way = day ? wayOf(day) : [];
    if (way.length > 0) return way;
    const lenders = board.unserved.map(({ lender }) => lender);
    const isFiltered = days.length < board.days.length;
    const shown = [...days.flatMap(wayOf), ...pointsOf(isFiltered ? [] : lenders)];
    return shown.length > 0 ? shown : pointsOf([...board.depots, ...lenders]);
  }, [board, days, day]);
  const fit = useEffectEvent(() => {
    if (inView.length > 0)
      map.fitBounds(inView, { padding: [28, 28], maxZoom: 14, animate: false });
  });
  // Someone else's edit must not take away the view that a planner has zoomed to.
  useEffect(() => {
    fit();
    map.on('resize', fit);
    return () => void map.off('resize', fit);
  }, [map, day?.id, days.length]);

  useEffect(() => {
    const layer = sitesLayer(board, select).addTo(map);
    return () => void layer.remove();
  }, [map, board, select]);
  useSpotlight(map, board, ways, selection, true);
  useSpotlight(map, board, ways, pointed.useValue(), false);
  return days.map((one) => (
    <DayOnMap
      key={one.id}
      map={map}
      day={one}
      ways={ways}
      look={`${lookOf(one, board)} ${ways.lookOf(one)}`}
      select={select}
    />
  ));
}

interface DayProps {
  map: LeafletMap;
  day: Day;
  ways: RoadWays;
  look: string;
  select: (picked: Selection) => void;
}

function DayOnMap({ map, day, ways, look, select }: DayProps): ReactNode {
  const draw = useEffectEvent(() => dayLayer(day, ways.of(day), select).addTo(map));
  useEffect(() => {
    const layer = draw();
    return () => void layer.remove();
  }, [map, look, select]);
  return null;
}
