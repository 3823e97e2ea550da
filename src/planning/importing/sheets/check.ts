// Holds a draft against the validator, and says which cell each fault lies in.
import { InputError, parseProblem, type Fault } from '../../../../solver/index.js';
import type { DocumentChange } from '../../../files/document/change.js';
import { type AnyEntry, type Kind, labelOf, theKind } from '../../../files/document/document.js';
import { fieldsOf, RULE_FIELDS } from '../../../files/document/entities.js';
import type { Field } from '../../../files/document/field.js';
import { problemOfDocument } from '../../../files/document/to-problem.js';
import { validate, type BrokenUse, type DocumentFault } from '../../../files/document/validate.js';
import type { AnyRow, Draft } from '../../../files/sheets/draft.js';
import { FileError, type FileFault } from '../../../files/table/fault.js';
import { type Reason, reasonOf } from '../../../reasons.js';
import { term } from '../../../words.js';
import { ruleOf } from '../../file-faults.js';
import { settingErrors } from '../../services.js';
import { importReasons } from '../reasons.js';

const at = (row: AnyRow | undefined, column: string | undefined, reason: Reason): FileFault => ({
  ...row?.table.locate(column),
  row: row?.number,
  ...reasonOf(reason),
});

export const entryNamed = (kind: Kind, entry: AnyEntry): Reason =>
  importReasons.ENTRY_NAMED({ kind: theKind(kind), name: labelOf(entry) });

export function checkDraft(draft: Draft, change: DocumentChange): void {
  const { faults, uses } = validate(change, false);
  const found = [
    ...settingErrors(draft.document.rules).map((error) =>
      at(draft.ruleRows.get(String(error.field[0])), 'value', error),
    ),
    ...faults.map((fault) => fileFaultOf(draft, fault)),
    ...uses.map((use) => useFaultOf(draft, use)),
  ];
  if (found.length > 0) throw new FileError(found);
  if (draft.document.pins.length > 0) checkPins(draft);
}

function fileFaultOf({ origins, ruleRows }: Draft, fault: DocumentFault): FileFault {
  const { of, entry, field, rule, value, code } = fault;
  if (code === 'TOO_LARGE') return { ...rule, isTooLarge: true };
  const fields: Record<string, Field> = of === 'rules' ? RULE_FIELDS : fieldsOf(of);
  const found =
    typeof value === 'number' || typeof value === 'string'
      ? importReasons.FOUND({ value: JSON.stringify(value) })
      : null;
  const values = { heading: term(fields[field].names), rule, found };
  return of === 'rules' || !entry
    ? at(ruleRows.get(field), 'value', importReasons.RULE_AT_FAULT(values))
    : at(
        origins.get(entry),
        field,
        importReasons.ENTRY_AT_FAULT({ ...values, entry: entryNamed(of, entry) }),
      );
}

function useFaultOf({ origins }: Draft, { removed, of, entry, field }: BrokenUse): FileFault {
  const reason = importReasons.MISSING_BUT_USED({
    removed: entryNamed(removed.of, { key: removed.key }),
    user: entryNamed(of, entry),
  });
  return at(origins.get(entry), field, reason);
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
  const faultOf = (fault: Fault): FileFault => {
    const [list, index, column] = fault.path;
    const pin = list === 'pins' ? document.pins.at(Number(index)) : undefined;
    const rule = ruleOf(fault);
    if (!pin) return importReasons.SCENARIO_AT_FAULT({ list, rule });
    const reason = importReasons.PIN_ROW_AT_FAULT({ pin: pin.key, rule });
    return at(origins.get(pin), column as string, reason);
  };
  try {
    parseProblem(problemOfDocument({ ...document, ...sited, places }, { travel: [[0]] }));
  } catch (error) {
    throw error instanceof InputError ? new FileError(error.faults.map(faultOf)) : error;
  }
}
