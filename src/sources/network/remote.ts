import { LIMITS } from '../../base/limits.js';
import { formatNumber } from '../../base/words.js';
import type { FetchResult, NetworkSettings, FetchMode } from './fetch-result.js';
import type { HttpClient } from './client.js';

export type ProgressCallback = (completed: number, total: number) => void;

const OFFLINE: FetchResult = { state: 'offline', description: 'was not fetched, since the run is offline' };

/**
 * The cache of remote content for a run. URLs are fetched in batches and read afterwards, so that checks are
 * synchronous.
 */
export class RemoteCache {
  readonly #results = new Map<string, FetchResult>();
  #client: HttpClient | undefined;
  /** How many results were cached before the last budget reset. They do not count against `LIMITS.remoteUrls`. */
  #resultsBeforeReset = 0;

  constructor(
    private readonly settings: NetworkSettings,
    private readonly onProgress?: ProgressCallback,
  ) {}

  async fetch(urls: Iterable<string>, mode: FetchMode): Promise<void> {
    const uncached = [...new Set(urls)].filter((url) => !this.#results.has(`${mode} ${url}`));
    if (uncached.length === 0 || this.settings.offline) return;
    const { HttpClient } = await import('./client.js');
    const client = (this.#client ??= new HttpClient(this.settings));
    const registries = mode === 'manifest' && new (await import('./registry.js')).RegistryClient(client);
    const get = (url: string): Promise<FetchResult> =>
      registries ? registries.findManifest(url) : client.get(url, mode);
    const urlsLeft = Math.max(0, LIMITS.remoteUrls - this.#results.size + this.#resultsBeforeReset);
    const total = this.#results.size + uncached.length;
    const message = `was not fetched: the run is past the limit of ${formatNumber(LIMITS.remoteUrls)} remote documents`;

    this.onProgress?.(this.#results.size, total);
    await client.runBatch(() =>
      Promise.all(
        uncached.map(async (url, index) => {
          const result: FetchResult =
            index < urlsLeft ? await get(url) : { state: 'over-budget', description: message };
          this.#results.set(`${mode} ${url}`, result);
          this.onProgress?.(this.#results.size, total);
        }),
      ),
    );
  }

  resultOf(url: string, mode: FetchMode): FetchResult {
    return this.#results.get(`${mode} ${url}`) ?? OFFLINE;
  }

  /** Resets the network budgets, for a long-running process such as the language server. */
  resetBudgets(): void {
    this.close();
    this.#client = undefined;
    if (this.#results.size > LIMITS.remoteUrls) this.#results.clear();
    for (const [key, { state }] of this.#results) if (state === 'over-budget') this.#results.delete(key);
    this.#resultsBeforeReset = this.#results.size;
  }

  close(): void {
    this.#client?.close();
  }
}
