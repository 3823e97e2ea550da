// Preloaded into a process, this uses up a thread's memory just as HiGHS begins to solve a model.
/* eslint-disable @typescript-eslint/no-require-imports -- threads preload only CommonJS */
const { readFileSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

/** The module's exports have short names, which only its loader knows. */
function exportedAs(name) {
  const loader = readFileSync(require.resolve('highs'), 'utf8');
  return new RegExp(`Module\\["_${name}"\\]=wasmExports\\["([\\w$]+)"\\]`).exec(loader)[1];
}

const STARVE = {
  /** Needs a limit on the pages of WebAssembly, or it would take 2 GB. */
  wasm(exports) {
    const malloc = exports[exportedAs('malloc')];
    for (const bytes of [1_000_000, 1000]) while (malloc(bytes) !== 0);
  },
  heap() {
    for (const hoard = []; ;) hoard.push(new Array(10_000).fill(0.5));
  },
};

if (!isMainThread) {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const { module, instance } = await instantiate(...args);
    const { exports } = instance;
    const run = exportedAs('Highs_run');
    const starveAndRun = (...model) => {
      STARVE[process.env.STARVE](exports);
      return exports[run](...model);
    };
    return { module, instance: { exports: { ...exports, [run]: starveAndRun } } };
  };
}
