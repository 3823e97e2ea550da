// An extract lists nodes, then ways, then relations, and each names only ids of those before it. So
// it is read three times, to hold no more positions than names and borders need.
import { open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'osm-pbf-parser-node';
import type { Point } from '../geography.js';
import { blocksOf, type Block } from './extract.js';
import { isMunicipal, type Border } from './borders.js';
import { BORDERS_FILE } from './place-entries.js';
import { IndexWriter, namesOf, type Tags } from './index-writer.js';

type Element = { id: number; tags?: Tags } & (
  | ({ type: 'node' } & Point)
  | { type: 'way'; refs: number[] }
  | { type: 'relation'; members: { type: string; ref: number }[] }
);

type Area = Pick<Border, 'name' | 'level'> & { wayIds: number[] };

const elementsIn = async (block: Block): Promise<Element[]> =>
  parse(await block(), {}) as Element[];

/** Writes the names, addresses, postcodes and municipal borders of an extract to a folder. */
export async function indexPlaces(extract: string, folder: string): Promise<void> {
  const file = await open(extract);
  const writer = new IndexWriter(folder);
  const blocksWith = { node: new Set<Block>(), way: new Set<Block>(), relation: new Set<Block>() };
  /** A way is found at its middle node. */
  const namesAt = new Map<number, ReturnType<typeof namesOf>>();
  const areas: Area[] = [];

  for (const block of (await blocksOf(file)).slice(1)) {
    for (const element of await elementsIn(block)) {
      blocksWith[element.type].add(block);
      if (!element.tags) continue;
      const names = namesOf(element.tags);
      if (element.type === 'relation') areas.push(...areaOf(element.tags, element.members));
      else if (element.type === 'node') names.forEach((name) => writer.add(name, element));
      else if (names.length > 0) {
        const middle = element.refs[element.refs.length >> 1];
        namesAt.set(middle, [...(namesAt.get(middle) ?? []), ...names]);
      }
    }
  }

  const wayIds = new Set(areas.flatMap((area) => area.wayIds));
  const ways = new Map<number, number[]>();
  for (const block of wayIds.size > 0 ? blocksWith.way : []) {
    for (const way of await elementsIn(block)) {
      if (way.type === 'way' && wayIds.has(way.id)) ways.set(way.id, way.refs);
    }
  }

  const corners = new Map<number, Point | null>();
  for (const nodes of ways.values()) for (const id of nodes) corners.set(id, null);
  for (const block of blocksWith.node) {
    for (const node of await elementsIn(block)) {
      if (node.type !== 'node') continue;
      namesAt.get(node.id)?.forEach((name) => writer.add(name, node));
      if (corners.has(node.id)) corners.set(node.id, { lat: node.lat, lon: node.lon });
    }
  }

  writer.finish();
  await file.close();
  const borders = areas.flatMap(({ wayIds: ids, ...area }) => {
    const lines = ids.map((id) => ways.get(id)?.map((node) => corners.get(node)) ?? [null]);
    // Of an area that the extract cuts through, nobody can tell the inside.
    return lines.every((line) => line.every(Boolean)) ? borderOf(area, lines as Point[][]) : [];
  });
  await writeFile(join(folder, BORDERS_FILE), JSON.stringify(borders));
}

function areaOf(tags: Tags, members: { type: string; ref: number }[]): Area[] {
  const [{ boundary, name }, level] = [tags, Number(tags.admin_level)];
  const wayIds = members.filter(({ type }) => type === 'way').map(({ ref }) => ref);
  const isArea = boundary === 'administrative' && isMunicipal(level) && wayIds.length > 0;
  return isArea && name ? [{ name, level, wayIds }] : [];
}

function borderOf(area: Pick<Border, 'name' | 'level'>, lines: Point[][]): Border {
  const bounds = { south: 90, north: -90, west: 180, east: -180 };
  for (const { lat, lon } of lines.flat()) {
    [bounds.south, bounds.north] = [Math.min(bounds.south, lat), Math.max(bounds.north, lat)];
    [bounds.west, bounds.east] = [Math.min(bounds.west, lon), Math.max(bounds.east, lon)];
  }
  const rounded = (degrees: number): number => Number(degrees.toFixed(6));
  const ways = lines.map((line) => line.flatMap(({ lat, lon }) => [rounded(lat), rounded(lon)]));
  return { ...area, bounds, ways };
}
