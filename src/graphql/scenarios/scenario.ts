import type { Scenario } from '../../db/generated/client.js';
import { importScenario } from '../../planning/importing/problem.js';
import { findScenario, listScenarios } from '../../planning/scenarios/find.js';
import { spanOf } from '../../planning/scenarios/rows.js';
import { matches } from '../../planning/text.js';
import { ServiceType } from '../accounts/service.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE, SEARCH } from '../core/entity.js';
import { payloadOf, settle } from '../core/payload.js';
import { TimeSpanType } from './time-span.js';

/** Each entity's file adds its own list to this type. */
export const ScenarioType = builder.objectRef<Scenario>('Scenario').implement({
  description: 'An editable draft of everything that a cycle is planned from.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    name: t.exposeString('name', { description: 'As in its problem file.' }),
    version: t.exposeInt('version', { description: DESCRIBE.version }),
    service: t.field({
      type: ServiceType,
      description: 'Whose scenario it is.',
      resolve: ({ serviceId }, _, { load }) => load.service(serviceId),
    }),
    weeks: t.exposeInt('weeks', { description: 'The length of the cycle.' }),
    monthly: t.exposeBoolean('monthly', {
      description: 'Whether week k is the k-th such weekday of each month. A fifth is not driven.',
    }),
    dayStart: t.expose('dayStartMinute', {
      type: 'ClockTime',
      description: 'No day starts earlier.',
    }),
    dayEnd: t.expose('dayEndMinute', { type: 'ClockTime', description: 'No day ends later.' }),
    periodMinutes: t.exposeInt('periodMinutes', {
      description: 'Plans keep to steps of this length.',
    }),
    breakMinutes: t.exposeInt('breakMinutes', {
      nullable: true,
      description: "The length of each day's break. Null: days have none.",
    }),
    breakToleranceMinutes: t.exposeInt('breakToleranceMinutes', {
      nullable: true,
      description:
        'How far the break may lie from the middle of its day. Null if it has a `breakWindow`.',
    }),
    breakWindow: t.field({
      type: TimeSpanType,
      nullable: true,
      description: 'When the break may start, by the clock.',
      resolve: ({ breakWindow }) => spanOf(breakWindow),
    }),
    breakIfLongerThanMinutes: t.exposeInt('breakIfLongerThanMinutes', {
      nullable: true,
      description: 'A day no longer than this needs no break. Null: every day does.',
    }),
    breakPlaceKeys: t.stringList({
      nullable: true,
      description: 'The only places at which the break may be taken. Null: any.',
      resolve: ({ limitsBreakPlaceKeys, breakPlaceKeys }) =>
        limitsBreakPlaceKeys ? breakPlaceKeys : null,
    }),
    currency: t.exposeString('currency', {
      nullable: true,
      description: 'An ISO 4217 code, used only to show costs.',
    }),
    maxCost: t.expose('maxCost', {
      type: 'Money',
      nullable: true,
      description: 'The budget for one cycle.',
    }),
    activeSeason: t.exposeString('activeSeason', { description: 'Whose travel times solves use.' }),
    problem: t.field({
      type: 'JSON',
      description:
        "The problem file that a solve would get, with the active season's travel times.",
      resolve: ({ id }, _, { load }) => load.problemOf(id),
    }),
  }),
});

const scenarioList = connectionOf(ScenarioType);

builder.objectField(ServiceType, 'scenarios', (t) =>
  scenarioList(
    t,
    'Oldest first.',
    async ({ id }, { load }, { search }) =>
      (await load.scenariosOf(id)).filter(({ name }) => matches(search, name)),
    { search: t.arg.string(SEARCH) },
  ),
);

builder.queryFields((t) => ({
  scenario: t.field({
    type: ScenarioType,
    nullable: true,
    description: 'One scenario.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_, { id }, { db, actor }) => findScenario(db, actor, id),
  }),
  scenarios: scenarioList(
    t,
    'The scenarios of all your services, oldest first.',
    async (_, { db, actor }, { search }) =>
      (await listScenarios(db, actor)).filter(({ name }) => matches(search, name)),
    { search: t.arg.string(SEARCH) },
  ),
}));

export const ScenarioPayload = payloadOf(ScenarioType);

const ScenarioImportInput = builder.inputType('ScenarioImportInput', {
  description: 'A new service is in Europe/Oslo and nb-NO unless told otherwise.',
  fields: (t) => ({
    problem: t.field({ type: 'JSON', required: true, description: 'A problem file, or its text.' }),
    serviceId: t.id({ description: 'Absent: a new service.' }),
    timeZone: t.string({ description: 'For a new service: an IANA name.' }),
    locale: t.string({ description: 'For a new service: a language tag.' }),
  }),
});

builder.mutationField('scenarioImport', (t) =>
  t.field({
    type: ScenarioPayload,
    description:
      'Stores a problem file as a new scenario: in the given service, else in a new one.',
    args: {
      input: t.arg({ type: ScenarioImportInput, required: true, description: 'What to store.' }),
    },
    resolve: (_, { input }, context) =>
      settle(context, importScenario(context.db, context.actor, input)),
  }),
);
