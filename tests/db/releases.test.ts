import { TABLES_LEFT_EMPTY } from '../../src/db/backup/dump.js';
import { readdirSync, readFileSync } from 'node:fs';
import { readBackup } from '../../src/db/backup/read.js';
import { restore } from '../../src/db/backup/restore.js';
import { packagePath, packageVersion } from '../../src/package-root.js';
import { useApi } from '../support/api.js';
import { clientOf } from '../support/client.js';
import { createDatabase } from '../support/database.js';
import { launch } from '../support/processes.js';
import { setClock } from '../support/published.js';

/** What "npm run release:backup" wrote, restored and brought up to date. */
async function open(version: string) {
  const folder = packagePath('tests/releases', version);
  const [setting, ...answers] = readFileSync(`${folder}/answers.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const backup = await readBackup(`${folder}/backup.gz`);
  const databaseUrl = await createDatabase('template0');
  await restore(databaseUrl, backup, { finish: async () => {} });
  const api = await useApi(databaseUrl, { publicUrl: setting.publicUrl });
  return { version, backup, answers, api, ...setting };
}

const versions = readdirSync(packagePath('tests/releases'));
const releases = [];
for (const version of versions) releases.push(await open(version));

test('this version has its backup', () => {
  expect(versions).toContain(packageVersion);
});

describe.each(releases)('the backup of $version', (release) => {
  const { backup, answers, api, askedAt, credentials } = release;
  beforeAll(() => setClock(askedAt));

  test('has a row in every table', () => {
    expect(
      [...backup.rowsOf].filter(
        ([table, rows]) => rows === 0 && !TABLES_LEFT_EMPTY.includes(table),
      ),
    ).toEqual([]);
  });

  test('gives every answer that it gave when it was made', async () => {
    const callers = { operator: api.client, administrator: clientOf(api.url, credentials.token) };
    expect(answers.length).toBeGreaterThan(10);
    for (const { caller, query, data } of answers) {
      expect({ query, data: await callers[caller].ask(query) }).toEqual({ query, data });
    }
  });

  test('still knows its password and its calendar feed', async () => {
    const { email, password, feedUrl } = credentials;
    const signedIn = await clientOf(api.url, null).change('signIn', { email, password });
    expect(signedIn.userErrors).toEqual([]);
    const feed = await fetch(new URL(feedUrl, api.url));
    expect(await feed.text()).toContain('BEGIN:VEVENT');
  });

  test('passes "audit verify"', async () => {
    const { status, output } = await launch('audit verify', { DATABASE_URL: api.databaseUrl })
      .closed;
    expect(output).toMatch(/: [1-9]\d* cycles?, [1-9]\d* amendments?\n[^]*All is intact/);
    expect(status).toBe(0);
  });
});
