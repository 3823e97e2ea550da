import { closeForHolidays, isClosedOn } from '../../planning/publishing/records/closures.js';
import type { CalendarEntry } from '../../planning/timetable/calendar-entries.js';
import {
  holidayRegionOf,
  holidayRegions,
  holidaysIn,
  runsOnHolidays,
  type Holiday,
  type HolidayRegion,
  type HolidayRun,
} from '../../planning/timetable/holidays.js';
import { ServiceType } from '../accounts/service.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { UserErrorType, type Payload } from '../core/payload.js';
import { rangeInput } from './calendar-entry.js';
import { ClosureType } from './closure.js';
import { DatedRunType } from './dated.js';
import { TimetableType } from './timetable.js';

const NAME = { description: "In the service's language, if known." };

const HolidayType = builder.objectRef<Holiday & { isClosed: boolean }>('Holiday').implement({
  description: 'A public holiday, or a day on which banks close.',
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'When.' }),
    name: t.exposeString('name', NAME),
    isClosed: t.exposeBoolean('isClosed', { description: 'Whether the whole service is closed.' }),
  }),
});

const HolidayRunType = builder.objectRef<HolidayRun>('HolidayRun').implement({
  description: 'A day of a run that falls on a holiday.',
  fields: (t) => ({
    holiday: t.exposeString('holiday', NAME),
    run: t.expose('run', { type: DatedRunType, description: 'It may be cancelled already.' }),
  }),
});

builder.objectFields(TimetableType, (t) => ({
  holidays: t.field({
    type: [HolidayType],
    description: "Those of the service's `holidayRegion`, by date.",
    resolve: async (period) =>
      (await answer(holidaysIn(period.archive.service, period))).map((holiday) => ({
        ...holiday,
        isClosed: isClosedOn(period.archive, holiday.date),
      })),
  }),
  runsOnHolidays: t.field({
    type: [HolidayRunType],
    description: 'By date. A run that has been moved off its holiday is left out.',
    args: {
      region: t.arg.string({
        description: "Such as `NO` or `GB-SCT`. Absent: the service's `holidayRegion`.",
      }),
    },
    resolve: (period, { region }) => answer(runsOnHolidays(period.archive, period, region)),
  }),
}));

builder.objectField(ServiceType, 'holidayRegion', (t) =>
  t.string({
    description:
      'Whose holidays it keeps, such as `NO` or `GB-SCT`. Until it chooses: the country that its ' +
      'locale names, or else that of its time zone.',
    resolve: holidayRegionOf,
  }),
);

const HolidayRegionType = builder.objectRef<HolidayRegion>('HolidayRegion').implement({
  description: 'A country, or a part of one, whose holidays are known.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Such as `NO` or `GB-SCT`.' }),
    name: t.exposeString('name', { description: 'In its own language.' }),
  }),
});

builder.queryField('holidayRegions', (t) =>
  t.field({
    type: [HolidayRegionType],
    description: 'The countries whose holidays are known, or the parts of one.',
    args: { country: t.arg.string({ description: 'Such as `GB`. Absent: the countries.' }) },
    resolve: (_, { country }) => holidayRegions(country),
  }),
);

const payload = builder.objectRef<Payload<CalendarEntry[]>>('HolidaysClosePayload').implement({
  description: 'The result of closing for holidays.',
  fields: (t) => ({
    closures: t.field({
      type: [ClosureType],
      description: 'The new ones, by date.',
      resolve: ({ entity = [] }) => entity,
    }),
    userErrors: t.expose('userErrors', { type: [UserErrorType], description: 'Empty on success.' }),
  }),
});

defineMutation('holidaysClose', {
  description:
    'Closes the whole service on each holiday in a range that it is not closed on yet. Each gets ' +
    "a closure of its own, with the holiday's name as the notice.",
  payload,
  input: (t: InputBuilder) => ({
    ...rangeInput(t),
    dates: t.field({ type: ['Date'], description: 'Only these holidays. Absent: all.' }),
  }),
  change: closeForHolidays,
});
