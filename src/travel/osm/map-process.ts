// Work on a map is done in another process, so that a crash in Valhalla's native code ends nothing else.
import { fork, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { packagePath } from '../../package-root.js';
import { travelReasons } from '../reasons.js';
import { RoutingError } from '../routing/router.js';
import type { MapReply, MapRequest, MapTasks } from './map-tasks.js';

type Ask = <Name extends keyof MapTasks>(
  name: Name,
  args: Parameters<MapTasks[Name]>,
  signal?: AbortSignal,
) => Promise<Awaited<ReturnType<MapTasks[Name]>>>;

const IDLE_MS = 5 * 60_000;

const crashed = (detail: string): RoutingError =>
  new RoutingError(travelReasons.MAP_ROUTER_CRASHED({ detail }));

/** It answers in the order of the requests, and keeps its parent alive only while it has one. */
class MapProcess {
  hasEnded = false;
  private readonly child: ChildProcess;
  private readonly waiting: ((reply: MapReply) => void)[] = [];
  private readonly idle = setTimeout(() => this.waiting.length === 0 && this.end(), IDLE_MS);

  constructor() {
    this.child = fork(packagePath('dist', 'src', 'travel', 'osm', 'map-tasks.js'), {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let lastWords = '';
    const errors = this.child.stderr as Socket;
    errors.on('data', (text: Buffer) => (lastWords = (lastWords + text.toString()).slice(-4000)));
    errors.unref();
    this.idle.unref();
    this.child
      .on('message', (reply: MapReply) => this.settle(reply))
      .on('error', ({ message }) => this.end(message))
      .on('close', (_, signal) => this.end(signal ?? /Error: (.*)/.exec(lastWords)?.[1]));
  }

  async ask(request: MapRequest): Promise<never> {
    const reply = await new Promise<MapReply>((resolve) => {
      this.waiting.push(resolve);
      this.child.ref();
      this.child.channel?.ref();
      // If it has died already, its close says so.
      this.child.send(request, () => {});
    });
    if ('failure' in reply) throw crashed(reply.failure);
    return reply.result as never;
  }

  end(failure = ''): void {
    this.hasEnded = true;
    this.child.kill('SIGKILL');
    while (this.waiting.length > 0) this.settle({ failure });
    clearTimeout(this.idle);
  }

  private settle(reply: MapReply): void {
    this.waiting.shift()?.(reply);
    if (this.waiting.length > 0 || this.hasEnded) return;
    this.child.unref();
    this.child.channel?.unref();
    this.idle.refresh();
  }
}

/** For long work, which would hold up the quick questions, and whose memory is freed afterwards. */
export const askOnce: Ask = async (name, args, signal) => {
  signal?.throwIfAborted();
  const own = new MapProcess();
  const end = (): void => own.end();
  signal?.addEventListener('abort', end);
  return own.ask({ name, args }).finally(() => {
    signal?.removeEventListener('abort', end);
    end();
    signal?.throwIfAborted();
  });
};

let kept: MapProcess | undefined;

/** For quick questions. One process answers them all, and keeps the maps open. */
export const askMap: Ask = (name, args) => {
  if (!kept || kept.hasEnded) kept = new MapProcess();
  return kept.ask({ name, args });
};
