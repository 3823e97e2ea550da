import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Starts a built script, such as `src/cli/main.js`, as a real process. */
export function startBuilt(script: string, args: string[]) {
  const path = fileURLToPath(new URL(`../../dist/${script}`, import.meta.url));
  const child = spawn(process.execPath, [path, ...args], { env: process.env });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  }
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, ended };
}

export function bokbuss(...args: string[]) {
  return startBuilt('src/cli/main.js', args).ended;
}

/** A folder that is removed after the test file's last test. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'bokbuss-test-'));
  afterAll(() => rmSync(path, { recursive: true }));
  return {
    path,
    /** Writes text or bytes as they are, and anything else as JSON. Returns the file's path. */
    write(name: string, content: unknown): string {
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      writeFileSync(join(path, name), isRaw ? content : JSON.stringify(content));
      return join(path, name);
    },
  };
}
