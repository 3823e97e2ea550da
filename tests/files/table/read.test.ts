import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { readDay } from '../../../src/dates.js';
import { readNumber, readText, readWeekday } from '../../../src/files/table/cells.js';
import { readSheets } from '../../../src/files/formats/read.js';
import { MAX_FILE_BYTES } from '../../../src/files/table/sheet.js';
import { findTable } from '../../../src/files/table/table.js';
import { readClockTime } from '../../../src/files/table/times.js';
import { writeCsv, writeWorkbook } from '../../../src/files/formats/write.js';
import { faultsOf, upload, withPart } from '../../support/tables.js';

const COLUMNS = {
  name: { names: ['Name', 'Navn'], required: true },
  km: { names: ['Distance', 'Avstand'] },
  time: { names: ['Time', 'Tid'] },
  date: { names: ['Date', 'Dato'] },
  day: { names: ['Day', 'Dag'] },
};
const SHEET = 'xl/worksheets/sheet1.xml';

async function read(content, options?) {
  const table = findTable(await readSheets(upload(content)), COLUMNS, options);
  const readDate = table.dates('date');
  return table.read((row) => [
    row.need('name', readText),
    row.get('km', readNumber),
    row.get('time', readClockTime),
    row.get('date', readDate),
    row.get('day', readWeekday),
  ]);
}

const EXPECTED = [
  ['Bødalen, Røyken', 1200.5, 580, readDay('2026-12-21'), 1],
  ['Åmot skole', 7, 840, readDay('2027-01-02'), 6],
];
const CLEAN =
  'Name,Distance,Time,Date,Day\n"Bødalen, Røyken",1200.5,09:40,2026-12-21,Monday\n' +
  'Åmot skole,7,14:00,2027-01-02,Saturday\n';
const NORWEGIAN =
  'Bokbussen, våren 2027;;;;\r\n;;;;\r\nNAVN;avstand (km);Tid;Dato;DAG\r\n' +
  'Bødalen, Røyken;1\u00a0200,5;09.40;21.12.2026;mandag\r\n\r\n Åmot\u00a0skole ;7;14;2.1.27;LØRDAG\r\n;;;;';
const typed = () =>
  writeWorkbook([
    {
      name: 'Stops',
      rows: [
        ['Name', 'Distance', 'Time', 'Date', 'Day'],
        ...EXPECTED.map(([name, km, minute, day, weekday]) => [
          name,
          km,
          { minute },
          { day },
          weekday,
        ]),
      ],
    },
  ]);

test.each([
  ['clean', () => CLEAN],
  ['with a byte-order mark', () => `\ufeff${CLEAN}`],
  ['by Norwegian Excel', () => iconv.encode(NORWEGIAN, 'windows-1252')],
  ['on an old Mac', () => iconv.encode(NORWEGIAN.replaceAll('\n', ''), 'macintosh')],
  ['for MS-DOS', () => iconv.encode(NORWEGIAN, 'cp850')],
  ['with a sep= line', () => `\ufeffsep=;\r\n${NORWEGIAN}`],
  ['as Unicode text', () => iconv.encode(NORWEGIAN.replaceAll(';', '\t'), 'utf-16')],
  ['as UTF-16 with no mark', () => iconv.encode(CLEAN, 'utf-16be')],
  ['with decomposed letters', () => NORWEGIAN.normalize('NFD')],
  ['with its header repeated', () => CLEAN.replace('Åmot', 'Name,Distance,Time,Date,Day\nÅmot')],
  ['as a workbook with typed cells', typed],
])('a table saved %s reads the same', async (_, content) => {
  expect(await read(await content())).toEqual(EXPECTED);
});

test('a file with no header is refused, and read with a mapping', async () => {
  const bare = CLEAN.slice(CLEAN.indexOf('\n') + 1);
  expect(await faultsOf(() => read(bare))).toMatchObject([
    { row: 1, message: expect.stringContaining('no header') },
  ]);
  const mapping = { name: 'A', km: 'b', time: 'C', date: 'D', day: 'E' };
  expect(await read(bare, { mapping })).toEqual(EXPECTED);
});

test('unknown headers are listed, and read with a mapping', async () => {
  const content = 'Stops\nWhere,How far\nGol,3\n';
  const table = findTable(await readSheets(upload(content)), COLUMNS);
  expect(table.columns[1]).toEqual({ letter: 'B', header: 'How far', field: null, samples: ['3'] });
  expect(table.faults).toMatchObject([
    { row: 2, message: expect.stringContaining('holds the name') },
  ]);
  const [[name, km]] = await read(content, { mapping: { name: 'where', km: 'How far' } });
  expect([name, km]).toEqual(['Gol', 3]);
});

