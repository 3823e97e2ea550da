import { grouped } from '../../lists.js';
import type { Point } from '../../travel/geography.js';
import { byKey, type Entries } from '../document/document.js';
import { keyMaker, keyOf } from '../keys.js';
import { unplacedValues } from '../table/unplaced.js';
import type { AnyRow, Draft } from './draft.js';
import { sheetReasons } from './reasons.js';

type Place = Entries['places'];

/** What a row of lenders, hotels or depots says of where it is. */
export interface Site {
  row: AnyRow;
  name: string;
  /** A place's key or name. */
  label?: string;
  position?: Point;
  /** Undefined: as it is. */
  municipality?: string | null;
  /** The key of the place that it has now. */
  current?: string;
}

export const addressIn = (row: AnyRow): string =>
  [row.text('address'), row.text('postcode')].filter(Boolean).join(', ');

/** Positions within a tenth of a metre are the same. Empty if there is none. */
export function spotOf({ lat, lon }: { lat?: number | null; lon?: number | null } = {}): string {
  return typeof lat === 'number' ? `${lat.toFixed(6)} ${lon?.toFixed(6)}` : '';
}

/** The key of each row's place, which is found, moved or made. Undefined if the row is at fault. */
export function placeSites(draft: Draft, sites: Site[]): (string | undefined)[] {
  const { depots, hotels, lenders } = draft.document;
  const places = byKey(draft.document.places);
  const atSpot = new Map(
    draft.document.places.toReversed().map((place) => [spotOf(place), place.key]),
  );
  const users = grouped([...depots, ...hotels, ...lenders], ({ place }) => place);
  const newKey = keyMaker(places.keys());
  const wantedSpots = new Set(sites.map(({ position }) => spotOf(position)));

  const save = (place: Place, row: AnyRow): string => {
    places.set(place.key, place);
    atSpot.set(spotOf(place), place.key);
    draft.origins.set(place, row);
    return place.key;
  };
  const stored = (key?: string): Place | undefined => places.get(key ?? '');

  const byPosition = ({ row, name, label, current }: Site, position: Point): string => {
    const spot = spotOf(position);
    const found = label === undefined ? [] : draft.find('places', label);
    const named = found.length === 1 ? stored(found[0]) : undefined;
    if (named?.lat === null) return save({ ...named, ...position }, row);
    const there = [named, stored(current), stored(atSpot.get(spot))].find(
      (place) => place && spotOf(place) === spot,
    );
    if (there) return there.key;
    // A place that nothing else uses moves with its row, and so keeps its corrected legs.
    const own = stored(current);
    const isAlone = own && users.get(own.key)?.length === 1 && !wantedSpots.has(spotOf(own) || '-');
    if (isAlone || (own?.lat === null && !named)) return save({ ...own, ...position }, row);
    const key = newKey(keyOf(label ?? name) || 'place');
    return save({ key, name: label ?? name, ...position, municipality: null }, row);
  };

  const byName = ({ row, name, label, current }: Site): string | undefined => {
    if (label === undefined && current !== undefined) return current;
    const found = draft.find('places', label ?? name);
    if (current !== undefined && found.includes(current)) return current;
    if (found.length > 0) return draft.keyOf(row, 'place', 'places', label ?? name);
    if (['lat', 'lon', 'position'].some((column) => row.text(column))) return undefined;
    const reason = sheetReasons.SITE_HAS_NO_POSITION({
      name: label ?? name,
      ...unplacedValues([{ stop: name, address: addressIn(row) }]),
    });
    return row.fault(label === undefined ? 'lat' : 'place', reason);
  };

  const keys = sites.map((site) => site.position && byPosition(site, site.position));
  // A row may name a place that a later row gives the position of.
  draft.put('places', [...places.values()]);
  sites.forEach((site, index) => {
    const place = stored((keys[index] ??= byName(site)));
    const { municipality } = site;
    if (place && municipality && municipality !== place.municipality) {
      save({ ...place, municipality }, site.row);
    }
  });
  draft.put('places', [...places.values()]);
  return keys;
}
