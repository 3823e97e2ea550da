import type { Kind } from '../planning/exporting/kinds.js';
import type { GivenOptions } from '../planning/exporting/options.js';
import { Refusal, type UserError } from '../planning/refusal.js';
import { CommandError } from './command.js';
import { printable } from './terminal.js';

/** What `bokbuss export` was asked for. */
export interface Order {
  kind: Kind;
  /** As it was typed. */
  kindName: string;
  options: GivenOptions;
}

/** Throws a refusal again in the command's terms: `startsOn` is `--starts-on` here. */
export function rethrowInFlags(error: unknown): never {
  if (!(error instanceof Refusal)) throw error;
  const inFlags = ({ field: [name], message }: UserError): string => {
    if (typeof name !== 'string' || !message.startsWith(`${name} `)) return message;
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return `--${flag}${message.slice(name.length)}`;
  };
  throw new CommandError(error.errors.map(inFlags).map(printable).join('\n'));
}
