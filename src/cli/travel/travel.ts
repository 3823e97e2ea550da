import { UsageError, type Command } from '../common/command.js';
import { correct } from './correct.js';
import { refresh } from './refresh.js';
import { show } from './show.js';

const ACTIONS: Record<string, Command> = { show, refresh, correct };

export const command: Command = {
  help: `Usage: bokbuss travel ACTION [FLAGS]

Works on a stored scenario's travel times, at DATABASE_URL or else in BOKBUSS_DATA_DIR.

  show     List each season's source, estimates and corrections
  refresh  Fill a season afresh from the map, roads, a routing service or coordinates
  correct  Set one leg's time, or delete that correction

"bokbuss travel ACTION --help" lists the flags of an action, and "bokbuss import travel" reads a file.`,

  subcommand: (name) => Promise.resolve(Object.hasOwn(ACTIONS, name) ? ACTIONS[name] : undefined),

  run(args) {
    const fault = args.length > 0 ? `"${args[0]}" is no action` : 'ACTION is missing';
    throw new UsageError(`${fault}. The actions are ${Object.keys(ACTIONS).join(', ')}.`);
  },
};
