import { OPERATOR } from '../../planning/actor.js';
import { importReports } from '../../planning/delivery/report-sheet.js';
import { count } from '../../words.js';
import { ExitStatus, readArguments, type Command } from '../common/command.js';
import { serviceNamed, withDatabase } from '../common/stored-data.js';
import { print, printable, printError } from '../common/terminal.js';
import { readUpload, TABLE_FLAGS, TABLE_HELP, tableOptionsOf } from '../io/upload.js';

export const command: Command = {
  help: `Usage: bokbuss import reports FILE [--service NAME] [FLAGS]

Records what came of visits, from a CSV or xlsx file with a date, a lender, and an outcome or
visitors in each row. "bokbuss export visits" writes such a sheet to fill in.

  --service NAME       Its name or id. Default: the only one
${TABLE_HELP}

Exit status: 0 done, 2 bad input or usage.`,

  async run(args) {
    const flags = { service: { type: 'string' }, ...TABLE_FLAGS } as const;
    const { positionals, values } = readArguments(args, ['FILE'], flags);
    const [path] = positionals;
    const sheet = { table: tableOptionsOf(values), file: await readUpload(path) };
    await withDatabase(
      async (db) => {
        const { id: serviceId } = await serviceNamed(db, values.service);
        const { added, corrected, unchanged, warnings } = await importReports(db, OPERATOR, {
          serviceId,
          ...sheet,
        });
        for (const { message } of warnings) printError([printable(message)]);
        print([
          `${count(added, 'new report')}, ${count(corrected, 'correction')}, ${count(unchanged, 'row')} unchanged.`,
        ]);
      },
      { path },
    );
    return ExitStatus.done;
  },
};
