import { HOLE_RULES } from '../../files/travel/holes.js';
import { TIME_UNITS } from '../../files/travel/times.js';
import { OPERATOR } from '../../planning/actor.js';
import { importTravel, type TravelFile } from '../../planning/travel/import.js';
import { ExitStatus, readArguments, type Command } from '../common/command.js';
import { withDatabase } from '../common/stored-data.js';
import { print } from '../common/terminal.js';
import { SEASON_FLAGS, SEASON_HELP, seasonLines, seasonNamed } from '../travel/season.js';
import { choiceFlag, readUpload, TABLE_FLAGS, TABLE_HELP, tableOptionsOf } from '../io/upload.js';

export const command: Command = {
  help: `Usage: bokbuss import travel FILE [--scenario NAME] [--season NAME] [--roads] [FLAGS]

Fills one season's travel times from a CSV or xlsx file: a square matrix, a row for each leg, or
road segments. A new season is added. Corrections stay.

${SEASON_HELP}
  --roads              The rows are road segments, and the times their shortest paths
  --unit UNIT          seconds, minutes or hours, if the header names none
  --holes RULE         For a leg with no time: refuse (the default), mirror, keep or no-way
${TABLE_HELP}

The fields are from, to, time, distance and season, and for roads oneWay and closed.
"bokbuss travel refresh" gets times from a routing service or from coordinates.

Exit status: 0 done, 2 bad input or usage.`,

  async run(args) {
    const { positionals, values } = readArguments(args, ['FILE'], {
      ...SEASON_FLAGS,
      ...TABLE_FLAGS,
      roads: { type: 'boolean' },
      unit: { type: 'string' },
      holes: { type: 'string' },
    });
    const file: TravelFile = {
      kind: values.roads ? 'ROADS' : 'MATRIX',
      unit: choiceFlag('--unit', values.unit, [...TIME_UNITS]),
      holes: choiceFlag('--holes', values.holes, [...HOLE_RULES]),
      table: tableOptionsOf(values),
      upload: await readUpload(positionals[0]),
    };
    await withDatabase(
      async (db) => {
        const matrix = await importTravel(db, OPERATOR, await seasonNamed(db, values), file);
        print(await seasonLines(db, matrix));
      },
      { path: positionals[0] },
    );
    return ExitStatus.done;
  },
};
