import { parentPort, workerData } from 'node:worker_threads';
import { instance } from '@viz-js/viz';

export interface LayoutData {
  dot: string;
}

/** The layout thread: has Graphviz place one graph, and answers with its JSON. */
export async function serve(): Promise<void> {
  const { dot } = workerData as LayoutData;
  parentPort?.postMessage((await instance()).renderString(dot, { format: 'json0', yInvert: true }));
}
