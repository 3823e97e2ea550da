import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const above = dirname(dirname(fileURLToPath(import.meta.url)));
// This file runs from src/ under Jest and from dist/src/ everywhere else.
const root = existsSync(join(above, 'package.json')) ? above : dirname(above);

export const packagePath = (...parts: string[]): string => join(root, ...parts);

/** Where the compiled form of one of our modules is. A thread can load no other. */
export const compiledUrl = (module: URL): string =>
  pathToFileURL(packagePath('dist', relative(above, fileURLToPath(module)))).href;

export const { version: packageVersion } = JSON.parse(
  readFileSync(packagePath('package.json'), 'utf8'),
) as { version: string };
