import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { getOrCompute } from '../../base/collections.js';
import { CannotRun } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import type { EvaluationResult, SandboxTask } from './protocol.js';
import type { ThreadData } from './thread.js';

interface Thread extends ThreadData {
  worker: Worker;
  ready: boolean;
}

const overBudget = (reason: string): EvaluationResult => ({ state: 'over-budget', description: reason });

/**
 * Runs JavaScript from the repository, in QuickJS on WebAssembly. The interpreter counts steps, but one step may be a
 * long built-in call, so it lives on a thread that can be stopped. Nothing is started until a task comes.
 */
export class Sandbox {
  readonly #results = new Map<string, Map<string, EvaluationResult>>();
  readonly #spent = new Map<string, number>();
  #total = 0;
  #runaways = 0;
  #cacheSize = 0;
  #thread: Thread | undefined;

  /** `threadFile` is the module that calls `serve`. */
  constructor(private readonly threadFile: URL) {}

  /** Runs a task or returns its cached result. The time is charged to the document that contains the code. */
  perform(task: Omit<SandboxTask, 'ticks'>, document: string): EvaluationResult {
    const results = getOrCompute(this.#results, task.library, () => new Map<string, EvaluationResult>());
    const key = `${task.code}\0${task.variables}`;
    const cached = results.get(key);
    if (cached) return cached;
    const spent = this.#spent.get(document) ?? 0;
    if (spent > LIMITS.expressionSecondsPerDocument * 1000) {
      return overBudget(
        `is past the budget of ${LIMITS.expressionSecondsPerDocument} s for one document's expressions`,
      );
    }
    if (this.#total > LIMITS.expressionSecondsPerRun * 1000) {
      return overBudget(`is past the budget of ${LIMITS.expressionSecondsPerRun} s for all expressions`);
    }

    // Steps, unlike seconds, are the same on every machine. An ordinary pattern needs a few dozen. Once several
    // expressions have exhausted their budget, each later one gets a smaller budget.
    const ticks = this.#runaways < LIMITS.sandboxRunaways ? LIMITS.sandboxTicks : LIMITS.sandboxTicksAfterRunaways;
    const start = performance.now();
    const result = this.#send({ ...task, ticks });
    this.#spent.set(document, spent + performance.now() - start);
    this.#total += performance.now() - start;
    if (result.state === 'over-budget') this.#runaways++;
    results.set(key, result);
    this.#cacheSize += key.length + (results.size === 1 ? task.library.length : 0);
    return result;
  }

  /**
   * Resets the time budgets, for a long-lived host. Cached results, including over-budget ones, stay until the cache is
   * full.
   */
  renew(): void {
    this.#spent.clear();
    this.#total = this.#runaways = 0;
    if (this.#cacheSize < LIMITS.sandboxCacheLength) return;
    this.#results.clear();
    this.#cacheSize = 0;
  }

  /** Starts the thread without waiting for it. */
  start(): Thread {
    if (this.#thread) return this.#thread;
    const { port1: port, port2 } = new MessageChannel();
    const signal = new Int32Array(new SharedArrayBuffer(4));
    const workerData: ThreadData = { port: port2, signal };
    // The WebAssembly module prints when it aborts, and that output must not reach the report.
    const worker = new Worker(this.threadFile, {
      workerData,
      transferList: [port2],
      stdout: true,
      stderr: true,
      env: {},
    });
    worker.on('error', () => undefined).unref();
    return (this.#thread = { worker, port, signal, ready: false });
  }

  close(): void {
    void this.#thread?.worker.terminate();
    this.#thread = undefined;
  }

  #send(task: SandboxTask): EvaluationResult {
    const thread = this.start();
    thread.ready ||= receive(thread, LIMITS.sandboxStartSeconds) !== undefined;
    if (!thread.ready) throw new CannotRun('The JavaScript interpreter did not start; WebAssembly must be available');
    thread.port.postMessage(task);
    const result = receive(thread, LIMITS.expressionSeconds);
    if (!result) this.close();
    return result ?? overBudget(`is past its budget of ${LIMITS.expressionSeconds} s`);
  }
}

function receive({ port, signal }: Thread, seconds: number): EvaluationResult | undefined {
  const deadline = performance.now() + seconds * 1000;
  // A notification for the previous reply may arrive late, so wait for the flag itself.
  while (Atomics.exchange(signal, 0, 0) === 0) {
    if (performance.now() >= deadline) return undefined;
    Atomics.wait(signal, 0, 0, deadline - performance.now());
  }
  return receiveMessageOnPort(port)?.message as EvaluationResult | undefined;
}
