// RRULE libraries list dates, and pass over what they cannot read. A cycle needs the pattern itself,
// and a rule that does not fit one must be refused by name.
import { badCell, type CellError } from '../table/cells.js';
import { dateReader } from '../table/dates.js';
import { quote } from '../table/fault.js';
import { monthly, weekly, type Frequency, type RuleDay } from './frequency.js';

const RULE_DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const RULE_PARTS = 'FREQ INTERVAL BYDAY BYSETPOS BYMONTHDAY UNTIL COUNT WKST'.split(' ');

export function readRule(text: string): Frequency {
  const refuse = (why: string): CellError => badCell(text, `cannot be planned: ${why}.`);
  const parts = new Map<string, string>();
  for (const part of text
    .toUpperCase()
    .replace(/^RRULE:|\s/g, '')
    .split(';')
    .filter(Boolean)) {
    const [, name = part, value = ''] = /^(\w+)=(.+)$/.exec(part) ?? [];
    if (!value || !RULE_PARTS.includes(name)) {
      throw refuse(`${quote(part)} is not understood. Use only ${RULE_PARTS.join(', ')}`);
    }
    if (parts.has(name)) throw refuse(`it gives ${name} twice`);
    parts.set(name, value);
  }
  const numberOf = (name: string, most: number): number | undefined => {
    const value = parts.get(name);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most) return Number(value);
    throw refuse(`${name} must be one whole number from 1 to ${most}`);
  };

  const [unit, interval] = [parts.get('FREQ'), numberOf('INTERVAL', 999) ?? 1];
  const days = ruleDays(parts.get('BYDAY'), parts.get('BYSETPOS'));
  if (!days) throw refuse('BYDAY must be days such as MO,TH or 2MO, and BYSETPOS go with one day');
  const until = parts.get('UNTIL')?.replace(/T\d{6}Z?$/, '');
  const ending = { count: numberOf('COUNT', 9999), until: until ? dateReader()(until) : undefined };
  const dayOfMonth = numberOf('BYMONTHDAY', 31);
  const numbered = days.filter(({ ordinal }) => ordinal !== undefined).length;

  if (unit === 'MONTHLY') {
    if (days.length === 0) return { ...monthly(interval), dayOfMonth, ...ending };
    if (dayOfMonth === undefined && numbered === days.length) {
      return { ...monthly(interval, days), ...ending };
    }
    throw refuse('a monthly rule must say which of the month, such as BYDAY=2MO');
  }
  if (numbered > 0 || dayOfMonth !== undefined)
    throw refuse('a day of the month needs FREQ=MONTHLY');
  if (unit === 'WEEKLY') return { ...weekly(interval, days), ...ending };
  if (unit !== 'DAILY') throw refuse('FREQ must be WEEKLY or MONTHLY');
  if (interval % 7 === 0) return { ...weekly(interval / 7, days), ...ending };
  if (interval > 1) throw refuse('its visits fall on changing weekdays');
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
