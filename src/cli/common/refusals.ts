import { Refusal, type UserError } from '../../planning/refusal.js';
import { CommandError } from './command.js';
import { printable } from './terminal.js';

/** `maxDayMinutes` is `--max-day`. */
export const flagOf = (option: string): string =>
  `--${option
    .replace(/Minutes$|(?<=^depot)s$/, '')
    .replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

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
  const messages = error.errors.map(withFlag);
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
