import { getSystemErrorMap } from 'node:util';
import { CommandError } from '../common/command.js';
import { printable } from '../common/terminal.js';

/** The system's reason without its code and call: "cannot read a.json: permission denied." */
export function fileFailure(verb: 'read' | 'write', path: string, error: unknown): CommandError {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  const reason = code === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(errno)?.[1];
  return new CommandError(printable(`cannot ${verb} ${path}: ${reason ?? message}.`));
}
