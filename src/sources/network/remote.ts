import { LIMITS } from '../../base/limits.js';
import { numeral } from '../../base/words.js';
import type { Answer, NetworkSettings, Want } from './answers.js';
import type { HttpClient } from './client.js';

export type Progress = (answered: number, asked: number) => void;

const OFFLINE: Answer = { state: 'offline', why: 'was not fetched, since the run is offline' };

/** Remote content for a whole run. URLs are fetched in batches and read afterwards, so judging them is synchronous. */
export class Remote {
  readonly #answers = new Map<string, Answer>();
  #client: HttpClient | undefined;
  /** How many of the answers came before the budgets were last given back. */
  #settled = 0;

  constructor(
    private readonly settings: NetworkSettings,
    private readonly onProgress?: Progress,
  ) {}

  async fetch(urls: Iterable<string>, want: Want): Promise<void> {
    const fresh = [...new Set(urls)].filter((url) => !this.#answers.has(`${want} ${url}`));
    if (fresh.length === 0 || this.settings.offline) return;
    const { HttpClient } = await import('./client.js');
    const client = (this.#client ??= new HttpClient(this.settings));
    const registries = want === 'manifest' && new (await import('./registry.js')).RegistryClient(client);
    const get = (url: string): Promise<Answer> => (registries ? registries.findManifest(url) : client.get(url, want));
    const room = Math.max(0, LIMITS.remoteUrls - this.#answers.size + this.#settled);
    const asked = this.#answers.size + fresh.length;
    const why = `was not fetched: the run is past the limit of ${numeral(LIMITS.remoteUrls)} remote documents`;

    this.onProgress?.(this.#answers.size, asked);
    await client.onTheClock(() =>
      Promise.all(
        fresh.map(async (url, index) => {
          const answer: Answer = index < room ? await get(url) : { state: 'over-budget', why };
          this.#answers.set(`${want} ${url}`, answer);
          this.onProgress?.(this.#answers.size, asked);
        }),
      ),
    );
  }

  answer(url: string, want: Want): Answer {
    return this.#answers.get(`${want} ${url}`) ?? OFFLINE;
  }

  /** Gives back the budgets, for a host that lives on. */
  renew(): void {
    this.close();
    this.#client = undefined;
    if (this.#answers.size > LIMITS.remoteUrls) this.#answers.clear();
    for (const [key, { state }] of this.#answers) if (state === 'over-budget') this.#answers.delete(key);
    this.#settled = this.#answers.size;
  }

  close(): void {
    this.#client?.close();
  }
}
