import { type OnProgress, Thread } from "./thread.ts";

export interface Watch {
  /** Takes the task out of the queue, or ends its thread at once. */
  signal?: AbortSignal;
  onProgress?: OnProgress;
  /** Called with true whenever the task has to wait for others, and with false when it starts. */
  onWaiting?: (isWaiting: boolean) => void;
}

export interface PoolOptions {
  /** How many tasks may run for as long as they need. */
  width: number;
  /**
   * Milliseconds. With it there is one further thread, on which a task that would wait is tried. If it takes longer
   * than this and another wants a try, it goes back to the queue and later starts afresh. So a short task never waits
   * for long ones, and nobody has to guess which is which.
   */
  trialTime?: number;
  /** Milliseconds for which an idle thread is kept. It holds on to the memory of its largest task. */
  idleTime?: number;
  /** The most that each thread's heap may grow to. */
  heapMegabytes?: number;
}

interface Task extends Watch {
  orderFor(thread: object): unknown;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  hadTrial?: boolean;
  /** Ends its present attempt. */
  stop?: AbortController;
}

export class PoolClosed extends Error {}

const GIVE_WAY = Symbol("give way");

/** Threads are started on demand, so one that was cancelled or has crashed strands no task that waits. */
export class Pool {
  readonly #entry: string | URL;
  readonly #options: PoolOptions;
  readonly #idle = new Map<Thread, NodeJS.Timeout>();
  readonly #waiting: Task[] = [];
  /** In the order in which they started, so any beyond the width is the one on trial. */
  readonly #running = new Map<Task, Promise<void>>();
  #isClosed = false;

  constructor(entry: string | URL, options: PoolOptions) {
    this.#entry = entry;
    this.#options = options;
  }

  /** `orderFor` is told the thread, so that it can leave out what that thread was sent before. */
  run(orderFor: Task["orderFor"], watch: Watch = {}): Promise<unknown> {
    const { signal } = watch;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.#isClosed) throw new PoolClosed();
      const task: Task = { ...watch, orderFor, resolve, reject };
      signal?.addEventListener("abort", () => this.#drop(task, signal.reason), { once: true });
      this.#waiting.push(task);
      this.#schedule();
      if (!this.#running.has(task)) task.onWaiting?.(true);
    });
  }

  #drop(task: Task, reason: unknown): void {
    if (this.#waiting.includes(task)) this.#waiting.splice(this.#waiting.indexOf(task), 1);
    task.stop?.abort();
    task.reject(reason);
  }

  #schedule(): void {
    const { width, trialTime } = this.#options;
    while (this.#running.size < width && this.#waiting.length > 0) this.#start(0);
    const untried = this.#waiting.findIndex(({ hadTrial }) => !hadTrial);
    if (trialTime === undefined || untried < 0) return;
    const onTrial = [...this.#running.keys()][width];
    if (!onTrial) this.#start(untried);
    else if (onTrial.hadTrial) onTrial.stop?.abort(GIVE_WAY);
  }

  #start(place: number): void {
    const [task] = this.#waiting.splice(place, 1);
    const { trialTime } = this.#options;
    const endTrial = () => {
      task.hadTrial = true;
      this.#schedule();
    };
    const trial = trialTime === undefined ? undefined : setTimeout(endTrial, trialTime);
    const attempt = this.#attempt(task).finally(() => {
      clearTimeout(trial);
      this.#running.delete(task);
      this.#schedule();
    });
    this.#running.set(task, attempt);
  }

  async #attempt(task: Task): Promise<void> {
    task.stop = new AbortController();
    const { signal } = task.stop;
    task.onWaiting?.(false);
    let thread: Thread | undefined;
    try {
      thread = this.#take();
      task.resolve(await thread.perform(task.orderFor(thread), signal, task.onProgress));
    } catch (error) {
      if (signal.reason !== GIVE_WAY || task.signal?.aborted || this.#isClosed) return task.reject(error);
      this.#waiting.push(task);
      task.onWaiting?.(true);
    } finally {
      if (thread?.isAlive) this.#keep(thread);
    }
  }

  #take(): Thread {
    for (const [thread, timer] of this.#idle) {
      clearTimeout(timer);
      this.#idle.delete(thread);
      if (thread.isAlive) return thread;
    }
    return new Thread(this.#entry, this.#options.heapMegabytes);
  }

  #keep(thread: Thread): void {
    this.#idle.set(thread, setTimeout(() => this.#retire(thread), this.#options.idleTime ?? 5 * 60_000).unref());
  }

  #retire(thread: Thread): Promise<void> {
    clearTimeout(this.#idle.get(thread));
    this.#idle.delete(thread);
    return thread.end();
  }

  /** Tasks that have not finished fail. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const task of [...this.#waiting, ...this.#running.keys()]) this.#drop(task, new PoolClosed());
    await Promise.all(this.#running.values());
    await Promise.all([...this.#idle.keys()].map((thread) => this.#retire(thread)));
  }
}
