import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isIntrospectionType, parse, validate } from 'graphql';
import { WEIGHTS } from '../../src/graphql/cost/weights.js';
import { schema } from '../../src/graphql/schema.js';
import { LIMIT_SETTINGS, LIMITS } from '../../src/limits.js';
import { packagePath } from '../../src/package-root.js';

test('every type, field, argument and enum value has a description', () => {
  const parts = Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => {
      const members = type.getValues?.() ?? Object.values(type.getFields?.() ?? {});
      const all = [type, ...members, ...members.flatMap((member) => member.args ?? [])];
      return all.map(({ name, description }) => ({ name: `${type.name}.${name}`, description }));
    });
  expect(parts.length).toBeGreaterThan(300);
  expect(parts.filter(({ description }) => !description)).toEqual([]);
});

test('the operations of the web pages fit the schema', () => {
  const folder = packagePath('src', 'web');
  const definitions = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => [
      ...readFileSync(join(folder, path), 'utf8').matchAll(/graphql\(\s*`([^`]+)`/g),
    ])
    .map(([, text]) => text);
  expect(definitions).not.toEqual([]);
  expect(validate(schema, parse(definitions.join('\n'))).map(String)).toEqual([]);
});

test.each([
  ['src/web/graphiql/tour.graphql', /([^]+)/g],
  ['docs/api.md', /```graphql\n([^]+?)```/g],
  ['docs/planning.md', /```graphql\n([^]+?)```/g],
  ['docs/timetables.md', /```graphql\n([^]+?)```/g],
  ['docs/exports.md', /```graphql\n([^]+?)```/g],
])('the operations in %s fit the schema', (path, pattern) => {
  const examples = [...readFileSync(packagePath(path), 'utf8').matchAll(pattern)];
  expect(examples).not.toEqual([]);
  for (const [, text] of examples) expect(validate(schema, parse(text))).toEqual([]);
});

test('every weight is that of a field', () => {
  const isField = ([type, field]) => field in (schema.getType(type)?.getFields() ?? {});
  expect(Object.keys(WEIGHTS).filter((name) => !isField(name.split('.')))).toEqual([]);
});

test('the docs give every limit with its value, and its setting if it has one', () => {
  const rows = readFileSync(packagePath('docs/limits.md'), 'utf8').split('\n');
  for (const [name, value] of Object.entries(LIMITS)) {
    const row = rows.find((line) => line.split('|')[1]?.trim() === `\`${name}\``);
    expect([name, row?.split('|')[2].trim()]).toEqual([name, value.toLocaleString('en-GB')]);
  }
  const settings = readFileSync(packagePath('docs/settings.md'), 'utf8').split('\n');
  for (const [name, [setting]] of Object.entries(LIMIT_SETTINGS)) {
    expect(settings).toContainEqual(expect.stringMatching(`${setting}.*${name}`));
  }
});
