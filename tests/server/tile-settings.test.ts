import { readSettings } from '../../src/server/settings.js';

const tilesAt = (url: string) => readSettings({ BOKBUSS_TILE_URL: url }).mapTiles;

test("only the operator's own tiles are on by default", () => {
  expect(tilesAt('')).toMatchObject({ isOnByDefault: false });
  expect(tilesAt('https://{s}.example.org/{z}/{x}/{y}.png')).toMatchObject({ isOnByDefault: true });
  expect(tilesAt('off')).toBeUndefined();
});

test.each([
  'example.org/{z}/{x}/{y}.png',
  'https://example.org/{z}/{x}.png',
  'https://example.org/{z}/{x}/{y}.png?key={key}',
  'https://example.org;script-src/{z}/{x}/{y}.png',
])('%s is refused', (url) => {
  expect(() => tilesAt(url)).toThrow('BOKBUSS_TILE_URL must look like');
});
