// Holds a draft against the validator, and says which cell each fault lies in.
import { InputError, parseProblem, type Fault } from '../../../../solver/index.js';
import type { DocumentChange } from '../../../files/document/change.js';
import { labelOf, nounOf, type AnyEntry, type Kind } from '../../../files/document/document.js';
import { fieldsOf, RULE_FIELDS } from '../../../files/document/entities.js';
import type { Field } from '../../../files/document/field.js';
import { problemOfDocument } from '../../../files/document/to-problem.js';
import { validate, type BrokenUse, type DocumentFault } from '../../../files/document/validate.js';
import type { AnyRow, Draft } from '../../../files/sheets/draft.js';
import { FileError, quote, type FileFault } from '../../../files/table/fault.js';
import { settingErrors } from '../../services.js';

const at = (row: AnyRow | undefined, column: string | undefined, message: string): FileFault => ({
  ...row?.table.locate(column),
  row: row?.number,
  message,
});

const named = (kind: Kind, entry: AnyEntry): string => `${nounOf(kind)} ${quote(labelOf(entry))}`;

export function checkDraft(draft: Draft, change: DocumentChange): void {
  const { faults, uses } = validate(change, false);
  const found = [
    ...settingErrors(draft.document.rules).map(({ field, message }) =>
      at(draft.ruleRows.get(String(field[0])), 'value', message),
    ),
    ...faults.map((fault) => fileFaultOf(draft, fault)),
    ...uses.map((use) => useFaultOf(draft, use)),
  ];
  if (found.length > 0) throw new FileError(found);
  if (draft.document.pins.length > 0) checkPins(draft);
}

function fileFaultOf({ origins, ruleRows }: Draft, fault: DocumentFault): FileFault {
  const { of, entry, field, rule, value, code } = fault;
  if (code === 'TOO_LARGE') return { message: rule.message, isTooLarge: true };
  const fields: Record<string, Field> = of === 'rules' ? RULE_FIELDS : fieldsOf(of);
  const heading = quote(fields[field].names[0]);
  const found =
    typeof value === 'number' || typeof value === 'string'
      ? ` (found ${JSON.stringify(value)})`
      : '';
  return of === 'rules' || !entry
    ? at(ruleRows.get(field), 'value', `${heading} ${rule.message}${found}.`)
    : at(
        origins.get(entry),
        field,
        `${heading} of the ${named(of, entry)} ${rule.message}${found}.`,
      );
}

function useFaultOf({ origins }: Draft, { removed, of, entry, field }: BrokenUse): FileFault {
  const message =
    `The ${nounOf(removed.of)} ${quote(removed.key)} is not in the file, but cannot be removed: ` +
    `the ${named(of, entry)} uses it. Put it back, or change that first.`;
  return at(origins.get(entry), field, message);
}

/** The solver's own reader holds the pins against each other, so that an import can be solved. */
function checkPins({ document, origins }: Draft): void {
  // One place stands for all, since travel may be millions of legs.
  const places = document.places.slice(0, 1);
  const there = <Sited extends object>(list: Sited[]): Sited[] =>
    list.map((each) => ({ ...each, place: places[0].key }));
  const sited = {
    depots: there(document.depots),
    hotels: there(document.hotels),
    lenders: there(document.lenders),
  };
  const faultOf = ({ path: [list, index, column], message }: Fault): FileFault => {
    const pin = list === 'pins' ? document.pins.at(Number(index)) : undefined;
    if (!pin) return { message: `The scenario's ${list} ${message}.` };
    const subject = typeof column === 'string' ? `${column} of the ` : '';
    return at(
      origins.get(pin),
      column as string,
      `The ${subject}pin ${quote(pin.key)} ${message}.`,
    );
  };
  try {
    parseProblem(problemOfDocument({ ...document, ...sited, places }, { travel: [[0]] }));
  } catch (error) {
    throw error instanceof InputError ? new FileError(error.faults.map(faultOf)) : error;
  }
}
