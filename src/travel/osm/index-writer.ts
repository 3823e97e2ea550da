import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Point } from '../geography.js';
import { fileOf, isFiled, lineOf, wordsIn, type MapPlace } from './place-entries.js';

export type Tags = Partial<Record<string, string>>;

const SETTLEMENTS =
  /^(city|town|village|hamlet|suburb|quarter|neighbourhood|locality|farm|isolated_dwelling|island|square)$/;
const SITE_TAGS = [
  'amenity',
  'shop',
  'leisure',
  'tourism',
  'office',
  'building',
  'public_transport',
];
const CHARACTERS_A_WRITE = 32_000;
/** The stretches of a street within this many degrees are one place. */
const STREET_CELL = 0.02;

type Unplaced = Omit<MapPlace, 'lat' | 'lon'> & { postcode?: string };

/** What something on the map can be found as: by its name, by its address, or both. */
export function namesOf(tags: Tags = {}): Unplaced[] {
  const { name, 'addr:postcode': postcode, 'addr:housenumber': number } = tags;
  const street = tags['addr:street'] ?? tags['addr:place'];
  const locality = [postcode, tags['addr:city']].filter(Boolean).join(' ');
  const kind = kindOf(tags);
  const found: Unplaced[] = name && kind ? [{ name, kind, locality, postcode }] : [];
  if (street && number)
    found.push({ name: `${street} ${number}`, kind: 'ADDRESS', locality, postcode });
  return found;
}

function kindOf(tags: Tags): MapPlace['kind'] | undefined {
  if (SETTLEMENTS.test(tags.place ?? '')) return 'SETTLEMENT';
  if (tags.highway === 'bus_stop' || SITE_TAGS.some((tag) => tags[tag])) return 'SITE';
  return tags.highway ? 'STREET' : undefined;
}

/** Files places as they come, and at the end each postcode at the middle of its addresses. */
export class IndexWriter {
  private readonly unwritten = new Map<string, string>();
  private readonly streets = new Set<string>();
  private readonly postcodes = new Map<string, Point & { count: number; locality: string }>();

  constructor(private readonly folder: string) {}

  add({ postcode, ...place }: Unplaced, { lat, lon }: Point): void {
    if (place.kind === 'STREET') {
      const key = [place.name, Math.round(lat / STREET_CELL), Math.round(lon / STREET_CELL)].join();
      if (this.streets.has(key)) return;
      this.streets.add(key);
    }
    if (postcode) {
      const locality = place.locality.slice(postcode.length).trim();
      const sum = this.postcodes.get(postcode) ?? { lat: 0, lon: 0, count: 0, locality };
      this.postcodes.set(postcode, {
        ...sum,
        lat: sum.lat + lat,
        lon: sum.lon + lon,
        count: sum.count + 1,
      });
    }
    const line = lineOf({ ...place, lat, lon });
    for (const file of new Set(wordsIn(place.name).filter(isFiled).map(fileOf))) {
      const text = (this.unwritten.get(file) ?? '') + line;
      this.unwritten.set(file, text);
      if (text.length > CHARACTERS_A_WRITE) this.write(file);
    }
  }

  finish(): void {
    for (const [name, { lat, lon, count, locality }] of this.postcodes)
      this.add({ name, kind: 'POSTCODE', locality }, { lat: lat / count, lon: lon / count });
    for (const file of [...this.unwritten.keys()]) this.write(file);
  }

  private write(file: string): void {
    appendFileSync(join(this.folder, file), this.unwritten.get(file) ?? '');
    this.unwritten.delete(file);
  }
}