test('day and month are told apart by the column or an option, and never guessed', async () => {
  const dates = async (...given) => (await read(...given)).map((row) => row[3]);
  const open = 'Name,Date\nA,3/4/2027\n';
  expect(await faultsOf(() => read(open))).toMatchObject([{ row: 2, column: 'B' }]);
  expect(await dates(open, { dateOrder: 'MONTH_FIRST' })).toEqual([readDay('2027-03-04')]);
  expect((await dates(`${open}B,13/4/2027`))[0]).toBe(readDay('2027-04-03'));
  expect((await dates(`${open}B,4/13/2027`))[0]).toBe(readDay('2027-03-04'));
});

test.each([
  ['Name,Distance\n\nGol,3,5\n', 3, 'C', 'has 3 cells'],
  ['Name,Distance\nGol,"1,200"\n', 2, 'B', 'could mean 1200 or 1.2'],
  ['Name,Time\nGol,9.5\n', 2, 'B', '9:50 or 9:30'],
  ['Name,Time\n,9:00\n', 2, 'A', 'empty'],
  ['Name,Time,time\nGol,9:00,10:00\n', 1, 'C', 'this header too'],
  ['Name,Time\nGol,9:00\n"Nes,9:00\nÅl,10:00', 3, undefined, 'quotation mark'],
  ['Name,Time\n"Nes,9:00\nThe "Fox" Inn,10:00', 2, undefined, 'quotation mark'],
  ['Name,Time\nB\ufffddalen,9:00\n', 2, 'A', 'lost a letter'],
  [
    Buffer.concat([Buffer.from('Name\nÅl\n'), Buffer.from('Flå', 'latin1')]),
    3,
    undefined,
    'encoding',
  ],
])('%j is refused at row %d, column %s', async (content, row, column, words) => {
  const [fault, ...others] = await faultsOf(() => read(content));
  expect([fault.row, fault.column, others]).toEqual([row, column, []]);
  expect(fault.message).toContain(words);
});

test.each([
  ['empty', '\n;;\n'],
  ['.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['PDF', '%PDF-1.7'],
  ['.ods', zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') })],
  ['damaged', Buffer.from('PK\x03\x04 and no more')],
  ['not a table', Buffer.from([1, 2, 3, 4, 0, 0, 5])],
])('a file that is %s is told so', async (words, content) => {
  expect((await faultsOf(() => read(content)))[0].message).toContain(words);
});

test('a first row that could be header or data is not guessed at', async () => {
  const [content, mapping] = ['Gol,mandag\nThe "Fox" Inn,fredag', { name: 'A', day: 'B' }];
  expect(await faultsOf(() => read(content, { mapping }))).toMatchObject([{ row: 1 }]);
  expect((await read(content, { mapping, headerRow: 0 })).map(([name]) => name)).toEqual([
    'Gol',
    'The "Fox" Inn',
  ]);
});

test.each(['<c r="B2" t="e"><v>#REF!</v></c>', '<c r="B2"><f>1+1</f><v></v></c>'])(
  '%s is no empty cell',
  async (cell) => {
    const broken = withPart(await typed(), SHEET, (xml) => xml.replace(/<c r="B2".*?<\/c>/, cell));
    expect(await faultsOf(() => read(broken))).toMatchObject([
      { sheet: 'Stops', row: 2, column: 'B' },
    ]);
  },
);

test('what is too large is refused, whatever it claims', async () => {
  const workbook = await typed();
  const padded = withPart(workbook, SHEET, (xml) => xml + ' '.repeat(21_000_000));
  const lying = Buffer.from(padded);
  lying.writeUInt32LE(1000, lying.lastIndexOf(SHEET) - 46 + 24);
  const far = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData>';
  const sparse = withPart(workbook, SHEET, (xml) => xml.replace('</sheetData>', far));
  for (const content of [padded, lying, sparse, Buffer.alloc(MAX_FILE_BYTES + 1)]) {
    expect(await faultsOf(() => read(content))).toMatchObject([{ isTooLarge: true }]);
  }
});

test('text is written as text, and comes back as it was', async () => {
  const cells = ['=1+1', '@x', "'=y", '-', ' a;"b"\nc', '007', '_x0041_', 'bell\u0007\r', '<&>😀'];
  const csv = writeCsv([cells]);
  expect(csv.toString()).toMatch(/^\ufeff'=1\+1,'@x,''=y,'-,/);
  for (const bytes of [csv, await writeWorkbook([{ name: 'a/b', rows: [cells] }])]) {
    expect((await readSheets(upload(bytes)))[0].rows[0].cells).toEqual(cells);
  }
});
