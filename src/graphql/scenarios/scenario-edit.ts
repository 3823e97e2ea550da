import {
  createScenario,
  deleteScenario,
  updateScenario,
} from '../../planning/editing/scenarios.js';
import { copyScenario } from '../../planning/importing/copy.js';
import { defineMutation, EXPECTED_VERSION, type InputBuilder } from '../core/mutation.js';
import { ScenarioPayload } from './scenario.js';
import { TimeSpanInput } from './time-span.js';

const SCENARIO_ID = { required: true, description: 'Which scenario.' } as const;
const RULES = {
  weeks: { description: 'The length of the cycle. At first, 4.' },
  monthly: {
    description:
      'Whether week k is the k-th such weekday of each month. It needs 4 weeks, and runs of one day. At first, false.',
  },
  dayStart: { type: 'ClockTime', description: 'No day starts earlier. At first, 08:00.' },
  dayEnd: { type: 'ClockTime', description: 'No day ends later. At first, 21:00.' },
  periodMinutes: { description: 'Plans keep to steps of this length. At first, 5.' },
  breakMinutes: { description: "The length of each day's break. Null: days have none." },
  breakToleranceMinutes: {
    description: 'How far the break may lie from the middle of its day. At first, 0.',
  },
  breakWindow: {
    type: TimeSpanInput,
    description: 'When the break may start, by the clock. It takes the place of the tolerance.',
  },
  breakIfLongerThanMinutes: {
    description: 'A day no longer than this needs no break. Null: every day does.',
  },
  currency: { description: 'An ISO 4217 code, used only to show costs.' },
  maxCost: { type: 'Money', description: 'The budget for one cycle. Null: none.' },
} as const;

defineMutation('scenarioCreate', {
  description: 'Adds an empty scenario to a service, with an empty travel matrix.',
  payload: ScenarioPayload,
  input: (t: InputBuilder) => ({
    serviceId: t.id({ required: true, description: 'The service to add it to.' }),
    name: t.string({ required: true, description: 'What to call it.' }),
    weeks: t.int(RULES.weeks),
    monthly: t.boolean(RULES.monthly),
    dayStart: t.field(RULES.dayStart),
    dayEnd: t.field(RULES.dayEnd),
    periodMinutes: t.int(RULES.periodMinutes),
    breakMinutes: t.int(RULES.breakMinutes),
    breakToleranceMinutes: t.int(RULES.breakToleranceMinutes),
    breakWindow: t.field(RULES.breakWindow),
    breakIfLongerThanMinutes: t.int(RULES.breakIfLongerThanMinutes),
    currency: t.string(RULES.currency),
    maxCost: t.field(RULES.maxCost),
  }),
  change: createScenario,
});

defineMutation('scenarioUpdate', {
  description:
    "Changes a scenario's name, rules or active season. It needs a planner for all depots.",
  payload: ScenarioPayload,
  input: (t: InputBuilder) => ({
    scenarioId: t.id(SCENARIO_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
    name: t.string({ description: 'What to call it.' }),
    weeks: t.int(RULES.weeks),
    monthly: t.boolean(RULES.monthly),
    dayStart: t.field(RULES.dayStart),
    dayEnd: t.field(RULES.dayEnd),
    periodMinutes: t.int(RULES.periodMinutes),
    breakMinutes: t.int(RULES.breakMinutes),
    breakToleranceMinutes: t.int(RULES.breakToleranceMinutes),
    breakWindow: t.field(RULES.breakWindow),
    breakIfLongerThanMinutes: t.int(RULES.breakIfLongerThanMinutes),
    currency: t.string(RULES.currency),
    maxCost: t.field(RULES.maxCost),
    breakPlaceKeys: t.stringList({
      description: 'The only places at which the break may be taken. Null: any.',
    }),
    activeSeason: t.string({ description: 'The season of one of its travel matrices.' }),
  }),
  change: updateScenario,
});

defineMutation('scenarioCopy', {
  description:
    'Copies a scenario within its service: every row, every season, and the working plan.',
  payload: ScenarioPayload,
  input: (t: InputBuilder) => ({
    scenarioId: t.id(SCENARIO_ID),
    name: t.string({ required: true, description: 'What to call the copy.' }),
  }),
  change: copyScenario,
});

defineMutation('scenarioDelete', {
  description: 'Deletes a scenario with its rows and solves. Its plans and published cycles stay.',
  payload: ScenarioPayload,
  input: (t: InputBuilder) => ({
    scenarioId: t.id(SCENARIO_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
  }),
  change: deleteScenario,
});
