import type { Map as LeafletMap } from 'leaflet';
import { useEffect, type ReactNode } from 'react';
import styles from './maps.module.css';
import { RoadLayer } from './road-layer';
import { useMapWords, useRoadMap } from './road-map';

/** The roads of a service's map with their credit, or nothing if it has none. */
export function RoadsOnMap({ map, serviceId }: { map: LeafletMap; serviceId?: string }): ReactNode {
  const { credit } = useMapWords();
  const digest = useRoadMap(serviceId)?.digest;
  useEffect(() => {
    if (!serviceId || !digest) return;
    const layer = new RoadLayer(serviceId, digest).addTo(map);
    return () => void layer.remove();
  }, [map, serviceId, digest]);
  return (
    digest && (
      <a className={styles.credit} href="https://www.openstreetmap.org/copyright">
        {credit}
      </a>
    )
  );
}
