import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/**
 * In Jest's sandbox each read of a global goes through a slow hook, which makes the solver's inner
 * loops several times slower. A constant of the same name is read directly.
 */
export default class QuickEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(
      'const { Math, Array, Map, Set, Number, Object, String, Symbol, Promise, JSON, Int32Array, Float64Array } = globalThis',
      this.getVmContext(),
    );
  }
}
