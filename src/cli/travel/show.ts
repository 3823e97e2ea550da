import { BY_KEYS } from '../../planning/travel/corrections.js';
import { ExitStatus, readArguments, type Command } from '../common/command.js';
import { scenarioNamed, withDatabase } from '../common/stored-data.js';
import { columns, print } from '../common/terminal.js';
import { seasonLines } from './season.js';

const minutesOf = (seconds: number | null): string =>
  seconds === null ? 'closed' : `${Number((seconds / 60).toFixed(1))} min`;

export const show: Command = {
  help: `Usage: bokbuss travel show [--scenario NAME]

Lists where each season's travel times come from, which are estimates, and their corrections.

  --scenario NAME  Its name or id. Default: the only one`,

  async run(args) {
    const { values } = readArguments(args, [], { scenario: { type: 'string' } });
    await withDatabase(async (db) => {
      const { id: scenarioId } = await scenarioNamed(db, values.scenario);
      const matrices = await db.travelMatrix.findMany({
        where: { scenarioId },
        orderBy: { season: 'asc' },
        include: { corrections: { include: { from: true, to: true }, orderBy: BY_KEYS } },
      });
      for (const matrix of matrices) {
        const legs = matrix.corrections.map(({ from, to, seconds, sourceSeconds }) => [
          `  ${from.key} to ${to.key}`,
          `${minutesOf(seconds)}, otherwise ${minutesOf(sourceSeconds)}`,
        ]);
        print([...(await seasonLines(db, matrix)), ...columns(legs)]);
      }
    });
    return ExitStatus.done;
  },
};
