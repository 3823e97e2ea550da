import { OPERATOR } from '../../planning/actor.js';
import { refreshTravel } from '../../planning/travel/refresh.js';
import { readSettings } from '../../server/settings.js';
import { ExitStatus, readArguments, type Command } from '../common/command.js';
import { withDatabase } from '../common/stored-data.js';
import { print } from '../common/terminal.js';
import { choiceFlag } from '../io/upload.js';
import { drivingFlags } from '../timetable/driving-flags.js';
import { BUS_FLAGS } from '../timetable/flags.js';
import { SEASON_FLAGS, SEASON_HELP, seasonLines, seasonNamed } from './season.js';

export const refresh: Command = {
  help: `Usage: bokbuss travel refresh [--scenario NAME] [--season NAME] [--source SOURCE] [FLAGS]

Fills one season's travel times afresh. A new season is added. Corrections stay.

${SEASON_HELP}
  --source SOURCE      osm, roads, osrm, valhalla or estimate. Default: the season's own
  --height M, --width M, --length M, --weight TONNES, --speed-factor N
                       Of the bus, for osm. The season keeps them

"bokbuss import map" gives the service a map, for osm.
A routing service is at BOKBUSS_OSRM_URL or BOKBUSS_VALHALLA_URL.

Exit status: 0 done, 2 bad input or usage.`,

  async run(args) {
    const { values } = readArguments(args, [], {
      ...SEASON_FLAGS,
      ...BUS_FLAGS,
      source: { type: 'string' },
    });
    const source = choiceFlag('--source', values.source, [
      'OSM',
      'ROADS',
      'OSRM',
      'VALHALLA',
      'ESTIMATE',
    ]);
    const driving = drivingFlags(values);
    await withDatabase(async (db) => {
      const { routers = {} } = readSettings(process.env);
      const matrix = await refreshTravel(
        db,
        OPERATOR,
        routers,
        await seasonNamed(db, values),
        source,
        driving,
      );
      print(await seasonLines(db, matrix));
    });
    return ExitStatus.done;
  },
};
