// RRULE libraries list dates, and pass over what they cannot read. A cycle needs the pattern itself,
// and a rule that does not fit one must be refused by name. A test holds this against `rrule`.
import type { Reason } from '../../reasons.js';
import { CellError } from '../table/cells.js';
import { dateReader } from '../table/dates.js';
import { monthly, weekly, type Frequency, type RuleDay } from './frequency.js';
import { frequencyReasons } from './reasons.js';

const RULE_DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const RULE_PARTS = 'FREQ INTERVAL BYDAY BYSETPOS BYMONTHDAY UNTIL COUNT WKST'.split(' ');

export function readRule(text: string): Frequency {
  const refuse = (why: Reason): CellError =>
    new CellError(frequencyReasons.RULE_NOT_PLANNED({ text, why }));
  const parts = new Map<string, string>();
  for (const part of text
    .toUpperCase()
    .replace(/^RRULE:|\s/g, '')
    .split(';')
    .filter(Boolean)) {
    const [, name = part, value = ''] = /^(\w+)=(.+)$/.exec(part) ?? [];
    if (!value || !RULE_PARTS.includes(name)) {
      throw refuse(frequencyReasons.RULE_PART_UNKNOWN({ part, known: RULE_PARTS }));
    }
    if (parts.has(name)) throw refuse(frequencyReasons.RULE_PART_TWICE({ name }));
    parts.set(name, value);
  }
  const numberOf = (name: string, most: number): number | undefined => {
    const value = parts.get(name);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most) return Number(value);
    throw refuse(frequencyReasons.RULE_PART_RANGE({ name, most }));
  };

  const [unit, interval] = [parts.get('FREQ'), numberOf('INTERVAL', 999) ?? 1];
  const days = ruleDays(parts.get('BYDAY'), parts.get('BYSETPOS'));
  if (!days) throw refuse(frequencyReasons.RULE_DAYS_UNREAD());
  const until = parts.get('UNTIL')?.replace(/T\d{6}Z?$/, '');
  const ending = { count: numberOf('COUNT', 9999), until: until ? dateReader()(until) : undefined };
  const dayOfMonth = numberOf('BYMONTHDAY', 31);
  const numbered = days.filter(({ ordinal }) => ordinal !== undefined).length;

  if (unit === 'MONTHLY') {
    if (days.length === 0) return { ...monthly(interval), dayOfMonth, ...ending };
    if (dayOfMonth === undefined && numbered === days.length) {
      return { ...monthly(interval, days), ...ending };
    }
    throw refuse(frequencyReasons.RULE_LACKS_ORDINAL());
  }
  if (numbered > 0 || dayOfMonth !== undefined) throw refuse(frequencyReasons.RULE_NOT_MONTHLY());
  const weekStart = RULE_DAYS.indexOf(parts.get('WKST') ?? 'MO') + 1;
  if (weekStart === 0) throw refuse(frequencyReasons.RULE_WEEK_START());
  if (unit === 'WEEKLY') {
    return { ...weekly(interval, days), ...(weekStart > 1 && { weekStart }), ...ending };
  }
  if (unit !== 'DAILY') throw refuse(frequencyReasons.RULE_UNIT());
  const everyWeeks = interval % 7 === 0 ? interval / 7 : interval;
  if (interval > 1 && days.length > 0)
    return { ...weekly(everyWeeks, days), stepDays: interval, ...ending };
  if (interval % 7 === 0) return { ...weekly(everyWeeks), ...ending };
  if (interval > 1) throw refuse(frequencyReasons.RULE_CHANGES_WEEKDAY());
  const everyDay = RULE_DAYS.map((_, index) => ({ weekday: index + 1 }));
  return { ...weekly(1, days.length > 0 ? days : everyDay), ...ending };
}

function ruleDays(byDay?: string, bySetPosition?: string): RuleDay[] | undefined {
  const named = byDay?.split(',') ?? [];
  if (bySetPosition && named.length !== 1) return undefined;
  const all = bySetPosition?.split(',').map((position) => position + named[0]) ?? named;
  const days = [...new Set(all)].map((day) => {
    const [, ordinal, code] = /^([+-]?[1-5])?([A-Z]{2})$/.exec(day) ?? [];
    return { weekday: RULE_DAYS.indexOf(code) + 1, ordinal: ordinal ? Number(ordinal) : undefined };
  });
  return days.every(({ weekday }) => weekday > 0) ? days : undefined;
}
