import { parentPort, workerData } from 'node:worker_threads';
import { instance } from '@viz-js/viz';

export interface LayoutData {
  dot: string;
}

/** The entry point of the layout worker: lays out one graph with Graphviz, and posts the result as JSON. */
export async function serve(): Promise<void> {
  const { dot } = workerData as LayoutData;
  parentPort?.postMessage((await instance()).renderString(dot, { format: 'json0', yInvert: true }));
}
