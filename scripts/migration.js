// `migration.js NAME` writes the migration that schema.prisma calls for.
// `migration.js --check` fails if it calls for one.
import { mkdirSync, writeFileSync } from 'node:fs';
import { migrate, readMigrations } from '../dist/src/db/migrate.js';
import { missingSql } from './schema-diff.js';
import { startScratchDatabase } from './scratch-database.js';

const [name = ''] = process.argv.slice(2);
if (!/^(--check|\w+)$/.test(name)) {
  console.error('Usage: npm run migration NAME (letters, digits and _)');
  process.exit(2);
}

const database = await startScratchDatabase();
const sql = await migrate(database.url)
  .then(() => missingSql(database.url, 'prisma/schema.prisma'))
  .finally(database.stop);

if (sql === undefined) {
  console.log('The migrations match prisma/schema.prisma.');
} else if (name === '--check') {
  console.error(`The migrations lack this. Run "npm run migration NAME".\n\n${sql}`);
  process.exitCode = 1;
} else {
  const number = String((await readMigrations()).length + 1).padStart(4, '0');
  const folder = `prisma/migrations/${number}_${name}`;
  mkdirSync(folder);
  writeFileSync(`${folder}/migration.sql`, sql);
  console.log(`Wrote ${folder}/migration.sql.`);
}
