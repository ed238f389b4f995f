import { isCwlFile } from '../references/candidates.js';
import type { Dependencies } from './dependencies.js';
import { agree, type Facts, isQuiet } from './facts.js';

// The first reading of a large repository takes its files in batches, each as if it stood alone.

/** Most YAML and JSON is never parsed, and takes no room. */
const OTHER_FILES_PER_DOCUMENT = 16;

export function inBatches(files: readonly string[], documents: number): Set<string>[] {
  const batches = [new Set<string>()];
  let weight = 0;
  for (const name of files) {
    if (weight >= documents) {
      batches.push(new Set());
      weight = 0;
    }
    batches.at(-1)?.add(name);
    weight += isCwlFile(name) ? 1 : 1 / OTHER_FILES_PER_DOCUMENT;
  }
  return batches;
}

/** Puts together what the batches learnt. `views` has each part as another batch than its own saw it. */
export function joinParts(dependencies: Dependencies, views: ReadonlyMap<string, Facts>): void {
  for (const [name, view] of views) {
    const own = dependencies.facts.get(name);
    if (!own || dependencies.tied.has(name)) continue;
    // By itself a part may not even look like a document, but it must show nothing that its hosts do not.
    if (isQuiet(own) && own.processes.length === 0 && (own.edges.length === 0 || agree(own, view))) {
      dependencies.set(name, { ...view, kind: own.kind ?? view.kind, isDocument: own.isDocument || view.isDocument });
    } else dependencies.tied.add(name);
  }
}

/** The files that were judged without something that their findings rest on. */
export function misjudged(
  dependencies: Dependencies,
  batches: Set<string>[],
  views: ReadonlyMap<string, Facts>,
): string[] {
  const batchOf = new Map(batches.flatMap((batch, number) => [...batch].map((name) => [name, number] as const)));
  const isApart = (name: string, others: string[]): boolean =>
    others.some((other) => batchOf.get(other) !== batchOf.get(name) || views.has(other));
  const doubted = [...dependencies.facts.keys()].filter((name) => {
    const users = [...dependencies.usersOf(name)];
    const isTied = dependencies.tied.has(name);
    const needed = isTied ? users : users.filter((user) => dependencies.of(user).targets.includes(name));
    return (isTied && views.has(name)) || isApart(name, [...needed, ...dependencies.candidatesFor(name)]);
  });
  return [...doubted, ...dependencies.below(doubted)];
}
