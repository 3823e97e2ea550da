import { readFileSync } from 'node:fs';
import { readRoadFile } from '../../../src/files/travel/roads.js';
import { packagePath } from '../../../src/package-root.js';
import { driveByRoads } from '../../../src/travel/roads.js';
import { example } from '../../support/problems.js';
import { blankTravel } from '../../support/travel.js';

const read = (text, season = 'winter', places = [{ id: 'gol' }, { id: 'aal', name: 'Ål' }]) =>
  readRoadFile({ name: 'roads.csv', bytes: Buffer.from(text) }, { places, season });

test.each([
  ['summer', 'county'],
  ['winter', 'county-winter'],
])("the county's %s roads give the matrix of %s.json", async (season, name) => {
  const { places, travel: expected } = example(name);
  const { roads } = await read(
    readFileSync(packagePath('examples/county.roads.csv')),
    season,
    places,
  );
  const travel = blankTravel(places);
  expect(driveByRoads(travel, roads, [...places.keys()])).toEqual([]);
  expect(travel.seconds.map((row) => row.map((seconds) => Math.ceil(seconds / 300)))).toEqual(
    expected,
  );
});

test.each([
  'from,to,minutes,one way,closed\nGol,Pass,10,yes,\npass,Ål,5,,winter',
  'Fra;Til;Minutter;Enveis;Vinterstengt\ngol;Pass;10;ja;nei\nPASS;aal;5;nei;ja',
])('a road may be one-way, or closed in one season: %j', async (text) => {
  expect((await read(text)).roads).toEqual([
    { fromKey: 'gol', toKey: 'Pass', seconds: 600, metres: null, oneWay: true, isClosed: false },
    { fromKey: 'Pass', toKey: 'aal', seconds: 300, metres: null, oneWay: false, isClosed: true },
  ]);
  expect((await read(text, 'summer')).roads.map(({ isClosed }) => isClosed)).toEqual([
    false,
    false,
  ]);
});

test('a season with a longer name has the closures of the one that it names', async () => {
  const { roads } = await read('from,to,minutes,closed\ngol,aal,2,vinter', 'Winter 2027');
  expect(roads).toMatchObject([{ isClosed: true }]);
});

test('a junction may have the name of a place whose key the file uses', async () => {
  const { roads } = await read('from,to,minutes\nÅl,aal,2');
  expect(roads).toMatchObject([{ fromKey: 'Ål', toKey: 'aal' }]);
});

test('a column that is not read is named, and so is an end that leads nowhere', async () => {
  const { warnings } = await read('from,to,minutes,direction\ngol,aall,2,north');
  expect(warnings).toMatchObject([
    { message: expect.stringContaining('"direction"') },
    { message: expect.stringContaining('"aall"') },
  ]);
});

test.each([
  [
    'from,to,winter minutes\ngol,aal,',
    'winter',
    'Row 2, column C ("winter minutes"): The cell is empty',
  ],
  ['from,to,minutes,closed\ngol,aal,5,vintr', 'winter', '"vintr" does not say when'],
  ['from,to,minutes\ngol,aal,0', 'winter', 'No road has a time above 0'],
  ['from,to,minutes,season\ngol,aal,5,summer', 'winter', 'No row gives a time'],
  [
    'from,to,summer min,winter min\ngol,aal,1,2',
    'default',
    'Choose one of: "summer min", "winter min"',
  ],
])('%j is refused for the season %s', async (text, season, message) => {
  await expect(read(text, season)).rejects.toThrow(message);
});
