import { dump } from '../../db/backup/dump.js';
import { count } from '../../words.js';
import { ExitStatus, readArguments, type Command } from '../common/command.js';
import { interruptible } from '../common/interruptible.js';
import { writePrivateFile } from '../io/private-file.js';
import { withDatabaseUrl } from '../common/stored-data.js';
import { print } from '../common/terminal.js';

export const command: Command = {
  help: `Usage: bokbuss backup FILE [--force]

Writes all that is stored, as it is at one moment, to a gzipped file that only you may read. It
reads DATABASE_URL, or else the embedded PostgreSQL in BOKBUSS_DATA_DIR, whether or not a server is
using it, and changes nothing there. "bokbuss restore" reads the file.

  --force  Replaces FILE if it exists, once the new backup is whole

Exit status: 0 done, 1 it failed on the way, 2 bad usage, no database or an unwritable file.`,

  async run(args) {
    const { positionals, values } = readArguments(args, ['FILE'], { force: { type: 'boolean' } });
    const [path] = positionals;
    const rows = await interruptible('No backup was written.', (signal) =>
      writePrivateFile(path, { mayReplace: values.force ?? false }, (file) =>
        withDatabaseUrl((url) => dump(url, file, signal)),
      ),
    );
    print([`Backed up ${count(rows, 'row')} to ${path}.`]);
    return ExitStatus.done;
  },
};
