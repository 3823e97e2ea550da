import { defineReasons } from '../../reasons.js';

export const mapReasons = defineReasons({
  NO_MAP: 'The service has no map. Upload an OpenStreetMap extract, and wait until it is ready.',
  MAP_TOO_LARGE: 'A map may be {megabytes} MB at most. Use the extract of a smaller region.',
  MAP_UNDER_WAY: 'Another map is on its way. Wait until it is ready, or cancel it.',
  NO_MAP_UNDER_WAY: 'No map is being built.',
  MAP_WORKER_LOST:
    'The worker that was building the map has died, perhaps for lack of memory. Upload the map again, or a smaller one.',
  MAP_BUILD_FAILED: "The map could not be built. The cause is in the worker's log.",
  MAP_FILES_GONE:
    'The map was built by another version, or has just been removed. Upload it again.',
  MAP_CACHE_UNUSABLE:
    'The server cannot write its folder of maps ({code}). Its operator can free some room, or set another folder.',
});
