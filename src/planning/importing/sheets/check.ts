// Holds a draft against the validator, and says which cell each fault lies in.
import { InputError, parseProblem, type Fault } from '../../../../solver/index.js';
import type { DocumentChange } from '../../../files/document/change.js';
import { membersOf } from '../../../files/document/derived.js';
import { type AnyEntry, type Kind, labelOf, theKind } from '../../../files/document/document.js';
import { fieldsOf } from '../../../files/document/entities.js';
import { RULE_FIELDS } from '../../../files/document/rule-fields.js';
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
  const { pins, rules, groups, places } = draft.document;
  if (places.length > 0 && (pins.length > 0 || groups.length > 0 || rules.breakWindow))
    checkAsProblem(draft);
}

function fileFaultOf({ origins, ruleRows }: Draft, fault: DocumentFault): FileFault {
  const { of, entry, field, rule, value, code } = fault;
  if (code === 'TOO_LARGE') return { ...rule, isTooLarge: true };
  const fields: Record<string, Field> = of === 'rules' ? RULE_FIELDS : fieldsOf(of);
  // Money and distances are in other units in a sheet.
  const cell =
    typeof value === 'number' && !fields[field].items ? fields[field].write(value, 'en') : value;
  const shown = typeof cell === 'number' ? cell : value;
  const found =
    typeof shown === 'number' || typeof shown === 'string'
      ? importReasons.FOUND({ value: JSON.stringify(shown) })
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

function useFaultOf(
  { origins, ruleRows }: Draft,
  { removed, of, entry, field }: BrokenUse,
): FileFault {
  const isOfRules = of === 'rules' || !entry;
  const reason = importReasons.MISSING_BUT_USED({
    removed: entryNamed(removed.of, { key: removed.key }),
    user: isOfRules ? term(['the break', 'pausen']) : entryNamed(of, entry),
  });
  return isOfRules
    ? at(ruleRows.get(field), 'value', reason)
    : at(origins.get(entry), field, reason);
}

/** The solver's own reader holds pins, groups and hours together, so that an import can be solved. */
function checkAsProblem({ document, origins, ruleRows }: Draft): void {
  // One place stands for all, since travel may be millions of legs.
  const places = document.places.slice(0, 1);
  const there = <Sited extends object>(list: Sited[]): Sited[] =>
    list.map((each) => ({ ...each, place: places[0].key }));
  const sited = {
    depots: there(document.depots),
    hotels: there(document.hotels),
    lenders: there(document.lenders),
    groups: document.groups.map((group) => ({
      ...group,
      lenders: membersOf(group, document),
      municipality: null,
    })),
    rules: { ...document.rules, breakPlaceKeys: null },
  };
  const faultOf = (fault: Fault): FileFault => {
    const [list, index, column] = fault.path;
    const pin = list === 'pins' ? document.pins.at(Number(index)) : undefined;
    const rule = ruleOf(fault);
    if (list === 'break') {
      const heading = term(RULE_FIELDS.breakWindow.names);
      const reason = importReasons.RULE_AT_FAULT({ heading, rule, found: null });
      return at(ruleRows.get('breakWindow'), 'value', reason);
    }
    if (!pin) return importReasons.SCENARIO_AT_FAULT({ list, rule });
    const reason = importReasons.PIN_ROW_AT_FAULT({ pin: pin.key, rule });
    return at(origins.get(pin), column as string, reason);
  };
  try {
    const problem = problemOfDocument({ ...document, ...sited, places }, { travel: [[0]] });
    parseProblem({ ...problem, distances: [[0]] });
  } catch (error) {
    throw error instanceof InputError ? new FileError(error.faults.map(faultOf)) : error;
  }
}
