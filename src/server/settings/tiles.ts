import type { MapTiles } from '../../graphql/core/context.js';
import { StartupError } from '../../startup-error.js';

/** Off at first, because each tile tells another server what someone is looking at. */
const OPEN_STREET_MAP: MapTiles = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  credit: '© OpenStreetMap contributors',
  creditUrl: 'https://www.openstreetmap.org/copyright',
  isOnByDefault: false,
};

export function readTileSettings(read: (name: string) => string | undefined): MapTiles | undefined {
  const url = read('BOKBUSS_TILE_URL');
  if (url === undefined) return OPEN_STREET_MAP;
  if (url === 'off') return undefined;
  const placeholders = [...url.matchAll(/\{(.*?)\}/g)].map(([, name]) => name);
  const isTemplate =
    /^https?:\/\/(\{s\}\.)?[\w.-]+(:\d+)?\//.test(url) &&
    URL.canParse(url) &&
    ['x', 'y', 'z'].every((name) => placeholders.includes(name)) &&
    placeholders.every((name) => /^[xyzsr]$/.test(name));
  if (!isTemplate) {
    throw new StartupError(
      'BOKBUSS_TILE_URL must look like https://tiles.example.org/{z}/{x}/{y}.png, or be "off".',
    );
  }
  const credit = read('BOKBUSS_TILE_CREDIT');
  return { ...(credit ? { credit } : OPEN_STREET_MAP), url, isOnByDefault: true };
}
