import { VectorTile } from '@mapbox/vector-tile';
import { GridLayer, type Coords, type DoneCallback } from 'leaflet';
import { PbfReader } from 'pbf';

const TILE_PIXELS = 256;
/** Closer in, a part of a tile at this zoom is drawn larger. */
const MOST_TILE_ZOOM = 14;
/** In pixels, by Valhalla's class of road, from motorway to service road. */
const WIDTHS = [3, 3, 2.5, 2, 1.6, 1.2, 1, 0.8];

/** Draws a service's own roads from its vector tiles, so that a map needs no tile server. */
export class RoadLayer extends GridLayer {
  constructor(
    private readonly serviceId: string,
    private readonly digest: string,
  ) {
    super({ zIndex: 2, minZoom: 5 });
  }

  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    const size = TILE_PIXELS * devicePixelRatio;
    const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
    this.draw(canvas, coords).then(
      () => done(undefined, canvas),
      (error: Error) => done(error, canvas),
    );
    return canvas;
  }

  private async draw(canvas: HTMLCanvasElement, { z, x, y }: Coords): Promise<void> {
    const zoom = Math.min(z, MOST_TILE_ZOOM);
    const parts = 2 ** (z - zoom);
    const tile = [zoom, Math.floor(x / parts), Math.floor(y / parts)].join('/');
    // The digest keeps an earlier map's tiles out of the browser's cache.
    const response = await fetch(`/maps/${this.serviceId}/roads/${tile}.mvt?map=${this.digest}`);
    if (!response.ok) throw new Error(response.statusText);
    const { edges } = new VectorTile(new PbfReader(await response.arrayBuffer())).layers;
    const pen = canvas.getContext('2d');
    if (!edges || !pen) return;

    const scale = (canvas.width * parts) / edges.extent;
    const [left, top] = [x % parts, y % parts].map((part) => part * canvas.width);
    Object.assign(pen, { strokeStyle: '#b4bdb8', lineCap: 'round', lineJoin: 'round' });
    for (let index = 0; index < edges.length; index++) {
      const road = edges.feature(index);
      const width = WIDTHS[Number(road.properties.road_class)] ?? 1;
      pen.lineWidth = width * devicePixelRatio * Math.sqrt(parts);
      for (const line of road.loadGeometry()) {
        pen.beginPath();
        for (const point of line) pen.lineTo(point.x * scale - left, point.y * scale - top);
        pen.stroke();
      }
    }
  }
}
