import { OPERATOR } from '../../planning/actor.js';
import { deleteCorrections } from '../../planning/travel/corrections.js';
import { updateMatrix } from '../../planning/travel/matrices.js';
import {
  CommandError,
  ExitStatus,
  readArguments,
  UsageError,
  type Command,
} from '../common/command.js';
import { withDatabase } from '../common/stored-data.js';
import { print, printable } from '../common/terminal.js';
import { SEASON_FLAGS, SEASON_HELP, seasonLines, seasonNamed } from './season.js';

export const correct: Command = {
  help: `Usage: bokbuss travel correct FROM TO MINUTES|closed|delete [--both-ways] [FLAGS]

Sets the time from one place to another, by their keys. It outlasts a refresh and a new file, until
"delete" gives the leg the time of its source again.

${SEASON_HELP}
  --both-ways          The way back too

Exit status: 0 done, 2 bad input or usage.`,

  async run(args) {
    const { positionals, values } = readArguments(args, ['FROM', 'TO', 'MINUTES'], {
      ...SEASON_FLAGS,
      'both-ways': { type: 'boolean' },
    });
    const [from, to, time] = positionals;
    if (!/^(\d{1,5}(\.\d+)?|closed|delete)$/.test(time)) {
      throw new UsageError(`"${time}" must be minutes such as 12.5, closed or delete.`);
    }
    await withDatabase(async (db) => {
      const { scenarioId, season } = await seasonNamed(db, values);
      const need = <Row>(row: Row | null, what: string, name: string): Row => {
        if (row) return row;
        throw new CommandError(printable(`the scenario has no ${what} "${name}".`));
      };
      const idOf = async (key: string): Promise<string> =>
        need(await db.place.findFirst({ where: { scenarioId, key } }), 'place', key).id;
      const matrix = need(
        await db.travelMatrix.findFirst({ where: { scenarioId, season } }),
        'season',
        season,
      );
      const version = { travelMatrixId: matrix.id, expectedVersion: matrix.version };
      const leg = {
        fromPlaceId: await idOf(from),
        toPlaceId: await idOf(to),
        bothWays: values['both-ways'],
      };
      const seconds = time === 'closed' ? null : Math.round(60 * Number(time));
      const after = await (time === 'delete'
        ? deleteCorrections(db, OPERATOR, { ...version, legs: [leg] })
        : updateMatrix(db, OPERATOR, { ...version, drives: [{ ...leg, seconds }] }));
      print(await seasonLines(db, after));
    });
    return ExitStatus.done;
  },
};
