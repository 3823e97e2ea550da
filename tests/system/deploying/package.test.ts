import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { packagePath, packageVersion } from '../../../src/package-root.js';
import { ADMIN_TOKEN } from '../../support/client.js';
import { launchProgram } from '../../support/processes.js';
import { INSTALL_MS, isRoot, outputOf, useMachine } from './machine.js';
import { expectToServe } from './walk.js';

const machine = await useMachine();
const { folder, run, PATH } = machine;
const user = isRoot ? { uid: 65534, gid: 65534 } : {};

async function pack() {
  const tarballs = folder('tarballs');
  await run(packagePath(), ['npm', 'pack', '--pack-destination', tarballs]);
  return join(tarballs, `bokbuss-${packageVersion}.tgz`);
}

/** The working tree as it is now, without what git ignores. */
async function commit() {
  const repository = folder('bokbuss.git');
  await run(repository, ['git', 'init', '--bare']);
  const git = ['git', `--git-dir=${repository}`, '--work-tree=.'];
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  await run(packagePath(), [...git, 'add', '--all']);
  await run(packagePath(), [...git, ...author, 'commit', '--no-gpg-sign', '--message=All']);
  return `git+file://${repository}`;
}

const PROGRAM = `
import { checkPlan, parseProblem, solve, type Plan } from 'bokbuss/solver';

export async function plan(file: unknown): Promise<[Plan | undefined, unknown[]]> {
  const problem = parseProblem(file);
  const { plan } = await solve(problem, { iterations: 200, threads: 2 });
  return [plan, plan ? checkPlan(problem, plan) : []];
}

// @ts-expect-error This would pass if the types had become "any".
export const misuse = () => solve({ lenders: 1 });
`;

const installed = (project: string) => join(folder(project), 'node_modules', 'bokbuss');
const filesOf = (project: string) =>
  readdirSync(installed(project), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.\w+$/.test(path) && !path.startsWith('node_modules'))
    .sort();

describe.each([
  { name: 'tarball', source: pack, flags: ['--ignore-scripts'] },
  // npm 10 knows no allow-list and runs every script. This makes npm 11 do so too.
  { name: 'git', source: commit, settings: { npm_config_dangerously_allow_all_scripts: 'true' } },
])('installed from $name', ({ name, source, flags = [], settings }) => {
  const project = folder(name);
  const bokbuss = join(project, 'node_modules', '.bin', 'bokbuss');
  const drammen = join(installed(name), 'examples', 'drammen.json');
  const asUser = { ...user, cwd: machine.homeOf(user, `${name} user`), env: { PATH } };

  beforeAll(async () => {
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    await run(project, ['npm', 'install', ...flags, await source()], settings);
  }, INSTALL_MS);

  test("Prisma's engine is neither asked for nor installed", () => {
    expect(machine.engineRequests).toEqual([]);
    expect(existsSync(join(project, 'node_modules', '@prisma', 'engines'))).toBe(false);
  });

  test('bokbuss solve writes a plan that bokbuss check passes', async () => {
    await outputOf([bokbuss, 'solve', drammen, '--iterations=200', '--out=plan.json'], asUser);
    await outputOf([bokbuss, 'check', drammen, 'plan.json'], asUser);
    const plan = JSON.parse(readFileSync(join(asUser.cwd, 'plan.json'), 'utf8'));
    expect(plan.runs.length).toBeGreaterThan(0);
  });

  test('bokbuss serve works on the embedded database', async () => {
    const env = { PATH, PORT: '0', BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN };
    const server = launchProgram([bokbuss, 'serve'], { ...asUser, env });
    await expectToServe(await server.printed(/API +(\S+)\/graphql\n/));
    expect((await server.stop('SIGTERM')).status).toBe(0);
    expect(existsSync(join(asUser.cwd, '.bokbuss', 'postgres', 'PG_VERSION'))).toBe(true);
  });

  test('a strictly typed program compiles against the solver, and runs with no database', async () => {
    writeFileSync(join(project, 'program.ts'), PROGRAM);
    const tsc = ['node', packagePath('node_modules/typescript/bin/tsc'), 'program.ts', '--strict'];
    await run(project, [...tsc, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit']);
    await run(project, [...tsc, '--module', 'nodenext']);

    writeFileSync(
      join(project, 'main.js'),
      `import { readFileSync } from 'node:fs';
      import { plan } from './program.js';
      console.log(JSON.stringify(await plan(JSON.parse(readFileSync(process.argv[2])))));`,
    );
    const output = await outputOf(['node', join(project, 'main.js'), drammen], asUser);
    expect(JSON.parse(output)).toMatchObject([
      { status: expect.stringMatching(/^(feas|opt)/i) },
      [],
    ]);
  });
});

describe('the package', () => {
  const read = (path: string) => readFileSync(join(installed('tarball'), path), 'utf8');
  const scripts = (pattern: RegExp) => filesOf('tarball').filter((path) => pattern.test(path));
  const importsOf = (path: string) => [
    ...ts.preProcessFile(read(path)).importedFiles.map(({ fileName }) => fileName),
    ...[...read(path).matchAll(/import\.meta\.url\)\.resolve\(['`](.+?)['`]/g)].map(
      ([, name]) => name,
    ),
  ];
  const packagesUsedBy = (paths: string[]) => {
    const names = paths
      .flatMap(importsOf)
      .filter((name) => !/^[.#]/.test(name) && !isBuiltin(name));
    return [...new Set(names.map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]))].sort();
  };

  test('is the same from the checkout and from git', () => {
    expect(filesOf('tarball')).toEqual(filesOf('git'));
  });

  test('holds no source, test, benchmark or source map', () => {
    const needed = /^(dist\/(solver|src|web|graphiql)|examples|prisma\/migrations)\//;
    expect(filesOf('tarball').filter((path) => !needed.test(path))).toEqual([
      'README.md',
      'package.json',
    ]);
    expect(scripts(/\.map$|(?<!\.d)\.tsx?$/)).toEqual([]);
    const compiled = scripts(/^dist\/(solver|src)\//);
    expect(compiled.filter((path) => read(path).includes('sourceMappingURL'))).toEqual([]);
  });

  test('depends on exactly what it imports', () => {
    const { dependencies } = JSON.parse(read('package.json'));
    expect(packagesUsedBy(scripts(/^dist\/(solver|src)\/.*\.js$/))).toEqual(
      Object.keys(dependencies).sort(),
    );
  });

  test('has a solver that imports no database or server', () => {
    expect(packagesUsedBy(scripts(/^dist\/solver\//)).join()).not.toMatch(
      /prisma|postgres|\bpg\b|graph|express/,
    );
  });
});

test('the lockfile names no registry, so that it installs from any', () => {
  const { packages } = JSON.parse(readFileSync(packagePath('package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
});
