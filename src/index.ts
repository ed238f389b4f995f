// The entry of the bundle. Each part is loaded on demand, so that a run pays only for the code that it uses.
// `sandboxFile` is the module that calls `sandbox` in a thread of its own.

import { delayOptimisingJavaScript, delayOptimisingWebAssembly } from './base/engine.js';

export async function cli(sandboxFile: URL): Promise<void> {
  const { main } = await import('./cli/main.js');
  delayOptimisingJavaScript();
  await main(sandboxFile);
}

export async function action(sandboxFile: URL): Promise<void> {
  const { main } = await import('./action/main.js');
  delayOptimisingJavaScript();
  await main(sandboxFile);
}

/** A thread either lays out a diagram or runs JavaScript. */
export async function sandbox(): Promise<void> {
  const threads = await import('node:worker_threads');
  if ('dot' in threads.workerData) return (await import('./output/diagram/layout-thread.js')).serve();
  const { serve } = await import('./cwl/expressions/thread.js');
  delayOptimisingWebAssembly();
  await serve();
}
