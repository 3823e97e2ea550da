// Fails if a program that was written against the released schema could break on the present one.
// Usage: node scripts/breaking-changes.js [RELEASED.graphql PRESENT.graphql]
import { readFileSync } from 'node:fs';
import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
} from 'graphql';

const [releasedPath = 'schema.released.graphql', presentPath = 'schema.graphql'] =
  process.argv.slice(2);
const [released, present] = [releasedPath, presentPath].map((path) =>
  buildSchema(readFileSync(path, 'utf8')),
);

const changes = [
  ...findBreakingChanges(released, present),
  // Still valid, but the same query would mean something else.
  ...findDangerousChanges(released, present).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  ),
];

if (changes.length === 0) {
  console.log(`${presentPath} breaks nothing in ${releasedPath}.`);
} else {
  console.error(`${presentPath} would break programs written against ${releasedPath}:`);
  for (const { description } of changes) console.error(`  ${description}`);
  process.exitCode = 1;
}
