// Prisma's and Pothos's fields are written out by hand, so they are held against the entities here.
import { withDefaults } from '../../solver/index.js';
import { Prisma } from '../../src/db/generated/client.js';
import { nounOf, ROW_KINDS } from '../../src/files/document/document.js';
import { fieldsOf } from '../../src/files/document/entities.js';
import { RULE_FIELDS, SERVICE_RULES } from '../../src/files/document/rule-fields.js';
import { documentOfProblem } from '../../src/files/document/from-problem.js';
import { problemOfDocument } from '../../src/files/document/to-problem.js';
import { schema } from '../../src/graphql/schema.js';
import { inputPathOf } from '../../src/planning/editing/input.js';
import { columnOf, hasColumn, storedFieldsOf } from '../../src/planning/scenarios/rows.js';
import { modelOf } from '../../src/planning/scenarios/write.js';
import { example, valleyProblem } from '../support/problems.js';

const IDENTITY = ['id', 'scenarioId', 'position', 'version'];
const sorted = (names: string[]) => [...new Set(names)].sort();
const fieldsIn = (type: string) => Object.keys(schema.getType(type).getFields());

test.each(ROW_KINDS)('the table of %s has a column for each field, and no other', (kind) => {
  const columns = storedFieldsOf(kind).flatMap(([name, field]) => [
    ...(hasColumn(field) ? [columnOf(name, field)] : []),
    ...(field.items === 'weekdays' ? [name] : []),
  ]);
  expect(sorted(Object.keys(Prisma[`${modelOf(kind)}ScalarFieldEnum`]))).toEqual(
    sorted([...IDENTITY, ...columns]),
  );
});

test.each(ROW_KINDS.filter((kind) => kind !== 'pins'))(
  'the API takes and gives each field of %s',
  (kind) => {
    const inputs = Object.keys(fieldsOf(kind)).map((name) => String(inputPathOf(kind, name)[0]));
    const type = modelOf(kind);
    expect(sorted(fieldsIn(`${type}CreateInput`))).toEqual(sorted(['scenarioId', ...inputs]));
    const changeable = inputs.filter((name) => name !== 'key');
    expect(sorted(fieldsIn(`${type}UpdateInput`))).toEqual(
      sorted([`${nounOf(kind)}Id`, 'expectedVersion', ...changeable]),
    );
    expect(fieldsIn(type)).toEqual(
      expect.arrayContaining(inputs.map((name) => name.replace(/Id(s?)$/, '$1'))),
    );
  },
);

test("the API takes each of a scenario's rules, and its table holds them", () => {
  const rules = Object.entries(RULE_FIELDS).filter(([name]) => !SERVICE_RULES.includes(name));
  expect(sorted(fieldsIn('ScenarioUpdateInput'))).toEqual(
    sorted(['scenarioId', 'expectedVersion', ...rules.map(([name]) => name)]),
  );
  expect(Object.keys(Prisma.ScenarioScalarFieldEnum)).toEqual(
    expect.arrayContaining(rules.map(([name, field]) => columnOf(name, field))),
  );
});

test('a problem comes back from its document as it was', () => {
  const { alternating: _, ...valley } = valleyProblem({
    pins: [{ kind: 'time', lender: 'farm', start: 3 }],
  });
  for (const problem of [valley, example('county')]) {
    const back = problemOfDocument(documentOfProblem(problem), problem);
    expect(withDefaults(back)).toEqual(withDefaults(problem));
  }
});
