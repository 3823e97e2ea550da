// How a season's own fields are read, written and checked.
import type { Reason } from '../../reasons.js';
import { textFault, textReasons } from '../../text-rule.js';
import {
  type ClosedRoad,
  DRIVING_FIGURES,
  type DrivingFigure,
  MOST_CLOSED_ROADS,
  MOST_CORNERS,
} from '../../travel/osm/driving.js';
import { CellError, readDecimal, type CellReader } from '../table/cells.js';
import { choice, field, flag, orBlank, rangeFault, text, type Field } from './field.js';
import { documentReasons } from './reasons.js';
import type { Season } from './seasons.js';

function figure(name: DrivingFigure, names: string): Field<number | null> {
  const { least, most } = DRIVING_FIGURES[name];
  return orBlank({
    ...field(names, readDecimal),
    fault: (value) => (value === null ? undefined : rangeFault(value, least, most)),
  });
}

function closedRoadFault({ name, points }: ClosedRoad): Reason | undefined {
  const isPoint = ({ lat, lon }: ClosedRoad['points'][0]): boolean =>
    Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
  const isShape = points.length === 1 || (points.length >= 3 && points.length <= MOST_CORNERS);
  if (!isShape || !points.every(isPoint))
    return documentReasons.NOT_A_CLOSED_ROAD({ most: MOST_CORNERS });
  return name.trim() === '' ? textReasons.BLANK() : textFault(name);
}

/** Such as `Fjordvegen: 60.5 7.03`, with semicolons between them, and commas between an area's corners. */
const readClosedRoads: CellReader<ClosedRoad[]> = (cell) =>
  cell
    .trim()
    .split(/(?<=: (?:-?[\d.]+ -?[\d.]+, )*-?[\d.]+ -?[\d.]+)\s*;\s*/)
    .map((part) => {
      const [, name, corners] = /^(.+):([-\d., ]+)$/s.exec(part) ?? [];
      if (!name) throw new CellError(documentReasons.CLOSED_ROAD_UNREAD({ text: part }));
      const points = corners.split(',').map((corner) => {
        const [lat, lon = NaN] = corner.trim().split(/ +/).map(Number);
        return { lat, lon };
      });
      return { name, points };
    });

const showClosedRoads = (roads: ClosedRoad[]): string | null =>
  roads
    .map(
      ({ name, points }) => `${name}: ${points.map(({ lat, lon }) => `${lat} ${lon}`).join(', ')}`,
    )
    .join('; ') || null;

export const SEASON_FIELDS: { [Name in keyof Season]: Field<Season[Name]> } = {
  key: text('Season|Sesong'),
  source: choice('Source|Kilde', {
    MATRIX: 'matrix|matrise',
    ROADS: 'roads|veier',
    OSRM: 'OSRM|OSRM',
    VALHALLA: 'Valhalla|Valhalla',
    ESTIMATE: 'estimate|anslag',
    OSM: 'map|kart',
  }),
  hasDistances: flag('Has distances|Har avstander'),
  busHeight: figure('busHeight', 'Bus height (m)|Busshøyde (m)'),
  busWidth: figure('busWidth', 'Bus width (m)|Bussbredde (m)'),
  busLength: figure('busLength', 'Bus length (m)|Busslengde (m)'),
  busWeight: figure('busWeight', 'Bus weight (t)|Bussvekt (t)'),
  speedFactor: figure('speedFactor', 'Speed factor|Fartsfaktor'),
  closedRoads: {
    ...field('Closed on the map|Stengt i kartet', readClosedRoads, showClosedRoads),
    blank: [],
    fault: (roads: ClosedRoad[]) =>
      roads.length > MOST_CLOSED_ROADS
        ? documentReasons.TOO_MANY_CLOSED_ROADS({ most: MOST_CLOSED_ROADS })
        : roads.map(closedRoadFault).find(Boolean),
  },
};
