// The binding can write this too, but only with Python. Valhalla refuses to start without these keys.
import { MOST_CLOSED_ROADS } from './driving.js';

const LIMITS_OF_A_MODE = {
  max_distance: 5_000_000,
  max_locations: 50,
  max_matrix_distance: 5_000_000,
  max_matrix_location_pairs: 100_000_000,
};

export type MatrixAlgorithm = 'timedistancematrix' | 'costmatrix';

export const configFor = (tiles: string, algorithm: MatrixAlgorithm = 'costmatrix'): object => ({
  logging: { type: 'std_err', color: false },
  mjolnir: { tile_dir: tiles, include_bicycle: false, include_pedestrian: false },
  loki: {
    actions: ['locate', 'sources_to_targets', 'route', 'tile'],
    use_connectivity: false,
    service_defaults: {
      radius: 0,
      minimum_reachability: 50,
      search_cutoff: 35_000,
      node_snap_tolerance: 5,
      street_side_tolerance: 5,
      street_side_max_distance: 1000,
      heading_tolerance: 60,
      mvt_min_zoom_road_class: [5, 6, 7, 8, 10, 11, 12, 14],
      mvt_cache_min_zoom: 11,
    },
  },
  thor: { source_to_target_algorithm: algorithm },
  meili: {
    mode: 'auto',
    customizable: [],
    default: { breakage_distance: 2000 },
    grid: { size: 500, cache_size: 100_000 },
  },
  service_limits: {
    bus: LIMITS_OF_A_MODE,
    pedestrian: {
      ...LIMITS_OF_A_MODE,
      min_multimodal_walking_distance: 1,
      max_multimodal_walking_distance: 1,
    },
    skadi: { max_shape: 1, min_resample: 10 },
    isochrone: {
      max_contours: 1,
      max_time_contour: 1,
      max_distance: 1,
      max_locations: 1,
      max_distance_contour: 1,
    },
    trace: {
      max_distance: 1,
      max_gps_accuracy: 1,
      max_search_radius: 1,
      max_shape: 1,
      max_alternates: 1,
      max_alternates_shape: 1,
    },
    max_exclude_locations: MOST_CLOSED_ROADS,
    max_reachability: 100,
    max_radius: 200,
    max_timedep_distance: 500_000,
    max_alternates: 0,
    max_exclude_polygons_length: 40_000_000,
  },
});
