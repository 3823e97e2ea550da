import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Place } from '../../../solver/index.js';
import { readDecimal } from '../../files/table/cells.js';
import type { Measured } from '../../travel/measured.js';
import { readExtract } from '../../travel/osm/extract.js';
import { measureTravel, USUAL_BUS } from '../../travel/osm/measure.js';
import { tilesOf } from '../../travel/osm/tiles.js';
import { RoutingError } from '../../travel/routing/router.js';
import { count } from '../../words.js';
import { CommandError, UsageError } from '../common/command.js';
import { cellFlag } from '../common/flags.js';
import { unusable } from '../common/refusals.js';
import { printable, printError } from '../common/terminal.js';
import { fileFailure } from '../io/file-failure.js';
import type { MAP_FLAGS, TimetableFlags } from '../timetable/flags.js';

const CREDIT =
  'Travel times and distances are from the map. Map data © OpenStreetMap contributors, ODbL.';

/** Routes places on the extract that `--osm` names. Its flags and its file are checked at once. */
export async function mapRouter(
  path: string,
  flags: TimetableFlags,
): Promise<(places: Place[]) => Promise<Measured>> {
  const numberOf = (
    flag: keyof typeof MAP_FLAGS,
    usual: number,
    least: number,
    most: number,
  ): number => {
    const value = cellFlag(`--${flag}`, flags[flag], readDecimal) ?? usual;
    if (value >= least && value <= most) return value;
    throw new UsageError(`--${flag} must be from ${least} to ${most}, not ${value}.`);
  };
  const driving = {
    bus: {
      height: numberOf('height', USUAL_BUS.height, 1, 10),
      width: numberOf('width', USUAL_BUS.width, 1, 10),
      length: numberOf('length', USUAL_BUS.length, 1, 50),
      weight: numberOf('weight', USUAL_BUS.weight, 1, 100),
    },
    speedFactor: numberOf('speed-factor', 1, 0.2, 2),
  };
  const fail =
    (verb: 'read' | 'write', file: string) =>
    (error: unknown): never => {
      if (!(error instanceof RoutingError)) throw fileFailure(verb, file, error);
      throw error.isAboutPlaces
        ? new CommandError(printable(error.message))
        : unusable(path, [error.message]);
    };
  const extract = await readExtract(path).catch(fail('read', path));
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'bokbuss', 'tiles');

  return async (places) => {
    printError([`Routing ${count(places.length, 'place')} on ${path}…`]);
    const tiles = await tilesOf(extract, cache).catch(fail('write', cache));
    const measured = await measureTravel(extract, tiles, places, driving).catch(fail('read', path));
    printError([CREDIT, '']);
    return measured;
  };
}
