import { utilityProcess, type UtilityProcess } from 'electron';
import { failure, type Call, type HostEvent, type Reply } from '../core/api/host';
import { UserError } from '../core/model/errors';
import type { FromCore, KeyRequest, ToCore } from './channels';
import { answerKeyRequest } from './key-store';
import { paths } from './paths';

const CLOSE_TIMEOUT_MS = 10_000;
const CRASH_WINDOW_MS = 60_000;
const MAX_CRASHES_IN_WINDOW = 3;
const CRASHED = 'Galley’s background process stopped before it finished this step. Earlier decisions are saved.';

export interface CoreListener {
  onEvent(event: HostEvent): void;
  onRestart(): void;
  /** Reopening keeps crashing core, so the renderer is not asked to reopen again. */
  onCrashLoop(): void;
}

/** Runs core in a utility process, and starts another when it dies. */
export class CoreHost {
  private child: UtilityProcess | undefined;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;
  private crashTimes: number[] = [];
  private closing = false;

  constructor(private readonly listener: CoreListener) {}

  start(): UtilityProcess {
    this.child ??= utilityProcess
      .fork(paths.core, [paths.sample], { serviceName: 'Galley core', env: process.env })
      .on('message', (message: FromCore) => this.receive(message))
      .on('exit', () => this.exited());
    return this.child;
  }

  call(call: Call): Promise<Reply> {
    const id = ++this.lastId;
    return new Promise((resolve) => {
      this.waiting.set(id, resolve);
      this.start().postMessage({ kind: 'call', id, call } satisfies ToCore);
    });
  }

  /** Lets core finish what it is writing. */
  async close(): Promise<void> {
    this.closing = true;
    const child = this.child;
    if (!child) return;
    const timer = setTimeout(() => child.kill(), CLOSE_TIMEOUT_MS);
    await new Promise((resolve) => child.once('exit', resolve).postMessage({ kind: 'close' } satisfies ToCore));
    clearTimeout(timer);
  }

  private receive(message: FromCore): void {
    if (message.kind === 'event') return this.listener.onEvent(message.event);
    if (message.kind === 'key') return this.answerKey(message.request);
    this.waiting.get(message.id)?.(message.reply);
    this.waiting.delete(message.id);
  }

  private answerKey(request: KeyRequest): void {
    const post = (reply: Reply): void => this.child?.postMessage({ kind: 'key', reply } satisfies ToCore);
    try {
      post({ ok: true, value: answerKeyRequest(request) });
    } catch (error) {
      post(failure(error));
    }
  }

  private exited(): void {
    this.child = undefined;
    for (const resolve of this.waiting.values()) resolve(failure(new UserError(CRASHED)));
    this.waiting.clear();
    if (this.closing) return;
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < CRASH_WINDOW_MS), now];
    if (this.crashTimes.length > MAX_CRASHES_IN_WINDOW) {
      this.crashTimes = [];
      return this.listener.onCrashLoop();
    }
    this.start();
    this.listener.onRestart();
  }
}
