import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { schema } from './api.js';

/** Worked out on request and not stored, so a later release may well have more, or better, to say. */
const NOT_STORED = new Set([
  'Plan.clash',
  'Plan.fits',
  'Plan.obstacles',
  'Plan.publishWarnings',
  'Scenario.obstacles',
  'Scenario.warnings',
  'Service.timetable',
  'Timetable.runsOnHolidays',
]);

/**
 * Every field of a type that needs no argument, from the schema so that none is forgotten. A thing
 * with an id is spelt out in the list that holds it, and elsewhere only named.
 */
function fieldsOf(typeName) {
  return Object.values(schema.getType(typeName).getFields())
    .filter(({ name }) => name !== 'downloads' && !NOT_STORED.has(`${typeName}.${name}`))
    .filter(({ args }) => !args.some(isRequiredArgument))
    .map(({ name, type }) => {
      const named = getNamedType(type);
      if (isLeafType(named)) return name;
      const { id, nodes } = named.getFields();
      if (nodes) return `${name} { ${listOf(getNamedType(nodes.type).name)} }`;
      return `${name} { ${id ? 'id' : allOf(named.name)} }`;
    });
}

const allOf = (typeName) => fieldsOf(typeName).join(' ');
// A scenario is too much for one query, and gets its own.
const listOf = (typeName) => `nodes { ${typeName === 'Scenario' ? 'id' : allOf(typeName)} }`;

/** Reads back all that the history stored. Gives each query with its caller and its answer. */
export async function askEverything(operator, administrator, { serviceId, startsOn }) {
  const answers = [];
  async function ask(query, caller = 'administrator') {
    const data = await { operator, administrator }[caller].ask(`{ ${query} }`);
    answers.push({ caller, query: `{ ${query} }`, data });
    return data;
  }

  await ask('services { nodes { id name } }', 'operator');
  await ask(`account { ${allOf('Account')} } tokens { ${listOf('Token')} }`);
  const ofService = `service(id: "${serviceId}")`;
  const { service } = await ask(`${ofService} { ${allOf('Service')} }`);
  await ask(`auditEvents(serviceId: "${serviceId}") { ${listOf('AuditEvent')} }`);
  await ask(
    `${ofService} { timetable(from: "${startsOn}", to: "${startsOn}") { ${allOf('Timetable')} } }`,
  );
  await ask(`publicTimetable(serviceId: "${serviceId}") { ${allOf('PublicTimetable')} }`);

  const plans = service.cycles.nodes.map(({ plan }) => plan);
  for (const { id } of service.scenarios.nodes) {
    const ofScenario = `scenario(id: "${id}")`;
    const { scenario } = await ask(`${ofScenario} { ${allOf('Scenario')} }`);
    for (const place of scenario.places.nodes) {
      const drives = `drives(fromPlaceId: "${place.id}") { ${listOf('Drive')} }`;
      await ask(`${ofScenario} { travelMatrices { nodes { ${drives} } } }`);
    }
    const { baseline, solves, workingPlanHistory } = scenario;
    plans.push(...[baseline, ...solves.nodes, ...workingPlanHistory.nodes].map((it) => it?.plan));
  }
  for (const id of new Set(plans.filter(Boolean).map((plan) => plan.id))) {
    await ask(`plan(id: "${id}") { ${allOf('Plan')} }`);
  }
  return answers;
}
