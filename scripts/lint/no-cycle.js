import { relative } from 'node:path';
import { ImportGraph, resolveImport } from './import-graph.js';

/** An editor keeps the linter running, so the graph is read again once it is this old. */
const FRESH_MILLISECONDS = 30_000;

let cached;

function graphOf(root, folders) {
  if (cached?.root !== root || Date.now() - cached.readAt > FRESH_MILLISECONDS) {
    cached = { root, readAt: Date.now(), graph: new ImportGraph(root, folders) };
  }
  return cached.graph;
}

/** No files and no folders import each other. The usual rules miss folders, and imports of types. */
export const noCycle = {
  meta: { type: 'problem', schema: [{ type: 'array', items: { type: 'string' } }] },
  create(context) {
    const file = relative(context.cwd, context.filename);
    const check = ({ source }) => {
      const target = source?.value && resolveImport(context.cwd, file, source.value);
      const cycle = target && graphOf(context.cwd, context.options[0]).cycleThrough(file, target);
      if (cycle) context.report({ node: source, message: `A cycle: ${cycle.join(' → ')}` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
