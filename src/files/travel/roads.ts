import { LIMITS } from '../../limits.js';
import { textFault } from '../../text-rule.js';
import type { Road } from '../../travel/roads.js';
import { NO_WAY } from '../../travel/travel.js';
import type { TravelWarning } from '../../travel/warnings.js';
import {
  brokenCell,
  CellError,
  type CellReader,
  fold,
  NO,
  readText,
  readYesNo,
  YES,
} from '../table/cells.js';
import { FileError, tooLarge } from '../table/fault.js';
import { readSheets } from '../formats/read.js';
import type { Row } from '../table/row.js';
import type { Upload } from '../table/sheet.js';
import { findLegTable, ignored, type TravelReading } from './leg-table.js';
import { looseName, placeFinder } from './place-finder.js';
import { travelFileReasons } from './reasons.js';
import { namesAnySeason, namesSeason, spellingsOf } from './seasons.js';

/** The roads of one season, from a row for each: two-way unless it says otherwise. */
export async function readRoadFile(
  upload: Upload,
  reading: TravelReading,
): Promise<{ roads: Road[]; warnings: TravelWarning[] }> {
  const closures = spellingsOf(reading.season).flatMap((season) =>
    ['Closed in %', 'Closed %', '% closed', 'Stengt om %en', 'Stengt %', '%stengt'].map((name) =>
      name.replace('%', season),
    ),
  );
  const columns = {
    oneWay: { names: ['One way', 'Enveis', 'Enveiskjørt', 'Envegskjørt', 'Einvegskøyrd'] },
    closedInSeason: { names: closures },
    closed: { names: ['Closed', 'Closed in', 'Stengt'] },
  };
  const { table, read, readSeconds, readMetres, warnings } = findLegTable(
    await readSheets(upload),
    columns,
    reading,
  );
  if (table.rows.length > LIMITS.roads) {
    throw tooLarge(
      travelFileReasons.TOO_MANY_ROADS_IN_FILE({ count: table.rows.length, most: LIMITS.roads }),
    );
  }
  const readEnd = endReader(reading, table.rows);
  const readClosed = closureReader(reading);
  const roads = read((row): Road | undefined => {
    const [fromKey, toKey] = [row.need('from', readEnd), row.need('to', readEnd)];
    const isShut = [row.get('closedInSeason', readClosed), row.get('closed', readClosed)].includes(
      true,
    );
    if (!isShut && row.text('time') === '') {
      row.fault('time', travelFileReasons.ROAD_LACKS_TIME());
    }
    const seconds = row.get('time', readSeconds) ?? NO_WAY;
    const oneWay = row.get('oneWay', readYesNo) ?? false;
    const metres = (readMetres && row.get('distance', readMetres)) ?? null;
    if (fromKey === undefined || toKey === undefined) return undefined;
    const isClosed = isShut || seconds === NO_WAY;
    return {
      fromKey,
      toKey,
      seconds: seconds === NO_WAY ? null : seconds,
      oneWay,
      isClosed,
      metres,
    };
  });
  if (roads.some(({ seconds }) => seconds))
    return { roads, warnings: [...warnings, ...deadEnds(roads, reading)] };
  const reason = travelFileReasons.ROADS_ALL_ZERO();
  throw new FileError([{ ...table.locate('time'), ...reason }]);
}

/** A misspelt end shows as a junction that only one road has. */
function deadEnds(roads: Road[], { places }: TravelReading): TravelWarning[] {
  const counts = new Map<string, number>();
  for (const key of roads.flatMap(({ fromKey, toKey }) => [fromKey, toKey])) {
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  for (const { id } of places) counts.delete(id);
  const keys = [...counts].filter(([, count]) => count === 1).map(([key]) => key);
  return ignored(travelFileReasons.DEAD_ENDS, keys);
}

/** Gives a place's key, or one spelling for each junction. */
function endReader(
  { places }: TravelReading,
  rows: Pick<Row<'from' | 'to'>, 'text'>[],
): CellReader<string> {
  const ends = new Set(rows.flatMap((row) => [row.text('from'), row.text('to')].map(looseName)));
  // Where the file uses a place's key, its name may well be that of a junction near by.
  const find = placeFinder(
    places.map((place) => (ends.has(looseName(place.id)) ? { id: place.id } : place)),
  );
  const junctions = new Map<string, string>();
  return (text) => {
    const index = find(text);
    if (index !== undefined) return places[index].id;
    const rule = textFault(text);
    if (rule) throw brokenCell(text, rule);
    const key = junctions.get(looseName(text)) ?? readText(text);
    junctions.set(looseName(text), key);
    return key;
  };
}

const closureReader =
  ({ season, seasons }: TravelReading): CellReader<boolean> =>
  (text) => {
    if ([...YES, 'closed', 'stengt'].includes(fold(text)) || namesSeason(text, season, seasons))
      return true;
    if (NO.includes(fold(text)) || namesAnySeason(text, seasons)) return false;
    throw new CellError(travelFileReasons.NOT_A_CLOSURE({ text }));
  };
