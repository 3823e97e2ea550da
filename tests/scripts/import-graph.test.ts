import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ImportGraph } from '../../scripts/lint/import-graph.js';

function graphOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'imports-'));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const graph = new ImportGraph(root, ['src']);
  rmSync(root, { recursive: true });
  return graph;
}

test('finds a cycle of files that only types close', () => {
  const graph = graphOf({
    'src/a.ts': "import { b } from './b.js';",
    'src/b.ts': "import type { A } from './a.js';",
  });
  expect(graph.cycleThrough('src/a.ts', 'src/b.ts')).toEqual(['src/a.ts', 'src/b.ts', 'src/a.ts']);
});

test('finds folders that import each other, though no files do', () => {
  const graph = graphOf({
    'src/one/a.ts': "import '../two/deep/b.js';",
    'src/one/c.ts': '',
    'src/two/deep/b.ts': '',
    'src/two/d.ts': "import '../one/c.js';",
  });
  expect(graph.cycleThrough('src/two/d.ts', 'src/one/c.ts')).toEqual([
    'src/two',
    'src/one',
    'src/two',
  ]);
});

test("holds a folder's own files against its subfolders", () => {
  const files = { 'src/top.ts': "import './sub/a.js';", 'src/base.ts': '', 'src/sub/a.ts': '' };
  expect(graphOf(files).cycleThrough('src/top.ts', 'src/sub/a.ts')).toBeUndefined();
  const graph = graphOf({ ...files, 'src/sub/a.ts': "import '../base.js';" });
  expect(graph.cycleThrough('src/top.ts', 'src/sub/a.ts')).toEqual(['src/*', 'src/sub', 'src/*']);
});
