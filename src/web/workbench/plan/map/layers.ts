import {
  circleMarker,
  divIcon,
  layerGroup,
  marker,
  polyline,
  type LatLngTuple,
  type Layer,
  type LayerGroup,
} from 'leaflet';
import { textElement } from '../../../map/map-frame';
import type { Board, Day } from '../model/board';
import { colourOf, patternOf } from '../model/depot-look';
import type { Site } from '../model/plan-query';
import { pointAt, type Selection } from '../model/selection';
import styles from './plan-map.module.css';

export const pointsOf = (
  sites: (Pick<Site, 'latitude' | 'longitude'> | null | undefined)[],
): LatLngTuple[] =>
  sites.flatMap((site): LatLngTuple[] =>
    site && site.latitude !== null && site.longitude !== null
      ? [[site.latitude, site.longitude]]
      : [],
  );

/** From the depot or hotel, past each visit, to the depot or hotel. */
export const wayOf = ({ driven, fromHotel, depot }: Day): LatLngTuple[] =>
  driven
    ? pointsOf([
        fromHotel ?? depot,
        ...driven.visits.map(({ lender }) => lender),
        driven.hotel ?? depot,
      ])
    : [];

/** The calendar and the lists say all that the map does, so its marks are no tab stops. */
function marksAt(site: Site, className: string, size: number, text = ''): Layer[] {
  const icon = divIcon({ className, iconSize: [size, size], html: textElement(text) });
  return pointsOf([site]).map((point) => marker(point, { icon, keyboard: false }));
}

function dotsAt(site: Site, fillColor: string): Layer[] {
  return pointsOf([site]).map((point) =>
    circleMarker(point, { radius: 3.5, fillColor, fillOpacity: 1, color: 'white', weight: 1 }),
  );
}

const named = (layer: Layer, { name }: Site): Layer =>
  layer.bindTooltip(() => textElement(name), { direction: 'top', offset: [0, -4] });

type Select = (picked: Selection) => void;

const picking = (layer: Layer, picked: Selection, select: Select): Layer =>
  layer.on({
    click: () => select(picked),
    mouseover: () => pointAt(picked),
    mouseout: () => pointAt({}),
  });

/** A day's way, and a dot for each visit. */
export function dayLayer(day: Day, way: LatLngTuple[], select: Select): LayerGroup {
  const look = { color: colourOf(day.depot), dashArray: patternOf(day.depot) };
  const line = polyline(way, { ...look, weight: 1.5, opacity: 0.5 });
  // Every dot lies over every line.
  line.on('add', () => line.bringToBack());
  const visits = (day.driven?.visits ?? []).flatMap(({ lender }) =>
    dotsAt(lender, look.color).map((dot) =>
      picking(named(dot, lender), { dayId: day.id, lenderKey: lender.key }, select),
    ),
  );
  return layerGroup([picking(line, { dayId: day.id }, select), ...visits]);
}

/** The depots, hotels and unserved lenders. */
export function sitesLayer(board: Board, select: Select): LayerGroup {
  const unserved = board.unserved.flatMap(({ lender }) =>
    (board.plan ? marksAt(lender, styles.unserved, 12) : dotsAt(lender, '#556265')).map((mark) =>
      picking(named(mark, lender), { lenderKey: lender.key }, select),
    ),
  );
  const hotels = board.hotels.flatMap((hotel) =>
    marksAt(hotel, styles.hotel, 14, 'H').map((mark) => named(mark, hotel)),
  );
  const depots = board.depots.flatMap((depot) => marksAt(depot, styles.depot, 12, depot.name));
  return layerGroup([...unserved, ...hotels, ...depots]);
}

/** One day's way drawn boldly, with its visits numbered if asked, and a ring round one lender. */
export function spotlightLayer(
  day: Day | undefined,
  way: LatLngTuple[],
  lender: Site | undefined,
  isNumbered: boolean,
): LayerGroup {
  const lines = day
    ? [
        polyline(way, { color: 'white', weight: 6.5, interactive: false }),
        polyline(way, { color: colourOf(day.depot), weight: 3.5, interactive: false }),
      ]
    : [];
  const numbers = (isNumbered ? (day?.driven?.visits ?? []) : []).flatMap((visit, index) =>
    marksAt(visit.lender, styles.number, 18, String(index + 1)),
  );
  return layerGroup([...lines, ...numbers, ...(lender ? marksAt(lender, styles.ring, 24) : [])]);
}
