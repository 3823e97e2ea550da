import { describeFault, type Fault } from '../../solver/index.js';
import { describeFileFault, FileError, type FileFault } from '../files/table/fault.js';
import { type Reason, reasonOf } from '../reasons.js';
import { Refusal, type UserError } from './refusal.js';

/** `field` is where the file lies in the caller's input. */
export function userErrorsOf(
  faults: FileFault[],
  field: UserError['field'] = ['file'],
): UserError[] {
  return new FileError(faults).faults.map((fault) => ({
    code: fault.isTooLarge ? 'TOO_LARGE' : 'INVALID',
    ...reasonOf(fault),
    message: describeFileFault(fault),
    field,
    sheet: fault.sheet,
    row: fault.row,
    column: fault.column,
    header: fault.header,
  }));
}

export const fileRefusal = (faults: FileFault[]): Refusal => new Refusal(userErrorsOf(faults));

/** The solver gives every fault a code, though a caller's own `InputError` need not. */
export const ruleOf = ({ reason = 'INVALID', values = {}, message }: Fault): Reason => ({
  reason,
  values,
  message,
});

/** A fault of a problem file, whose message begins with its path. */
export const faultAt = (fault: Fault): Reason => ({
  ...ruleOf(fault),
  values: { ...fault.values, path: pathOf(fault) },
  message: describeFault(fault),
});

export const pathOf = (fault: Fault): string =>
  describeFault({ ...fault, message: '', value: undefined }).slice(0, -2);
