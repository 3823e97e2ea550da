import {
  circleMarker,
  type LatLngTuple,
  layerGroup,
  type LeafletMouseEvent,
  type Map as LeafletMap,
} from 'leaflet';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { MapFrame, textElement } from '../../../map/map-frame';
import { Button } from '../../../ui/button';
import { Field } from '../../../ui/field';
import { Card } from '../../../ui/page';
import { readNumber } from '../../data/controls/parse';
import { middleOf, PlaceSearch } from '../../maps/place-search';
import { type RoadMap, useRoadMap } from '../../maps/road-map';
import { RoadsOnMap } from '../../maps/roads-on-map';
import styles from '../importing.module.css';
import type { Fault } from './faults';
import type { Reading, ReadingProps } from './reading';
import { Select } from './select';
import { StopGuesses } from './stop-guesses';

const useTexts = translated({
  en: {
    title: 'Place the stops',
    about: 'Click on the map where the stop is, or type its position. The next stop then comes up.',
    stop: 'Stop',
    position: 'Latitude and longitude',
    set: 'Set the position',
    map: 'Map to place the stops on',
    count: (placed: number, all: number) => `${placed} of ${all} placed`,
    notAPosition: 'Give two numbers, such as 59.7439, 10.2045.',
  },
  nb: {
    title: 'Plasser stoppestedene',
    about: 'Klikk i kartet der stoppestedet er, eller skriv posisjonen. Da kommer det neste opp.',
    stop: 'Stoppested',
    position: 'Breddegrad og lengdegrad',
    set: 'Sett posisjonen',
    map: 'Kart å plassere stoppestedene i',
    count: (placed, all) => `${placed} av ${all} er plassert`,
    notAPosition: 'Oppgi to tall, som 59.7439, 10.2045.',
  },
});

type Position = NonNullable<Reading['positions']>[number];

const NORTH_SEA: [number, number] = [58, 3];

const stopsIn = ({ option, values }: Fault): string[] =>
  option === 'positions' ? (values as { stops: string[] }).stops : [];

/** For the stops that a file does not place. */
export function PlaceStops({
  faults,
  reading,
  onChange,
  serviceId,
}: ReadingProps & { faults: Fault[]; serviceId?: string }): ReactNode {
  const texts = useTexts();
  const roadMap = useRoadMap(serviceId);
  const [chosen, setChosen] = useState<string>();
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<string>();
  const positions = reading.positions ?? [];
  const placed = new Set(positions.map(({ stop }) => stop));
  const stops = [...new Set([...placed, ...faults.flatMap(stopsIn)])];
  const stop = chosen ?? stops.find((one) => !placed.has(one)) ?? stops.at(-1);
  if (stop === undefined) return null;

  const place = (latitude: number, longitude: number): void => {
    const others = positions.filter((one) => one.stop !== stop);
    onChange({ ...reading, positions: [...others, { stop, latitude, longitude }] });
    setChosen(undefined);
    setTyped('');
    setError(undefined);
  };
  const placeTyped = (): void => {
    const [latitude, longitude] = typed
      .trim()
      .split(/\s*;\s*|,?\s+|(?<=\.\d+),/)
      .map(readNumber);
    if (Math.abs(latitude ?? NaN) <= 90 && Math.abs(longitude ?? NaN) <= 180)
      place(latitude as number, longitude as number);
    else setError(texts.notAPosition);
  };

  return (
    <Card title={texts.title}>
      <p className="muted">
        {texts.about} <strong role="status">{texts.count(placed.size, stops.length)}</strong>
      </p>
      {serviceId && roadMap && <StopGuesses {...{ serviceId, faults, reading, onChange }} />}
      <form
        className="columns"
        onSubmit={(event) => {
          event.preventDefault();
          placeTyped();
        }}
      >
        <Select
          label={texts.stop}
          options={stops.map((one) => [one, placed.has(one) ? `${one} ✓` : one] as const)}
          value={stop}
          onChange={setChosen}
        />
        <Field label={texts.position} error={error}>
          <input value={typed} onChange={({ target }) => setTyped(target.value)} />
        </Field>
        <div className={styles.besideField}>
          <Button type="submit">{texts.set}</Button>
        </div>
      </form>
      <PlaceSearch
        serviceId={serviceId}
        near={middleOf(positions)}
        onPick={({ latitude, longitude }) => place(latitude, longitude)}
      />
      <div className={styles.map}>
        <MapFrame label={texts.map}>
          {(map) => (
            <>
              <Marks map={map} corners={roadMap?.corners} positions={positions} onPlace={place} />
              <RoadsOnMap map={map} serviceId={serviceId} />
            </>
          )}
        </MapFrame>
      </div>
    </Card>
  );
}

function Marks({
  map,
  corners,
  positions,
  onPlace,
}: {
  map: LeafletMap;
  corners?: RoadMap['corners'];
  positions: Position[];
  onPlace: (latitude: number, longitude: number) => void;
}): ReactNode {
  const place = useEffectEvent(({ latlng }: LeafletMouseEvent) => {
    const { lat, lng } = latlng.wrap();
    onPlace(Number(lat.toFixed(6)), Number(lng.toFixed(6)));
  });
  useEffect(() => {
    const onClick = (event: LeafletMouseEvent): void => place(event);
    map.setView(NORTH_SEA, 5).on('click', onClick);
    return () => void map.off('click', onClick);
  }, [map]);
  const extent = JSON.stringify(
    corners?.map(({ latitude, longitude }) => [latitude, longitude]) ?? [],
  );
  useEffect(() => {
    if (extent !== '[]') map.fitBounds(JSON.parse(extent) as LatLngTuple[], { animate: false });
  }, [map, extent]);
  useEffect(() => {
    const marks = positions.map(({ stop, latitude, longitude }) =>
      circleMarker([latitude, longitude], { radius: 5 }).bindTooltip(() => textElement(stop)),
    );
    const last = marks.at(-1)?.getLatLng();
    if (last && (map.getZoom() < 9 || !map.getBounds().contains(last)))
      map.setView(last, 11, { animate: false });
    const layer = layerGroup(marks).addTo(map);
    return () => void layer.remove();
  }, [map, positions]);
  return null;
}
