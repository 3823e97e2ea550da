import { describeFileFault, FileError, type FileFault } from '../files/table/fault.js';
import { Refusal, type UserError } from './refusal.js';

/** `field` is where the file lies in the caller's input. */
export function userErrorsOf(
  faults: FileFault[],
  field: UserError['field'] = ['file'],
): UserError[] {
  return new FileError(faults).faults.map((fault) => ({
    code: fault.isTooLarge ? 'TOO_LARGE' : 'INVALID',
    message: describeFileFault(fault),
    field,
    sheet: fault.sheet,
    row: fault.row,
    column: fault.column,
  }));
}

export const fileRefusal = (faults: FileFault[]): Refusal => new Refusal(userErrorsOf(faults));
