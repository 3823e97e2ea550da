import type { Place } from '../../../solver/index.js';
import { writeCsv } from '../../files/formats/write.js';
import { FileError } from '../../files/table/fault.js';
import { unplacedIn } from '../../files/table/unplaced.js';
import type { Measured } from '../../travel/measured.js';
import { mapCache } from '../../travel/osm/cache.js';
import { drivingOf } from '../../travel/osm/driving.js';
import { MAP_CREDIT, readExtract } from '../../travel/osm/extract.js';
import { askOnce } from '../../travel/osm/map-process.js';
import { measureTravel } from '../../travel/osm/measure.js';
import { RoutingError } from '../../travel/routing/router.js';
import { placesOf, tilesOf } from '../../travel/osm/build.js';
import { count } from '../../words.js';
import { CommandError } from '../common/command.js';
import { unusable } from '../common/refusals.js';
import { printable, printError } from '../common/terminal.js';
import { fileFailure } from '../io/file-failure.js';
import { drivingFlags } from '../timetable/driving-flags.js';
import type { TimetableFlags } from '../timetable/flags.js';

export interface GivenMap {
  measure: (places: Place[]) => Promise<Measured>;
  /** Adds the map's guesses to an error about stops that have no position, and throws it. */
  suggestPositions: (error: unknown) => Promise<never>;
}

/** The extract that `--osm` names. Its flags and its file are checked at once. */
export async function openGivenMap(path: string, flags: TimetableFlags): Promise<GivenMap> {
  const driving = drivingOf(drivingFlags(flags));
  const fail =
    (verb: 'read' | 'write', file: string) =>
    (error: unknown): never => {
      if (!(error instanceof RoutingError)) throw fileFailure(verb, file, error);
      throw error.isAboutPlaces
        ? new CommandError(printable(error.message))
        : unusable(path, [error.message]);
    };
  const extract = await readExtract(path).catch(fail('read', path));

  return {
    async measure(places) {
      printError([`Routing ${count(places.length, 'place')} on ${path}…`]);
      const tiles = await tilesOf(extract).catch(fail('write', mapCache()));
      const map = { tiles, bounds: extract.bounds };
      const measured = await measureTravel(map, places, driving).catch(fail('read', path));
      printError([`Travel times and distances are from the map. ${MAP_CREDIT}`, '']);
      return measured;
    },

    async suggestPositions(error) {
      const { cause, message } = error as Error;
      const stops = unplacedIn(cause instanceof FileError ? cause.faults : []);
      if (stops.length === 0) throw error;
      const folder = await placesOf(extract).catch(fail('write', mapCache()));
      const search = { most: 1, isTyping: false };
      const found = await askOnce('findPlaces', [folder, stops.map(({ text }) => text), search]);
      const rows = stops.map(({ stop }, index) => {
        const place = found[index].at(0);
        const match = [place?.name, place?.locality, place?.municipality].filter(Boolean);
        return [stop, place?.lat, place?.lon, match.join(', ')];
      });
      const sheet = writeCsv([['Stop', 'Latitude', 'Longitude', 'Found as'], ...rows], {
        bom: false,
      });
      const lines = sheet.toString().trimEnd().split('\r\n').map(printable);
      const advice =
        'The map suggests these. Check them, save them as a file, and add --positions FILE:';
      throw new CommandError([message, '', advice, ...lines].join('\n'));
    },
  };
}
