import { useState, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { ask } from '../../api/request';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { MapFrame } from '../../map/map-frame';
import { Button } from '../../ui/button';
import { Choice, Field } from '../../ui/field';
import { Notice, Problems } from '../../ui/notice';
import { Card } from '../../ui/page';
import { toast } from '../../ui/toast';
import { PLACES } from '../data/operations/places';
import { useRows } from '../data/rows/source';
import mapStyles from '../maps/maps.module.css';
import type { Position } from '../maps/place-search';
import { useRoadMap } from '../maps/road-map';
import { RoadsOnMap } from '../maps/roads-on-map';
import { useRights, useService } from '../shell/service';
import { type ClosedRoad, ClosedRoadsOnMap } from './closed-roads-map';
import { REFRESH } from './filling';
import { changeSeason, type Season } from './season';
import styles from './seasons.module.css';

const useTexts = translated({
  en: {
    title: 'Closed roads',
    none: 'No road is closed in this season.',
    noMap: 'The service has no map now, so these cannot be changed.',
    pick: 'Pick a road: click on it',
    draw: 'Draw an area: click on each corner',
    map: 'Map to close roads on',
    noRoad: 'There is no road there. Click nearer to one.',
    road: 'Road',
    area: 'Area',
    name: 'Name of what is closed',
    close: (season: string) => `Close in ${season}`,
    again: 'Start again',
    reopen: 'Open',
    done: 'The travel times follow the roads that are open.',
  },
  nb: {
    title: 'Stengte veier',
    none: 'Ingen veier er stengt i denne sesongen.',
    noMap: 'Tjenesten har ikke noe kart nå, så disse kan ikke endres.',
    pick: 'Velg en vei: klikk på den',
    draw: 'Tegn et område: klikk på hvert hjørne',
    map: 'Kart å stenge veier i',
    noRoad: 'Det er ingen vei der. Klikk nærmere en.',
    road: 'Vei',
    area: 'Område',
    name: 'Navn på det som stenges',
    close: (season) => `Steng i ${season}`,
    again: 'Begynn på nytt',
    reopen: 'Åpne',
    done: 'Kjøretidene følger veiene som er åpne.',
  },
});

const ROAD_AT = graphql(`
  query RoadAt($id: ID!, $position: PositionInput!) {
    service(id: $id) {
      roadAt(position: $position) {
        name
        latitude
        longitude
      }
    }
  }
`);

const NOTHING: ClosedRoad = { name: '', points: [] };

const plain = ({ name, points }: ClosedRoad): ClosedRoad => ({
  name,
  points: points.map(({ latitude, longitude }) => ({ latitude, longitude })),
});

/** Closes and opens roads of the map for one season, whose times are then worked out again. */
export function ClosedRoads({ season }: { season: Season }): ReactNode {
  const texts = useTexts();
  const { id: serviceId } = useService();
  const hasMap = useRoadMap(serviceId) !== undefined;
  const mayChange = useRights().plansEveryDepot && hasMap;
  const places = useRows(PLACES).data;
  const action = useAction();
  const [isDrawing, setIsDrawing] = useState(false);
  const [draft, setDraft] = useState(NOTHING);
  const [warnings, setWarnings] = useState<string[]>([]);
  const { closedRoads } = season.driving;

  const save = (all: ClosedRoad[]): Promise<boolean> =>
    action.run(async () => {
      const driving = { closedRoads: all.map(plain) };
      const changed = await changeSeason(REFRESH, season, { source: 'OSM', driving });
      if (changed.userErrors.length > 0) return changed;
      toast(texts.done);
      setWarnings(changed.warnings);
      setDraft(NOTHING);
    });
  const click = (position: Position): void => {
    if (!mayChange) return;
    if (isDrawing)
      return setDraft({ name: draft.name || texts.area, points: [...draft.points, position] });
    void action.run(async () => {
      const road = (await ask(ROAD_AT, { id: serviceId, position })).service?.roadAt;
      setDraft(road ? { name: road.name ?? texts.road, points: [road] } : NOTHING);
      return road ? undefined : { userErrors: [{ message: texts.noRoad }] };
    });
  };
  const restart = (drawing: boolean): void => {
    setIsDrawing(drawing);
    setDraft(NOTHING);
    action.clear();
  };

  return (
    <Card title={texts.title}>
      {closedRoads.length === 0 && <p className="muted">{texts.none}</p>}
      {closedRoads.map((road, index) => (
        <div key={index} className={styles.withAction}>
          <span className={styles.name}>{road.name}</span>
          {mayChange && (
            <Button
              aria-label={`${texts.reopen}: ${road.name}`}
              onClick={() => void save(closedRoads.toSpliced(index, 1))}
            >
              {texts.reopen}
            </Button>
          )}
        </div>
      ))}
      {!hasMap && closedRoads.length > 0 && <p className="muted">{texts.noMap}</p>}
      {mayChange && (
        <div className="row">
          {[false, true].map((drawing) => (
            <Choice
              key={String(drawing)}
              type="radio"
              name="closing"
              checked={drawing === isDrawing}
              onChange={() => restart(drawing)}
            >
              {drawing ? texts.draw : texts.pick}
            </Choice>
          ))}
        </div>
      )}
      {hasMap && places && (
        <div className={mapStyles.map}>
          <MapFrame label={texts.map}>
            {(map) => (
              <>
                <ClosedRoadsOnMap
                  map={map}
                  places={places}
                  closed={closedRoads}
                  corners={draft.points}
                  onClick={click}
                />
                <RoadsOnMap map={map} serviceId={serviceId} />
              </>
            )}
          </MapFrame>
        </div>
      )}
      {draft.points.length > 0 && (
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            void save([...closedRoads, draft]);
          }}
        >
          <Field label={texts.name}>
            <input
              required
              value={draft.name}
              onChange={({ target }) => setDraft({ ...draft, name: target.value })}
            />
          </Field>
          <div className="row">
            <Button
              type="submit"
              look="primary"
              isBusy={action.isBusy}
              disabled={isDrawing && draft.points.length < 3}
            >
              {texts.close(season.season)}
            </Button>
            <Button onClick={() => restart(isDrawing)}>{texts.again}</Button>
          </div>
        </form>
      )}
      <Problems problems={action.problems} />
      {warnings.map((message) => (
        <Notice key={message} tone="warning">
          <p>{message}</p>
        </Notice>
      ))}
    </Card>
  );
}
