import { z } from 'zod';
import { fileError } from '../table/fault.js';
import { tableReasons } from '../table/reasons.js';
import type { Sheet } from '../table/sheet.js';
import { sheetOfFeatures } from './map-features.js';
import { converterFrom } from './map-systems.js';

const Properties = z.record(z.string(), z.unknown()).nullish();

const GeoFeature = z.object({ properties: Properties, geometry: z.unknown().optional() });

/** `crs` is of the 2008 format, which map servers still write. */
const GeoJson = z.object({
  type: z.literal('FeatureCollection'),
  features: z.array(GeoFeature),
  crs: z
    .object({
      properties: z.object({ name: z.string().optional(), code: z.coerce.string().optional() }),
    })
    .nullish(),
});

const EsriSystem = z
  .object({
    wkid: z.number().nullish(),
    latestWkid: z.number().nullish(),
    wkt: z.string().nullish(),
  })
  .nullish();

const EsriJson = z.object({
  spatialReference: EsriSystem,
  exceededTransferLimit: z.boolean().optional(),
  fields: z.array(z.object({ name: z.string(), type: z.string() })).default([]),
  features: z.array(
    z.object({
      attributes: z.record(z.string(), z.unknown()),
      geometry: z.looseObject({ spatialReference: EsriSystem }).nullish(),
    }),
  ),
});

/** Reads GeoJSON, or a feature set as ArcGIS writes it. */
export function readMapJson(text: string): Sheet {
  let json: { type?: unknown };
  try {
    json = JSON.parse(text) as typeof json;
  } catch {
    throw fileError(tableReasons.JSON_DAMAGED());
  }
  const whole =
    json.type === 'Feature' ? { ...json, type: 'FeatureCollection', features: [json] } : json;
  const geo = GeoJson.safeParse(whole).data;
  if (geo) {
    const { name, code } = geo.crs?.properties ?? {};
    const features = geo.features.map(({ properties, geometry }) => ({
      properties: properties ?? {},
      geometry,
    }));
    return sheetOfFeatures(features, converterFrom(name ?? code));
  }
  const esri = EsriJson.safeParse(json).data;
  if (esri) return sheetOfEsri(esri);
  throw fileError(tableReasons.FILE_IS_OTHER_JSON());
}

function sheetOfEsri({ fields, features, ...set }: z.infer<typeof EsriJson>): Sheet {
  const dates = fields.filter(({ type }) => type === 'esriFieldTypeDate').map(({ name }) => name);
  const { latestWkid, wkid, wkt } =
    set.spatialReference ?? features.at(0)?.geometry?.spatialReference ?? {};
  const sheet = sheetOfFeatures(
    features.map(({ attributes, geometry }) => ({
      properties: {
        ...attributes,
        ...Object.fromEntries(dates.map((name) => [name, dateOf(attributes[name])])),
      },
      geometry: geometry && geometryOf(geometry),
    })),
    converterFrom((latestWkid ?? wkid ?? wkt)?.toString()),
  );
  if (set.exceededTransferLimit)
    sheet.doubts?.push(tableReasons.MAP_IS_PARTIAL({ count: features.length }));
  return sheet;
}

function geometryOf({ x, y, points, rings, paths }: Record<string, unknown>): object {
  if (paths) return { type: 'MultiLineString' };
  if (rings) return { type: 'Polygon', coordinates: rings };
  return { type: 'MultiPoint', coordinates: points ?? [[x, y]] };
}

/** A local midnight east of Greenwich is the evening before in UTC. */
const HOURS_AHEAD = 3;

/** ArcGIS counts milliseconds since 1970, and puts a time alone on a day of 1899. */
function dateOf(value: unknown): unknown {
  if (typeof value !== 'number' || Math.abs(value) > 1e14) return value;
  const moment = new Date(value);
  if (moment.getUTCFullYear() < 1900) return moment.toISOString().slice(-13, -8);
  return new Date(value + HOURS_AHEAD * 3_600_000).toISOString().slice(0, 10);
}
