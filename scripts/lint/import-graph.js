import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

/** The source file that a relative import names, as a path from the root. */
export function resolveImport(root, file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const stem = posix.join(posix.dirname(file), specifier).replace(/\.js$/, '');
  return [`${stem}.ts`, `${stem}.tsx`].find((path) => existsSync(join(root, path)));
}

/**
 * The two parts of one folder that an import joins. Each subfolder is a part, and the folder's own
 * files are one more. Undefined within a part.
 */
function partsOf(from, to) {
  const [one, other] = [from, to].map((file) => posix.dirname(file).split('/'));
  let depth = 0;
  while (depth < one.length && one[depth] === other[depth]) depth++;
  const parts = [one, other].map((steps) => [...steps.slice(0, depth), steps[depth] ?? '*']);
  return parts[0][depth] === parts[1][depth] ? undefined : parts.map((steps) => steps.join('/'));
}

/** Every import between the source files under some folders, imports of types included. */
export class ImportGraph {
  #edges = new Map();

  constructor(root, folders) {
    const files = folders
      .flatMap((folder) =>
        readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
      )
      .filter((file) => /\.tsx?$/.test(file) && !file.includes('/generated/'));
    for (const file of files) {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), 'utf8'));
      for (const { fileName } of importedFiles) {
        const target = resolveImport(root, file, fileName);
        if (!target) continue;
        this.#add(file, target);
        const parts = partsOf(file, target);
        if (parts) this.#add(...parts);
      }
    }
  }

  /** The files or folders of a cycle that this import is part of. */
  cycleThrough(from, to) {
    const parts = partsOf(from, to);
    const back = this.#path(to, from) ?? (parts && this.#path(parts[1], parts[0]));
    return back && [back.at(-1), ...back];
  }

  #add(from, to) {
    this.#edges.set(from, (this.#edges.get(from) ?? new Set()).add(to));
  }

  #path(from, to) {
    const paths = new Map([[from, [from]]]);
    for (const [node, path] of paths) {
      for (const next of this.#edges.get(node) ?? []) {
        if (!paths.has(next)) paths.set(next, [...path, next]);
      }
    }
    return paths.get(to);
  }
}
