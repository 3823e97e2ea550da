import { strToU8, zipSync } from 'fflate';
import { readSheets } from '../../../src/files/formats/read.js';
import { writeWorkbook } from '../../../src/files/formats/write.js';
import { faultsOf, upload, withPart } from '../../support/tables.js';

const sheetOf = async (content) => (await readSheets(upload(content)))[0];
const cellsOf = async (content) => (await sheetOf(content)).rows.map(({ cells }) => cells);
const geoJson = (geometries, crs?) =>
  JSON.stringify({
    type: 'FeatureCollection',
    crs: crs && { type: 'name', properties: { name: crs } },
    features: geometries.map((geometry) => ({
      type: 'Feature',
      properties: { name: 'Hall' },
      geometry,
    })),
  });

// Each of these follows from its system's definition, with no projection to work out.
test.each([
  [undefined, [10.2, 59.7, 12], [59.7, 10.2]],
  ['urn:ogc:def:crs:OGC:1.3:CRS84', [10.2, 59.7], [59.7, 10.2]],
  [
    'urn:ogc:def:crs:EPSG::3857',
    [(6378137 * Math.PI) / 18, 6378137 * Math.log(2 + Math.sqrt(3))],
    [60, 10],
  ],
  ['EPSG:25833', [500_000, 0], [0, 15]],
  ['EPSG:32632', [500_000, 0], [0, 9]],
  ['EPSG:27700', [400_000, -100_000], [49, -2]],
])('GeoJSON in %s', async (crs, coordinates, [lat, lon]) => {
  const [header, row] = await cellsOf(geoJson([{ type: 'Point', coordinates }], crs));
  expect(header).toEqual(['name', 'Latitude', 'Longitude']);
  expect(row.slice(1).map(Number)).toEqual([expect.closeTo(lat, 2), expect.closeTo(lon, 2)]);
});

test('an area is its middle, a line is left out and said, and no geometry is no position', async () => {
  const ring = [
    [9, 60],
    [11, 60],
    [11, 62],
    [9, 60],
  ];
  const { rows, doubts } = await sheetOf(
    geoJson([
      { type: 'Polygon', coordinates: [ring] },
      { type: 'LineString', coordinates: ring },
      null,
    ]),
  );
  expect(rows.slice(1).map(({ cells }) => cells)).toEqual([['Hall', '61', '10'], ['Hall']]);
  expect(doubts).toMatchObject([{ reason: 'MAP_LINES_LEFT_OUT' }]);
});

test('Esri JSON gives its dates, and says when the server cut it short', async () => {
  const { rows, doubts } = await sheetOf(
    JSON.stringify({
      spatialReference: { wkid: 102100, latestWkid: 3857 },
      exceededTransferLimit: true,
      fields: [{ name: 'First', type: 'esriFieldTypeDate' }],
      features: [
        {
          attributes: { Place: 'Hall', First: Date.parse('2026-06-01T00:00+02:00') },
          geometry: { x: 0, y: 0 },
        },
      ],
    }),
  );
  expect(rows[1].cells).toEqual(['Hall', '2026-06-01', '0', '0']);
  expect(doubts).toMatchObject([{ reason: 'MAP_IS_PARTIAL' }]);
});

test('KML and KMZ give folders, descriptions and extended data', async () => {
  const kml = `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Folder><name>Week 1</name>
    <Placemark><name>Ål &amp; Gol</name><description><![CDATA[Shop<br>Mondays]]></description>
    <ExtendedData><Data name="Type"><value>Private</value></Data></ExtendedData>
    <Point><coordinates>8.5,60.6,0</coordinates></Point></Placemark></Folder></kml>`;
  for (const content of [kml, zipSync({ 'doc.kml': strToU8(kml) })]) {
    const [header, row] = await cellsOf(content);
    expect(Object.fromEntries(header.map((name, index) => [name, row[index]]))).toEqual({
      ...{ name: 'Ål & Gol', description: 'Shop\nMondays', Type: 'Private', folder: 'Week 1' },
      ...{ Latitude: '60.6', Longitude: '8.5' },
    });
  }
});

test.each([
  [geoJson([{ type: 'Point', coordinates: [1, 2] }], 'EPSG:99999'), 'UNKNOWN_COORDINATE_SYSTEM'],
  [geoJson([]), 'MAP_HAS_NO_POINTS'],
  [geoJson([null]).slice(0, -9), 'JSON_DAMAGED'],
  ['{"features":[7]}', 'FILE_IS_OTHER_JSON'],
  ['<kml><Placemark></kml', 'KML_DAMAGED'],
])('a map file that cannot be used says why, %#', async (content, reason) => {
  expect(await faultsOf(() => sheetOf(content))).toMatchObject([{ reason }]);
});

test('a workbook in Strict Open XML is read, with its dates and times', async () => {
  const strict = (xml) =>
    xml
      .replaceAll(
        'schemas.openxmlformats.org/spreadsheetml/2006/',
        'purl.oclc.org/ooxml/spreadsheetml/',
      )
      .replaceAll(
        'schemas.openxmlformats.org/officeDocument/2006/',
        'purl.oclc.org/ooxml/officeDocument/',
      );
  const dated = (xml) =>
    xml
      .replace(/<c r="A2"[^>]*><v>1</, '<c r="A2" t="d"><v>2026-12-21<')
      .replace(/<c r="B2"[^>]*><v>2</, '<c r="B2" t="d"><v>09:29:59.99999999999680<');
  let workbook = await writeWorkbook([
    {
      name: 'A',
      rows: [
        ['start', 'arrival'],
        [1, 2],
      ],
    },
  ]);
  for (const part of [
    'xl/workbook.xml',
    'xl/_rels/workbook.xml.rels',
    'xl/worksheets/sheet1.xml',
  ]) {
    workbook = withPart(workbook, part, (xml) => dated(strict(xml)));
  }
  expect(await cellsOf(workbook)).toEqual([
    ['start', 'arrival'],
    ['2026-12-21', '09:30'],
  ]);
});
