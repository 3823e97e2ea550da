import { describeFault, InputError } from '../../solver/index.js';

/** The faults that a reader finds, one line each; none if it accepts the input. */
export function faultsOf(parse: (json: unknown) => unknown, json: unknown): string[] {
  try {
    parse(json);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.faults.map(describeFault);
  }
}
