import { OPERATOR } from '../../planning/actor.js';
import { importTimetable, previewTimetable } from '../../planning/importing/timetable.js';
import type { ReadTimetable } from '../../planning/importing/read-timetable.js';
import { Refusal } from '../../planning/refusal.js';
import { type Command, ExitStatus, readArguments } from '../common/command.js';
import { serviceNamed, withDatabase } from '../common/stored-data.js';
import { print } from '../common/terminal.js';
import { TIMETABLE_FLAGS, TIMETABLE_HELP } from '../timetable/flags.js';
import { timetableOptionsOf } from '../timetable/options.js';
import { noteLines, todayLines } from '../timetable/report.js';
import { readUpload, TABLE_HELP } from '../io/upload.js';

export const command: Command = {
  help: `Usage: bokbuss import timetable FILE [--service NAME] [--preview] [FLAGS]

Stores a timetable from CSV, xlsx or a map file as a new scenario, with today's plan as its
baseline. It lists what was assumed, and where the timetable contradicts itself.

  --service NAME       Its name or id. Stops keep their keys from its last imported timetable.
                       Default: a new service
  --time-zone ZONE     For a new service (default: Europe/Oslo)
  --locale TAG         For a new service (default: nb-NO)
  --preview            Store nothing
${TIMETABLE_HELP}
${TABLE_HELP}

Exit status: 0 done, 2 bad input or usage.`,

  async run(args) {
    const { values: flags, positionals } = readArguments(args, ['FILE'], {
      service: { type: 'string' },
      'time-zone': { type: 'string' },
      locale: { type: 'string' },
      preview: { type: 'boolean' },
      ...TIMETABLE_FLAGS,
    });
    const options = await timetableOptionsOf(flags);
    const upload = await readUpload(positionals[0]);
    await withDatabase(
      async (db) => {
        const serviceId = flags.service && (await serviceNamed(db, flags.service)).id;
        const input = {
          upload,
          options,
          serviceId,
          timeZone: flags['time-zone'],
          locale: flags.locale,
        };
        if (flags.preview) {
          const { timetable, userErrors } = await previewTimetable(db, OPERATOR, input);
          if (!timetable) throw new Refusal(userErrors);
          return report(timetable, 'Nothing was stored: this is a preview.');
        }
        const imported = await importTimetable(db, OPERATOR, input);
        const { id, name } = imported.scenario;
        report(imported, `Stored in the new scenario "${name}" (${id}).`);
      },
      { mayCreate: !flags.service, path: positionals[0] },
    );
    return ExitStatus.done;
  },
};

function report(timetable: ReadTimetable, outcome: string): void {
  const { timetableMinutes, days } = timetable.today;
  const today = todayLines({ ...timetable, timetableMinutes, baselineDays: days.length });
  print([...noteLines(timetable), ...today, '', outcome]);
}
