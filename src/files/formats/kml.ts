import { kmlWithFolders, type Folder, type Root } from '@tmcw/togeojson';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { fileError } from '../table/fault.js';
import { tableReasons } from '../table/reasons.js';
import type { Sheet } from '../table/sheet.js';
import { type Feature, sheetOfFeatures } from './map-features.js';
import { converterFrom } from './map-systems.js';

/** What the library adds about how a point looks. */
const STYLE = /^(style|icon|label|stroke|fill|visibility$|open$|@)/;

/** Each placemark is a row with its name, description, folder and extended data. */
export function readKml(text: string): Sheet {
  let features: Feature[];
  try {
    const parser = new DOMParser({ onError: onErrorStopParsing });
    features = featuresIn(kmlWithFolders(parser.parseFromString(text.trim(), 'text/xml')));
  } catch {
    throw fileError(tableReasons.KML_DAMAGED());
  }
  return sheetOfFeatures(features, converterFrom(undefined));
}

function featuresIn({ children }: Root | Folder, folder?: unknown): Feature[] {
  return children.flatMap((child) => {
    if (child.type === 'folder') return featuresIn(child, child.meta.name ?? folder);
    const own = Object.entries(child.properties ?? {}).filter(([name]) => !STYLE.test(name));
    const properties = Object.fromEntries(own.map(([name, value]) => [name, plain(value)]));
    return {
      properties: { ...properties, ...(folder ? { folder } : {}) },
      geometry: child.geometry,
    };
  });
}

/** A description may be HTML. */
function plain(value: unknown): unknown {
  const html = (value as { value?: unknown } | null)?.value;
  if (typeof html !== 'string') return value;
  return html
    .replace(/<(br|\/p|\/div|\/tr|\/li)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>|&nbsp;/g, ' ')
    .replace(/&ndash;/g, '–')
    .replace(/&amp;/g, '&');
}
