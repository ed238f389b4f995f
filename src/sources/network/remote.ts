import { LIMITS } from '../../base/limits.js';
import { numeral } from '../../base/words.js';
import type { Answer, NetworkSettings, FetchMode } from './answers.js';
import type { HttpClient } from './client.js';

export type Progress = (completed: number, total: number) => void;

const OFFLINE: Answer = { state: 'offline', why: 'was not fetched, since the run is offline' };

/**
 * The cache of remote content for a run. URLs are fetched in batches and read afterwards, so that checks are
 * synchronous.
 */
export class Remote {
  readonly #results = new Map<string, Answer>();
  #client: HttpClient | undefined;
  /** How many results were cached before the last budget reset. They do not count against `LIMITS.remoteUrls`. */
  #resultsBeforeReset = 0;

  constructor(
    private readonly settings: NetworkSettings,
    private readonly onProgress?: Progress,
  ) {}

  async fetch(urls: Iterable<string>, mode: FetchMode): Promise<void> {
    const uncached = [...new Set(urls)].filter((url) => !this.#results.has(`${mode} ${url}`));
    if (uncached.length === 0 || this.settings.offline) return;
    const { HttpClient } = await import('./client.js');
    const client = (this.#client ??= new HttpClient(this.settings));
    const registries = mode === 'manifest' && new (await import('./registry.js')).RegistryClient(client);
    const get = (url: string): Promise<Answer> => (registries ? registries.findManifest(url) : client.get(url, mode));
    const urlsLeft = Math.max(0, LIMITS.remoteUrls - this.#results.size + this.#resultsBeforeReset);
    const total = this.#results.size + uncached.length;
    const message = `was not fetched: the run is past the limit of ${numeral(LIMITS.remoteUrls)} remote documents`;

    this.onProgress?.(this.#results.size, total);
    await client.runBatch(() =>
      Promise.all(
        uncached.map(async (url, index) => {
          const result: Answer = index < urlsLeft ? await get(url) : { state: 'over-budget', why: message };
          this.#results.set(`${mode} ${url}`, result);
          this.onProgress?.(this.#results.size, total);
        }),
      ),
    );
  }

  answer(url: string, mode: FetchMode): Answer {
    return this.#results.get(`${mode} ${url}`) ?? OFFLINE;
  }

  /** Resets the network budgets, for a long-running process such as the language server. */
  renew(): void {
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
