import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { useCauseNames, useDeliveryNames } from '../../../language/outcomes';
import { useRoleNames } from '../../people/standing';
import { useStatusNames } from '../../plan/model/status';
import { useService } from '../../shell/service';
import { useStateNames } from '../cycle';
import { asDate } from '../dates';
import { useDatedStatusNames } from '../timetable/status';
import type { AuditEvent, State } from './event';
import type { Names } from './names';
import { spelledOut, useVocabulary } from './vocabulary';

const useTexts = translated({
  en: {
    yes: 'Yes',
    no: 'No',
    any: 'Any',
    gone: '(since deleted)',
    more: (count: number) => `and ${count} more`,
  },
  nb: {
    yes: 'Ja',
    no: 'Nei',
    any: 'Alle',
    gone: '(slettet siden)',
    more: (count) => `og ${count} til`,
  },
});

const NOTHING = '–';
const MAX_LINES = 200;
const SPANS = ['hours', 'breakWindow'];
const IN_HEADLINE = ['kind', 'runKey', 'lenderKey'];

/** Stored for the program's sake. */
const BOOKKEEPING =
  /^(position|revision|createdAt|deletedAt|copyOf|limits\w+|\w+(Revision|Digest|Document))$/;

/** The ids that stand for something with a name. The others say nothing to a reader. */
const NAMED_ID = /^(place|fromPlace|toPlace|depot|vehicle|hotel|run|lender|first|second)Id$/;

const isShown = (field: string): boolean =>
  !BOOKKEEPING.test(field) && (!/(^id|Id)$/.test(field) || NAMED_ID.test(field));

export interface FieldChange {
  field: string;
  label: string;
  /** A list has a line for each item. */
  before: string[];
  after: string[];
}

/** In words: every field of what is new or gone, and otherwise those that differ. */
export function useFieldChanges(event: AuditEvent, names: Names): FieldChange[] {
  const { fields: labels } = useVocabulary();
  const linesOf = useLines(names);
  const { entityType, before, after } = event;
  const stored = new Set(Object.keys({ ...before, ...after }));
  return [...new Set([...labels.keys(), ...stored])]
    .filter((field) => stored.has(field) && isShown(field))
    .filter((field) => field !== 'version' || entityType === 'Plan')
    .filter((field) => entityType !== 'Amendment' || !IN_HEADLINE.includes(field))
    .filter((field) => entityType !== 'ServiceRecord' || field !== 'kind')
    .map((field) => ({
      field,
      label: labels.get(field) ?? spelledOut(field),
      before: linesOf(before, field),
      after: linesOf(after, field),
    }))
    .filter((change) => {
      const [was, is] = [before, after].map((state) => JSON.stringify(state?.[change.field]));
      const isLong = change.after.length > MAX_LINES;
      return isLong ? was !== is : change.before.join('\n') !== change.after.join('\n');
    });
}

const clockTime = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

function useLines(names: Names): (state: State | null, field: string) => string[] {
  const [texts, formats, { timeZone }] = [useTexts(), useFormats(), useService()];
  const { fields: labels, values } = useVocabulary();
  const named = {
    ...useRoleNames(),
    ...useStatusNames(),
    ...useStateNames(),
    ...useDatedStatusNames(),
    ...useCauseNames(),
    ...useDeliveryNames(),
  };
  const words = new Map([...values, ...Object.entries(named)]);

  const ofNumber = (field: string, value: number): string => {
    if (/Minute$|^day(Start|End)$/.test(field)) return clockTime(value);
    if (field.endsWith('Minutes')) return formats.duration(value);
    if (/^cost$|Cost$/.test(field)) return formats.money(value, null, 'exact');
    if (field.endsWith('Metres') && field !== 'withinMetres') return formats.kilometres(value);
    return field.startsWith('weekday') ? formats.weekday(value) : String(value);
  };
  const ofText = (field: string, value: string): string => {
    if (NAMED_ID.test(field)) return names.any.get(value) ?? texts.gone;
    const keyOf = /^(depot|run|lender)(s|Keys?)$/.exec(field)?.[1] as
      'depot' | 'run' | 'lender' | undefined;
    if (keyOf) return names[keyOf].get(value) ?? value;
    if (/^(role|status|state|kind|source|periodsAre|outcome|cause)$/.test(field))
      return words.get(value.toUpperCase()) ?? value;
    if (/(^date|^from|^to|Date|On)$/.test(field) && asDate(value)) return formats.date(value);
    return field.endsWith('At') ? formats.instant(value, timeZone) : value;
  };
  const ofParts = (state: State): string => {
    const { weekday, earliestMinute, latestMinute } = state;
    if (typeof earliestMinute === 'number' && typeof latestMinute === 'number') {
      const day = typeof weekday === 'number' ? `${formats.weekday(weekday)} ` : '';
      return `${day}${clockTime(earliestMinute)}–${clockTime(latestMinute)}`;
    }
    const parts = Object.entries(state).filter(
      ([field, value]) =>
        isShown(field) && value !== false && (value !== null || field !== 'breakStartMinute'),
    );
    const label = (field: string): string => labels.get(field) ?? spelledOut(field);
    return parts
      .map(([field, value]) => `${parts.length > 1 ? `${label(field)}: ` : ''}${of(field, value)}`)
      .join(' · ');
  };
  const of = (field: string, value: unknown): string => {
    if (typeof value === 'boolean') return value ? texts.yes : texts.no;
    if (typeof value === 'number') return ofNumber(field, value);
    if (typeof value === 'string') return ofText(field, value);
    if (Array.isArray(value)) return value.map((item) => of(field, item)).join(', ');
    return value ? ofParts(value) : NOTHING;
  };

  return (state, field) => {
    const value = state?.[field];
    if (!state || !Array.isArray(value)) return [of(field, value)];
    if (SPANS.includes(field)) return [(value as number[]).map(clockTime).join('–') || NOTHING];
    const isUnlimited =
      state[`limits${field[0].toUpperCase()}${field.slice(1)}`] === false ||
      (field === 'depotKeys' && state.role === 'PLANNER' && value.length === 0);
    if (value.length === 0) return [isUnlimited ? texts.any : NOTHING];
    const lines = value.slice(0, MAX_LINES).map((item) => of(field, withoutOwner(item, state.id)));
    return value.length > MAX_LINES ? [...lines, texts.more(value.length - MAX_LINES)] : lines;
  };
}

/** A stored list repeats its owner's id in each item. */
function withoutOwner(item: unknown, ownerId: unknown): unknown {
  if (typeof item !== 'object' || item === null) return item;
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== ownerId));
}
