// Installs and builds whatever is missing or stale. It runs before anything is installed, so it
// may use only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const STEPS = [
  {
    name: 'database client',
    inputs: ['prisma/schema.prisma'],
    output: 'src/db/generated/client.ts',
    command: 'prisma generate --no-hints',
  },
  {
    name: 'server and solver',
    inputs: ['solver', 'src', 'bench', 'tsconfig.json'],
    except: join('src', 'web'),
    output: 'dist/src/cli/main.js',
    command: 'tsc --noCheck',
    afterwards: removeOrphans,
  },
  {
    name: 'types of the API',
    inputs: ['schema.graphql'],
    output: 'src/web/api/schema-types.d.ts',
    command:
      'gql.tada generate output --tsconfig src/web/tsconfig.json --output src/web/api/schema-types.d.ts',
  },
  {
    name: 'web pages',
    // The pages take the English wording of refusals from the server's source.
    inputs: ['src', 'solver'],
    output: 'dist/web/index.html',
    command: 'vite build src/web',
  },
  {
    name: 'API explorer',
    inputs: ['src/web/graphiql'],
    output: 'dist/graphiql/index.html',
    command: 'vite build src/web/graphiql',
  },
];

function run(command) {
  const env = {
    ...process.env,
    PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH,
    // Unless this names some executable, Prisma downloads a native engine that we never use.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  };
  const { status, stdout, stderr } = spawnSync(command, { shell: true, env, encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n"${command}" failed.`);
  process.exit(status ?? 1);
}

function isInstalled() {
  const packagesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
  // npm writes this record last, so an install that was cut short has none.
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn('package-lock.json')).every(([path, wanted]) =>
    installed[path]
      ? installed[path].version === wanted.version
      : path === '' || wanted.optional || wanted.peer,
  );
}

function fingerprint(paths, except) {
  const hash = createHash('sha256');
  const add = (path) => {
    if (path === except) return;
    if (!statSync(path).isDirectory()) return hash.update(path).update(readFileSync(path));
    for (const entry of readdirSync(path).sort()) add(join(path, entry));
  };
  paths.filter(existsSync).forEach(add);
  return hash.digest('hex');
}

/** tsc leaves what it made of a file that has since gone, and `npm pack` would ship that. */
function removeOrphans() {
  for (const folder of ['solver', 'src']) {
    for (const path of readdirSync(join('dist', folder), { recursive: true })) {
      const source = join(folder, path.replace(/\.(js|d\.ts)$/, '.ts'));
      if (!existsSync(source)) rmSync(join('dist', folder, path), { recursive: true, force: true });
    }
  }
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Bokbuss needs Node 20.19 or later; this is ${process.version}.`);
  process.exit(1);
}

// npm hands --global down to the install that it runs in a git dependency's clone. That links the
// clone in place of the package, and npm then deletes the clone and reports success.
const {
  _PACOTE_NO_PREPARE_: isGitClone,
  npm_config_global,
  npm_config_install_links,
} = process.env;
if (isGitClone && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  console.error('To install Bokbuss globally from git, add --install-links.');
  process.exit(1);
}

if (!isInstalled()) {
  console.error('Installing packages…');
  // No package needs its install script, and our own `prepare` would run this file again. The last
  // two flags undo those that `npm install --global` and `npm pack --dry-run` hand down.
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run');
}

mkdirSync('dist/.built', { recursive: true });
for (const { name, inputs, except, output, command, afterwards } of STEPS) {
  const stamp = join('dist/.built', name.replaceAll(' ', '-'));
  const current = fingerprint([...inputs, 'package-lock.json'], except);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) continue;
  console.error(`Building the ${name}…`);
  writeFileSync(stamp, 'unfinished');
  run(command);
  afterwards?.();
  writeFileSync(stamp, current);
}
