import { readMatrixFile } from '../../../src/files/travel/matrix.js';
import { NO_WAY, NOT_GIVEN } from '../../../src/travel/travel.js';

const places = [{ id: 'gol' }, { id: 'aal', name: 'Ål' }, { id: 'nes' }];
const read = (text: string, options = {}) =>
  readMatrixFile(
    { name: 'times.csv', bytes: Buffer.from(text) },
    { places, season: 'winter', ...options },
  );
/** Gol to Ål, Gol to Nes, Ål to Gol, and so on. */
const legsOf = async (...args) =>
  [...(await read(...args)).given].filter((_, cell) => cell % 4 !== 0);

const LEGS = [600, 270, 300, NO_WAY, 270, 1200];
const SQUARE = 'minutes,gol,aal,nes\ngol,0,10,4.5\naal,5,0,closed\nnes,4.5,20,0';
const ROWS =
  'from,to,minutes\ngol,aal,10\ngol,nes,4.5\naal,gol,5\naal,nes,-\nnes,gol,4.5\nnes,aal,20';

test.each([
  ['a square', SQUARE],
  ['rows', ROWS],
  ['origins in the last column', SQUARE.replace(/^(\w+),(.*)$/gm, '$2,$1')],
  [
    'names in any order and case, under a title',
    'Kjøretid i minutter\n\n;NES;Gol;ål\nÅl;stengt;5;\nGol;4,5;-;10\nNes;;4,5;20',
  ],
  [
    'a column of names beside the keys',
    'id,name,gol,aal,nes\ngol,G,0,10,4.5\naal,Ål,5,0,null\nnes,N,4.5,20,0',
    { unit: 'MINUTES' },
  ],
  ['no corner', 'gol,aal,nes\ngol,0,600,270\naal,300,0,inf\nnes,270,1200,0', { unit: 'SECONDS' }],
  [
    'cells with their own units',
    'hours,gol,aal,nes\ngol,0,0:10,0:04:30\naal,5 min,0,-\nnes,270 s,0.33333,0',
  ],
  [
    'a column for each season',
    ROWS.replace(/,([^,\n]+)$/gm, ',1,$1').replace(
      'from,to,1,minutes',
      'Fra,Til,Sommer (min),Vinter (min)',
    ),
  ],
  [
    'a row for each season',
    `${ROWS.replace(/$/gm, ',vinter').replace('vinter', 'season')}\ngol,aal,7,summer`,
  ],
  [
    'a mapping in place of a header',
    ROWS.replace(/.*\n/, ''),
    { unit: 'MINUTES', table: { headerRow: 0, mapping: { from: 'A', to: 'B', time: 'C' } } },
  ],
])('%s gives the same legs', async (_, text, options = {}) => {
  expect(await legsOf(text, options)).toEqual(LEGS);
});

test.each([
  [SQUARE.replace('minutes', ''), {}, 'Row 1, column A: Nothing says which unit'],
  [ROWS.replace('minutes', 'time'), {}, 'Nothing says which unit'],
  [`Opening hours\n${SQUARE.replace('minutes', '')}`, {}, 'Nothing says which unit'],
  [ROWS, { unit: 'SECONDS' }, '"minutes" names another unit than the chosen'],
  [ROWS.replace('minutes', 'km'), { unit: 'MINUTES' }, '"km" speaks of distances'],
  [ROWS.replace('minutes', 'summer minutes'), {}, 'Choose one of: "summer minutes"'],
  [ROWS.replace(/.*\n/, ''), {}, 'The file has no header'],
  [SQUARE.replace('minutes', 'to/from'), {}, 'each row is a destination'],
  [SQUARE.replace(',20,', ',,'), {}, 'Row 4: There is no time from "nes" to Ål [aal].'],
  [SQUARE.replace(/\nnes.*/, ''), {}, 'There is no time from "nes".'],
  [ROWS.replace(/.*,nes,.*\n/g, ''), {}, 'There is no time to "nes".'],
  [
    SQUARE.replaceAll('nes', 'ness'),
    {},
    'no time to or from "nes".\nThe scenario has no place called "ness"',
  ],
  [SQUARE.replace(/[\d.]+/g, '0'), {}, 'Every travel time is 0'],
  [
    SQUARE.replace('5,0,', '0,5,'),
    {},
    'Row 3, column C: The time from Ål [aal] to itself is not 0',
  ],
  [SQUARE.replace('4.5,20', '4,5,20'), {}, 'Row 4, column E: No place heads this column'],
  [
    `${ROWS}\ngol,aal,11`,
    {},
    'Row 8, column C ("minutes"): The file has given another time from "gol" to Ål',
  ],
  [SQUARE.replace('20', '-20'), {}, '"-20" is below 0'],
  [SQUARE.replace('20', 'far'), {}, '"far" is not a travel time'],
  [SQUARE.replace('20', '4:30'), {}, 'could be hours and minutes, or minutes and seconds'],
  [SQUARE.replace('20', '"1,200"'), {}, 'could mean 1200 or 1.2'],
  [
    SQUARE.replace('\naal', '\nÅl'),
    { places: [...places, { id: 'aal-2', name: 'Ål' }] },
    '"Ål" fits 2 places',
  ],
])('%j with %j is refused', async (text, options, message) => {
  await expect(read(text, options)).rejects.toThrow(message);
});

test.each([
  ['MIRROR', [60, 120, 60, 180, 120, 180]],
  ['KEEP', [60, 120, NOT_GIVEN, 180, NOT_GIVEN, NOT_GIVEN]],
  ['NO_WAY', [60, 120, NO_WAY, 180, NO_WAY, NO_WAY]],
])('half a matrix is filled by the rule %s', async (holes, legs) => {
  expect(await legsOf('min,gol,aal,nes\ngol,,1,2\naal,,,3', { holes })).toEqual(legs);
});

test('a place that the scenario lacks is left out with a warning', async () => {
  const { warnings } = await read(`${ROWS}\noslo,gol,180`);
  expect(warnings).toMatchObject([
    { kind: 'NOT_READ', message: expect.stringContaining('"oslo"') },
  ]);
});
