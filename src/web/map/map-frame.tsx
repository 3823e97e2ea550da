import 'leaflet/dist/leaflet.css';
import { control, map as createMap, tileLayer, type Map as LeafletMap } from 'leaflet';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useData } from '../api/use-data';
import { translated } from '../language/language';
import { recall, remember } from '../storage';
import { Choice } from '../ui/field';
import styles from './map-frame.module.css';

const useTexts = translated({
  en: {
    tiles: 'Background map',
    offline: 'The background map could not be loaded.',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
  },
  nb: {
    tiles: 'Bakgrunnskart',
    offline: 'Bakgrunnskartet kunne ikke lastes.',
    zoomIn: 'Zoom inn',
    zoomOut: 'Zoom ut',
  },
});

const TILES = graphql(`
  query Tiles {
    mapTiles {
      url
      credit
      creditUrl
      isOnByDefault
    }
  }
`);

interface Props {
  label: string;
  /** Draws on the map, once there is one. */
  children: (map: LeafletMap) => ReactNode;
}

/** Leaflet takes strings for HTML, so anything that a user wrote must reach it as an element. */
export function textElement(text: string): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: text });
}

/** It fills its parent. It asks no other server for tiles unless someone has chosen that. */
export function MapFrame({ label, children }: Props): ReactNode {
  const texts = useTexts();
  const tiles = useData(TILES, {}, { changesWith: [] }).data?.mapTiles;
  const container = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<LeafletMap>();
  const [wantsTiles, setWantsTiles] = useState(recall<boolean>('localStorage', 'tiles'));
  const [isOffline, setIsOffline] = useState(false);
  const url = (wantsTiles ?? tiles?.isOnByDefault) ? tiles?.url : undefined;

  useEffect(() => {
    const element = container.current as HTMLElement;
    const made = createMap(element, {
      preferCanvas: true,
      zoomControl: false,
      attributionControl: false,
      zoomSnap: 0.25,
      maxZoom: 18,
      // Its animations go on after the map is removed, and then throw.
      zoomAnimation: false,
    });
    control.scale({ imperial: false }).addTo(made);
    const observer = new ResizeObserver(() => made.invalidateSize());
    observer.observe(element);
    setMap(made);
    return () => {
      observer.disconnect();
      made.remove();
    };
  }, []);

  useEffect(() => {
    const zoom = control.zoom({ zoomInTitle: texts.zoomIn, zoomOutTitle: texts.zoomOut });
    map?.addControl(zoom);
    return () => void zoom.remove();
  }, [map, texts]);

  useEffect(() => {
    if (!map || !url) return;
    const layer = tileLayer(url, { className: styles.tiles, referrerPolicy: 'origin' })
      .on({ tileerror: () => setIsOffline(true), tileload: () => setIsOffline(false) })
      .addTo(map);
    return () => void layer.remove();
  }, [map, url]);

  return (
    <div className={styles.frame}>
      <div ref={container} className={styles.map} role="group" aria-label={label} />
      {map && children(map)}
      {tiles && (
        <div className={styles.switch}>
          <Choice
            checked={url !== undefined}
            onChange={({ target }) => {
              remember('localStorage', 'tiles', target.checked);
              setWantsTiles(target.checked);
            }}
          >
            {texts.tiles}
          </Choice>
        </div>
      )}
      {tiles && url && (
        <p className={styles.credit}>
          {isOffline && `${texts.offline} `}
          {tiles.creditUrl ? <a href={tiles.creditUrl}>{tiles.credit}</a> : tiles.credit}
        </p>
      )}
    </div>
  );
}
