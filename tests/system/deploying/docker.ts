// Carries out the Dockerfile and reads the compose file, with folders in place of images. It
// refuses an instruction that it does not know, so that none goes untested unnoticed.
import dockerignore from '@balena/dockerignore';
import { cpSync, readFileSync, statSync } from 'node:fs';
import { basename, join, posix, relative } from 'node:path';
import { parse } from 'yaml';
import { packagePath } from '../../../src/package-root.js';

const read = (name: string) => readFileSync(packagePath(name), 'utf8');

const ignored = dockerignore().add(read('.dockerignore'));
export const isInContext = (path: string) => path === '' || !ignored.ignores(path);

/** Gives the last stage. Its `root` stands for `/`, and `env` has only what ENV sets. */
export async function buildImage(machine) {
  const stages = new Map();
  let stage;
  const inside = (path: string) => join(stage.root, posix.resolve(stage.workdir, path));

  const instructions = {
    FROM(text: string) {
      const name = / AS (\S+)$/.exec(text)?.[1] ?? 'image';
      stage = { root: machine.folder(name), name, workdir: '/', env: {} };
      stages.set(name, stage);
    },
    WORKDIR(path: string) {
      stage.workdir = posix.resolve(stage.workdir, path);
      stage.cwd = machine.folder(stage.name, stage.workdir);
    },
    COPY(text: string) {
      const [, from, paths] = /^(?:--from=(\S+) )?(.*)$/.exec(text);
      const sources = paths.split(' ');
      const target = inside(sources.pop());
      const origin = from ? stages.get(from).root : packagePath();
      const filter = (path: string) => Boolean(from) || isInContext(relative(origin, path));
      for (const source of sources.map((path) => join(origin, path))) {
        const copy = statSync(source).isDirectory() ? target : join(target, basename(source));
        cpSync(source, copy, { recursive: true, verbatimSymlinks: true, filter });
      }
    },
    RUN: (command: string) => machine.run(stage.cwd, ['sh', '-c', command], stage.env),
    ENV(text: string) {
      Object.assign(stage.env, Object.fromEntries(text.split(' ').map((pair) => pair.split('='))));
    },
    USER: (text: string) => ([stage.uid, stage.gid] = text.split(':').map(Number)),
    EXPOSE: (port: string) => (stage.port = port),
    ENTRYPOINT: (json: string) => (stage.entrypoint = JSON.parse(json)),
    CMD: (json: string) => (stage.command = JSON.parse(json)),
  };

  for (const [, name, text] of read('Dockerfile').matchAll(/^([^#\s]\S*) (.*)$/gm)) {
    if (!instructions[name]) throw new Error(`This test cannot carry out ${name}.`);
    await instructions[name](text);
  }
  const entrypoint = stage.entrypoint.map((word) => (word.startsWith('/') ? inside(word) : word));
  return { ...stage, entrypoint };
}

/** The compose file, with these variables filled in as Compose would from `.env`. */
export function readCompose(variables: Record<string, string>) {
  const fillIn = (_, name: string, operator: string, text: string) => {
    if (!variables[name] && operator === '?') throw new Error(text);
    return variables[name] || text;
  };
  const file = JSON.stringify(parse(read('docker-compose.yml'), { merge: true }));
  return JSON.parse(file, (key, value) => {
    if (value === null) return variables[key];
    return typeof value === 'string' ? value.replace(/\$\{(\w+):([-?])(.*?)\}/g, fillIn) : value;
  });
}
