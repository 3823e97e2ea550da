import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/package-root.js';

const folder = mkdtempSync(join(tmpdir(), 'bokbuss-schema-'));
afterAll(() => rmSync(folder, { recursive: true }));

function checkAfter(change: (schema: string) => string) {
  const [released, present] = [packagePath('schema.released.graphql'), join(folder, 'new.graphql')];
  writeFileSync(present, change(readFileSync(released, 'utf8')));
  const script = packagePath('scripts/breaking-changes.js');
  return spawnSync(process.execPath, [script, released, present], { encoding: 'utf8' });
}

test('an addition passes', () => {
  expect(checkAfter((schema) => `${schema} extend type Lender { dog: String }`).status).toBe(0);
});

test('a breaking change fails, and each is named', () => {
  const { status, stderr } = checkAfter(
    (schema) =>
      schema.replace(/\bisOperator:/, 'isRoot:').replace(/(Float!?) = 10/, '$1 = 11') +
      'extend input SignInInput { pin: Int! }',
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/Viewer\.isOperator was removed/);
  expect(stderr).toMatch(/required field pin on input type SignInInput/);
  expect(stderr).toMatch(/timeLimitSeconds has changed defaultValue from 10 to 11/);
});
