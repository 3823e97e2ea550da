import type { Scenario } from '../../db/generated/client.js';
import { travelWarnings, type TravelWarning } from '../../travel/warnings.js';
import { builder } from '../core/builder.js';
import type { Context } from '../core/context.js';
import { withReason } from '../core/reason.js';
import { ScenarioPayload, ScenarioType } from './scenario.js';

const ScenarioWarningKind = builder.enumType('ScenarioWarningKind', {
  description: 'The kind of a `ScenarioWarning`.',
  values: {
    COORDINATES_SWAPPED: { description: 'Latitude and longitude seem to have changed places.' },
    NO_TRAVEL_TIME: { description: 'Every travel time between three or more places is 0.' },
    NO_WAY_IN: { description: 'No other place has a way to these.' },
    NO_WAY_OUT: { description: 'These have no way to any other place.' },
    NO_ROUTE: { description: 'Some legs from these were filled in with no direct way.' },
    NOT_ON_ROADS: { description: "None of the season's roads ends at these." },
    FAR_FROM_ROAD: { description: 'The routing service found no road within 500 m of these.' },
    ROUTING_FAILED: { description: 'The routing service failed, so these keep their estimates.' },
    CORRECTIONS: { description: 'Corrections were removed, or hide a time that has changed.' },
    NOT_READ: { description: 'Some of what was given has no effect on the times.' },
  },
});

export const ScenarioWarning = builder.objectRef<TravelWarning>('ScenarioWarning').implement({
  description: 'Something that is allowed, but is more likely a mistake. It stops nothing.',
  fields: (t) => ({
    kind: t.expose('kind', { type: ScenarioWarningKind, description: 'For programs.' }),
    message: t.exposeString('message', { description: 'For people: what was found, and the fix.' }),
    placeKeys: t.exposeStringList('places', { description: 'Every place concerned.' }),
  }),
});
withReason(ScenarioWarning);

async function warningsOf(
  { id, serviceId }: Scenario,
  { load }: Context,
): Promise<TravelWarning[]> {
  const [problem, { timeZone }] = await Promise.all([load.problemOf(id), load.service(serviceId)]);
  return travelWarnings(problem, timeZone);
}

builder.objectField(ScenarioType, 'warnings', (t) =>
  t.field({
    type: [ScenarioWarning],
    description: "Likely mistakes in the places and the active season's travel times.",
    resolve: (scenario, _, context) => warningsOf(scenario, context),
  }),
);

builder.objectField(ScenarioPayload, 'warnings', (t) =>
  t.field({
    type: [ScenarioWarning],
    description: "The scenario's `warnings`. Empty if there is no scenario.",
    resolve: ({ entity }, _, context) => (entity ? warningsOf(entity, context) : []),
  }),
);
