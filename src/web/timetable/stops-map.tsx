import {
  circleMarker,
  featureGroup,
  type LeafletMouseEvent,
  type Map as LeafletMap,
} from 'leaflet';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { ask, everyPage } from '../api/request';
import { useLoad } from '../api/use-data';
import { MapFrame, textElement } from '../map/map-frame';
import { Loaded } from '../ui/loaded';
import { addressOf } from './address';
import { useTexts } from './texts';
import styles from './timetable.module.css';

const POSITIONS = graphql(`
  query StopPositions($serviceId: ID!, $after: String) {
    publicTimetable(serviceId: $serviceId) {
      stops(first: 1000, after: $after) {
        nodes {
          key
          name
          latitude
          longitude
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export interface Position {
  latitude: number;
  longitude: number;
}

interface Props {
  serviceId: string;
  /** Marked with a ring. Null: the map shows every stop. */
  centre: Position | null;
  onPick?: (position: Position) => void;
}

type Stop = Position & { key: string; name: string };

const NEIGHBOURHOOD_ZOOM = 12;

/** Loaded only when someone asks for the map, which is as large as the rest of the page. */
export default function StopsMap(props: Props): ReactNode {
  const texts = useTexts();
  const { serviceId } = props;
  const stops = useLoad(serviceId, async () => {
    const all = await everyPage(
      async (after) => (await ask(POSITIONS, { serviceId, after })).publicTimetable?.stops,
    );
    return all.filter((stop): stop is Stop => stop.latitude !== null && stop.longitude !== null);
  });
  return (
    <Loaded from={stops}>
      {(placed) =>
        placed.length === 0 ? (
          <p>{texts.noMap}</p>
        ) : (
          <div className={styles.map}>
            <MapFrame label={texts.mapOfStops}>
              {(map) => <Stops {...props} map={map} stops={placed} />}
            </MapFrame>
          </div>
        )
      }
    </Loaded>
  );
}

function Stops({
  map,
  stops,
  serviceId,
  centre,
  onPick,
}: Props & { map: LeafletMap; stops: Stop[] }): ReactNode {
  useEffect(() => {
    const look = { radius: 7, color: 'white', weight: 1.5, fillColor: '#0d5c63', fillOpacity: 1 };
    const dots = featureGroup(
      stops.map(({ key, name, latitude, longitude }) =>
        circleMarker([latitude, longitude], { ...look, bubblingMouseEvents: false })
          .bindTooltip(() => textElement(name))
          .on('click', () => location.assign(addressOf(serviceId, key))),
      ),
    );
    map.fitBounds(dots.getBounds(), { padding: [20, 20], maxZoom: 14 }).addLayer(dots);
    return () => void dots.remove();
  }, [map, stops, serviceId]);

  const { latitude, longitude } = centre ?? {};
  useEffect(() => {
    if (latitude === undefined || longitude === undefined) return;
    const ring = circleMarker([latitude, longitude], {
      radius: 13,
      color: '#ad4f0b',
      interactive: false,
    });
    map
      .setView(ring.getLatLng(), Math.max(map.getZoom(), NEIGHBOURHOOD_ZOOM), { animate: false })
      .addLayer(ring);
    return () => void ring.remove();
  }, [map, latitude, longitude]);

  const pick = useEffectEvent(({ latlng }: LeafletMouseEvent) =>
    onPick?.({ latitude: latlng.lat, longitude: latlng.wrap().lng }),
  );
  useEffect(() => {
    map.on('click', pick);
    return () => void map.off('click', pick);
  }, [map]);
  return null;
}
