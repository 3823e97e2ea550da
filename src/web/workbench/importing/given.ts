import { translated } from '../../language/language';
import { oneOf } from '../data/controls/choices';
import { mistake } from '../data/controls/control';
import { line, wholeNumber } from '../data/controls/lines';
import { MINUTES_A_DAY, readClock, readHours, readNumber } from '../data/controls/parse';
import type { Option } from './options';

/** What a planner may say in place of what is assumed. The names are the API's. */
export interface Given {
  depot: { latitude: number; longitude: number };
  dayStart: string;
  dayEnd: string;
  maxDayMinutes: number;
  breakMinutes: number;
  windowMinutes: number;
  keepWeekdays: boolean;
  everyWeeks: number;
  weeks: number;
  vehicles: number;
  durationMinutes: number;
}

const useTexts = translated({
  en: {
    assumed: 'As assumed',
    depot: 'Position of the depot',
    depotHint: 'From a map: 59.744, 10.204',
    notPosition: 'Type a latitude and a longitude, such as 59.744, 10.204.',
    dayStart: 'No day starts before',
    dayEnd: 'No day ends after',
    maxDayMinutes: 'Longest day (hours)',
    breakMinutes: 'Break (minutes)',
    breakHint: '0 for none',
    windowMinutes: 'A visit may move by (minutes)',
    keepWeekdays: 'Weekdays',
    mayMove: 'A stop may change day',
    stays: 'Each stop keeps its day',
    everyWeeks: 'Weeks between visits',
    durationMinutes: 'Length of a visit (minutes)',
    whereSilent: 'Where the file does not say',
    weeks: 'Weeks in the cycle',
    vehicles: 'Vehicles',
  },
  nb: {
    assumed: 'Som antatt',
    depot: 'Basens posisjon',
    depotHint: 'Fra et kart: 59.744, 10.204',
    notPosition: 'Skriv breddegrad og lengdegrad, for eksempel 59.744, 10.204.',
    dayStart: 'Ingen dag starter før',
    dayEnd: 'Ingen dag slutter etter',
    maxDayMinutes: 'Lengste dag (timer)',
    breakMinutes: 'Pause (minutter)',
    breakHint: '0 for ingen',
    windowMinutes: 'Besøk kan flyttes (minutter)',
    keepWeekdays: 'Ukedager',
    mayMove: 'Et stopp kan bytte dag',
    stays: 'Hvert stopp beholder dagen',
    everyWeeks: 'Uker mellom besøkene',
    durationMinutes: 'Besøkets lengde (minutter)',
    whereSilent: 'Der filen ikke sier noe',
    weeks: 'Uker i syklusen',
    vehicles: 'Busser',
  },
});

/** "59.744, 10.204", or with decimal commas "59,744 10,204". */
function readPosition(text: string): Given['depot'] | undefined {
  const parts = text.split(/\s*;\s*|,?\s+|(?<=\.\d+),/);
  const [latitude = NaN, longitude = NaN] = parts.map(readNumber);
  const isOnEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return parts.length === 2 && isOnEarth ? { latitude, longitude } : undefined;
}

export function useGivenOptions(): Record<keyof Given, Option> {
  const texts = useTexts();
  const assumed = { whenEmpty: texts.assumed };
  const clock = line(assumed, (typed, words) => readClock(typed) ?? mistake(words.notClock));
  const whole = (label: string, least: number, most: number, hint?: string): Option => ({
    label,
    hint,
    control: wholeNumber(least, most, assumed),
  });
  return {
    depot: {
      label: texts.depot,
      hint: texts.depotHint,
      control: line(assumed, (typed) => readPosition(typed) ?? mistake(texts.notPosition)),
    },
    dayStart: { label: texts.dayStart, control: clock },
    dayEnd: { label: texts.dayEnd, control: clock },
    maxDayMinutes: {
      label: texts.maxDayMinutes,
      control: line(assumed, (typed, words) => readHours(typed) ?? mistake(words.notHours(24))),
    },
    breakMinutes: whole(texts.breakMinutes, 0, 240, texts.breakHint),
    windowMinutes: whole(texts.windowMinutes, 0, MINUTES_A_DAY),
    keepWeekdays: {
      label: texts.keepWeekdays,
      control: oneOf([
        { value: null, label: texts.mayMove },
        { value: true, label: texts.stays },
      ]),
    },
    everyWeeks: whole(texts.everyWeeks, 1, 24, texts.whereSilent),
    durationMinutes: whole(texts.durationMinutes, 0, MINUTES_A_DAY, texts.whereSilent),
    weeks: whole(texts.weeks, 1, 52),
    vehicles: whole(texts.vehicles, 1, 200),
  };
}

const OF_THE_DAY = ['depot', 'dayStart', 'dayEnd', 'maxDayMinutes', 'breakMinutes'] as const;

export const FOR_A_TIMETABLE: (keyof Given)[] = [
  ...OF_THE_DAY,
  'windowMinutes',
  'keepWeekdays',
  'everyWeeks',
];

export const FOR_STOPS: (keyof Given)[] = [...OF_THE_DAY, 'weeks', 'vehicles', 'durationMinutes'];
