import { type ImportOption, optionAnswering } from '../../files/table/questions.js';
import { Refusal, type UserError } from '../../planning/refusal.js';
import type { Reason } from '../../reasons.js';
import { CommandError } from './command.js';
import { printable } from './terminal.js';

/** `maxDayMinutes` is `--max-day`. */
export const flagOf = (option: string): string =>
  `--${option
    .replace(/^mapping$/, 'map')
    .replace(/Minutes$|(?<=^depot)s$/, '')
    .replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

const ANSWERS: Record<ImportOption, string> = {
  mapping: 'FIELD=COLUMN',
  headerRow: 'N, or 0 for none',
  sheet: 'NAME',
  dateOrder: 'day-first or month-first',
  coordinates: 'degrees',
  positions: 'FILE',
  everyWeeks: 'N',
  asOf: 'DATE',
  durationMinutes: 'MINUTES',
  unit: 'seconds, minutes or hours',
  holes: 'mirror, keep or no-way',
};

const GRID_ANSWERS: Record<string, string> = {
  LOOKS_LIKE_BRITISH_GRID: 'british-grid',
  LOOKS_LIKE_UTM: 'utm32, utm33, utm34 or utm35',
};

/** What follows a fault that is a question: ` (--coordinates british-grid)`. */
export function answeringFlag({ reason, values: { field } }: Reason): string {
  const option = optionAnswering(reason);
  if (!option) return '';
  const answer =
    typeof field === 'string' ? `${field}=COLUMN` : (GRID_ANSWERS[reason] ?? ANSWERS[option]);
  return ` (${flagOf(option)} ${answer})`;
}

export const unusable = (path: string, faults: string[]): CommandError =>
  new CommandError(
    [`${path} cannot be used:`, ...faults.map((fault) => `  ${fault}`)].map(printable).join('\n'),
  );

/**
 * A refusal in a command's terms. Any other error stays as it is.
 * @param path The file that the command was given, if any.
 */
export function inCommandTerms(error: unknown, path?: string): unknown {
  if (!(error instanceof Refusal)) return error;
  const messages = error.errors.map((one) => withFlag(one) + answeringFlag(one));
  const isOfFile = path !== undefined && error.errors.every(({ field }) => field[0] === 'file');
  return isOfFile ? unusable(path, messages) : new CommandError(messages.map(printable).join('\n'));
}

function withFlag({ field, message }: UserError): string {
  const [option, ...deeper] = field[0] === 'fleet' ? field.slice(1) : field;
  const isFlag = typeof option === 'string' && option !== 'file' && deeper.length === 0;
  return isFlag && message.startsWith(`${option} `)
    ? flagOf(option) + message.slice(option.length)
    : message;
}
