import type { TimetableOptions } from '../../files/open-timetable/reading/options.js';
import type { TimetableImport } from '../../planning/importing/timetable.js';
import { builder } from '../core/builder.js';
import {
  CoordinateSystemType,
  FileInput,
  StopPositionInput,
  TableInput,
  tableOptionsOf,
  uploadOf,
} from '../core/file.js';

const DepotInput = builder.inputType('TimetableDepotInput', {
  description: 'Where vehicles start and end their days.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'What to call it.' }),
    latitude: t.float({ required: true, description: 'In degrees.' }),
    longitude: t.float({ required: true, description: 'In degrees.' }),
    vehicles: t.stringList({
      description: 'As the file names them. A vehicle that no depot names goes to the nearest.',
    }),
  }),
});

export const TimetableImportInput = builder.inputType('TimetableImportInput', {
  description: 'A timetable in the open format, and what it does not say. Only `file` is needed.',
  fields: (t) => ({
    file: t.field({
      type: FileInput,
      required: true,
      description: 'CSV, xlsx, GeoJSON, KML or Esri JSON.',
    }),
    serviceId: t.id({
      description: 'Absent: a new service. Stops keep their keys from its last imported timetable.',
    }),
    timeZone: t.string({ description: 'For a new service: an IANA name. Absent: Europe/Oslo.' }),
    locale: t.string({ description: 'For a new service: a language tag. Absent: nb-NO.' }),
    name: t.string({ description: "Absent: the timetable's organisation, or the file's name." }),
    depots: t.field({
      type: [DepotInput],
      description: 'Absent: each vehicle is based at its most central stop.',
    }),
    extraVehicles: t.int({
      description: 'How many a plan may add, each like the busiest of today. Absent: none.',
    }),
    dayStart: t.field({ type: 'ClockTime', description: "Absent: as today's earliest day." }),
    dayEnd: t.field({ type: 'ClockTime', description: "Absent: as today's latest day." }),
    maxDayMinutes: t.int({ description: "Absent: each vehicle's longest today, up to 12 hours." }),
    maxAverageDayMinutes: t.int({ description: 'Absent: no limit.' }),
    windowMinutes: t.int({
      description: 'How much earlier or later than today a visit may start. Absent: 90.',
    }),
    keepWeekdays: t.boolean({ description: 'Whether each stop keeps its weekday. Absent: no.' }),
    periodMinutes: t.int({ description: 'Plans keep to steps of this length. Absent: 5.' }),
    breakMinutes: t.int({
      description: '0: no break. Absent: as its lunch rows, or 30 if most days leave room for it.',
    }),
    breakToleranceMinutes: t.int({
      description: 'How far the break may lie from the middle of its day. Absent: 90 or more.',
    }),
    everyWeeks: t.int({ description: 'For rows that give no frequency.' }),
    asOf: t.field({
      type: 'Date',
      description: 'Rows that are not in force then are left out. Absent: today, as a rule.',
    }),
    table: t.field({ type: TableInput, description: 'For a sheet with other headers, or none.' }),
    positions: t.field({
      type: [StopPositionInput],
      description: 'For stops that the file does not place.',
    }),
    coordinates: t.field({ type: CoordinateSystemType, description: 'Absent: degrees.' }),
  }),
});

export function timetableImportOf(input: typeof TimetableImportInput.$inferInput): TimetableImport {
  const { file, serviceId, timeZone, locale, depots, table, ...rest } = input;
  const given = Object.entries(rest).filter(([, value]) => value !== null);
  const options: TimetableOptions = {
    ...Object.fromEntries(given),
    depots: depots?.map((depot) => ({ ...depot, vehicles: depot.vehicles ?? [] })),
    table: tableOptionsOf(table),
  };
  return { upload: uploadOf(file), serviceId, timeZone, locale, options };
}
