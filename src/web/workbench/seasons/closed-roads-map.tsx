import {
  circleMarker,
  layerGroup,
  polygon,
  polyline,
  type LatLngTuple,
  type Layer,
  type LeafletMouseEvent,
  type Map as LeafletMap,
} from 'leaflet';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { textElement } from '../../map/map-frame';
import type { Place } from '../data/operations/places';
import type { Position } from '../maps/place-search';
import { pointsOf } from '../plan/map/layers';
import type { Season } from './season';

export type ClosedRoad = Season['driving']['closedRoads'][number];

const RED = '#b3261e';

const tupleOf = ({ latitude, longitude }: Position): LatLngTuple => [latitude, longitude];

const markAt = (point: LatLngTuple): Layer =>
  circleMarker(point, { radius: 7, color: 'white', weight: 2, fillColor: RED, fillOpacity: 1 });

interface Props {
  map: LeafletMap;
  places: Place[];
  closed: ClosedRoad[];
  /** Of the area that is being drawn. */
  corners: Position[];
  onClick: (position: Position) => void;
}

/** A season's closed roads and areas, among the scenario's places. */
export function ClosedRoadsOnMap({ map, places, closed, corners, onClick }: Props): ReactNode {
  const click = useEffectEvent(({ latlng }: LeafletMouseEvent) => {
    const { lat, lng } = latlng.wrap();
    onClick({ latitude: Number(lat.toFixed(6)), longitude: Number(lng.toFixed(6)) });
  });
  const fit = useEffectEvent(() => {
    const points = pointsOf(places);
    if (points.length > 0)
      map.fitBounds(points, { padding: [28, 28], maxZoom: 14, animate: false });
  });
  useEffect(() => {
    const listener = (event: LeafletMouseEvent): void => click(event);
    fit();
    map.on('click', listener);
    return () => void map.off('click', listener);
  }, [map]);

  useEffect(() => {
    const dots = places.flatMap((place) =>
      pointsOf([place]).map((point) =>
        circleMarker(point, {
          radius: 3.5,
          stroke: false,
          fillColor: '#556265',
          fillOpacity: 1,
        }).bindTooltip(() => textElement(place.name)),
      ),
    );
    const marks = closed.map(({ name, points }) =>
      (points.length === 1
        ? markAt(tupleOf(points[0]))
        : polygon(points.map(tupleOf), { color: RED, weight: 2 })
      ).bindTooltip(() => textElement(name)),
    );
    const drawn = corners.map(tupleOf);
    const outline = polyline([...drawn, ...drawn.slice(0, 1)], { color: RED, dashArray: '4 4' });
    const layer = layerGroup([...dots, ...marks, outline, ...drawn.map(markAt)]).addTo(map);
    return () => void layer.remove();
  }, [map, places, closed, corners]);
  return null;
}
