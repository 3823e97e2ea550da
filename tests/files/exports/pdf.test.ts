import { readDay } from '../../../src/dates.js';
import { writeDaySheets } from '../../../src/files/exports/pdf/day-sheet.js';
import { writePosters } from '../../../src/files/exports/pdf/poster.js';
import { wordsFor } from '../../../src/files/exports/words.js';
import { pagesOf } from '../../support/exported.js';

const today = readDay('2027-01-06');
const heading = { serviceName: 'Buskerud', locale: 'nb-NO', standing: 'PUBLISHED', today };
const named = (name: string) => ({ key: name, name, isPublic: true });
const times = { start: 580, end: 600, plannedStart: 580 };

const posterOf = (name: string, visits = 20) => ({
  stop: named(name),
  rhythms: [
    { ...times, everyWeeks: 2, weekday: 3 },
    { ...times, everyWeeks: 4, weekday: 6, from: today + 59 },
  ],
  visits: Array.from({ length: visits }, (_, turn) => ({ ...times, date: today + 14 * turn })),
});

test('a poster is one page, with every letter intact, whatever its name', async () => {
  const names = [
    'Ål Ærøy æøå',
    'Kárášjohka čđŋšŧž ǩǥǯʒ ïö',
    'Łódź żółć ąę Tŷ Dŵr',
    'Offisersfjell (a) \\ <b>',
    'Llanfair pwll '.repeat(35),
  ];
  const posters = [...names.map((name) => posterOf(name)), posterOf('Nedlagt', 0)];
  const pages = await pagesOf(await writePosters({ ...heading, posters }));
  expect(pages).toHaveLength(6);
  names.slice(0, 4).forEach((name, page) => expect(pages[page]).toContain(name));
  expect(pages[4]).toMatch(/Llanfair.*… Annenhver onsdag, 09:40–10:00.*Onsdag 6\. januar 2027/);
  expect(pages[0]).toContain('Fra 6. mars 2027: Hver fjerde lørdag');
  expect(pages[5]).toContain('Ingen besøk er planlagt');
});

test('a long day goes on over pages, and loses no stop', async () => {
  const visits = Array.from({ length: 45 }, (_, turn) => ({
    lender: named(`Stopp ${turn};${turn % 9 === 0 ? ' ved den gamle butikken'.repeat(20) : ''}`),
    start: 480 + 10 * turn,
    end: 485 + 10 * turn,
  }));
  const sheet = { run: named('Tur'), vehicle: named('Buss'), depot: named('Gol'), date: today };
  const sheets = [visits, visits.slice(0, 2)].map((visits) => ({ ...sheet, visits }));
  const pages = await pagesOf(await writeDaySheets({ ...heading, sheets }));
  const [last, long] = [pages.pop(), pages];
  expect(long.length).toBeGreaterThan(1);
  expect(long.join().match(/Stopp \d+;/g)).toEqual(visits.map((_, turn) => `Stopp ${turn};`));
  expect(long[1]).toMatch(new RegExp(`2027 \\(fortsatt\\).*Buss.*Side 2 av ${long.length}`));
  expect(last).toContain('Side 1 av 1');
});

test.each([
  ['nb-NO', 'nb-NO'],
  ['nn', 'nb-NO'],
  ['se', 'nb-NO'],
  ['en-NO', 'en-GB'],
  ['cy', 'en-GB'],
])('a service in %s is printed in %s', (locale, tag) => {
  expect(wordsFor(locale).tag).toBe(tag);
});
