import { type MessagePort, workerData } from 'node:worker_threads';
import { interpret } from './interpreter.js';
import type { EvaluationResult, SandboxTask } from './protocol.js';

export interface ThreadData {
  port: MessagePort;
  /** Set after each message, since the checker blocks on this flag and does not run its event loop. */
  signal: Int32Array;
}

/** The entry point of the sandbox thread. Replies once when ready, then once for each task. */
export async function serve(): Promise<void> {
  const { port, signal } = workerData as ThreadData;
  const reply = (result: EvaluationResult): void => {
    port.postMessage(result);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  };
  // Warm up: the first task compiles most of the interpreter, and should not count against a time budget.
  await interpret({ code: '(self.a + self.b)', library: '', variables: '{"self": {"a": "", "b": ""}}', ticks: 1 });
  port.on('message', (task: SandboxTask) => void interpret(task).then(reply));
  reply({ state: 'value', value: null });
}
