import { compareText, groupBy, reachableFrom, uniqueBy } from '../base/collections.js';
import { CannotRun } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import { decode } from '../documents/encoding.js';
import { plainTextDocument } from '../documents/parse.js';
import { positionOf } from '../documents/positions.js';
import type { Edge } from '../references/analysis.js';
import type { Run } from '../workspace/run.js';
import { reportedIn } from '../workspace/report.js';
import { selectOrFail, indexSelection } from '../workspace/index-selection.js';

/** A dependency of one file on another. `line` is the line of the first such reference. */
export interface FileDependency extends Pick<Edge, 'kind' | 'state'> {
  from: string;
  to: string;
  line: number;
}

export interface Graph {
  /** The file asked about, if any. */
  start: string | undefined;
  /** Whether the question is "who uses this?" rather than "what does this need?". */
  reverse: boolean;
  files: string[];
  uses: FileDependency[];
}

/** The two ends of a dependency, in the direction in which the graph is read. */
export const endsOf = ({ from, to }: FileDependency, reverse: boolean): [near: string, far: string] =>
  reverse ? [to, from] : [from, to];

export async function graph(run: Run, start: string | undefined, reverse: boolean): Promise<Graph> {
  const forwardFrom = start !== undefined && !reverse ? start : undefined;
  const isFile = start === undefined || run.repository.locate(start).state === 'file';
  if (forwardFrom !== undefined && !isFile) throw new CannotRun(`${start} is not a file of the repository`);
  const selection = forwardFrom === undefined ? selectOrFail(run) : { files: [forwardFrom], partial: true };
  const reported = reportedIn(await indexSelection(run, selection));
  const documents = reported.flatMap(([name, { isDocument }]) => (isDocument ? name : []));

  const all = reported
    .flatMap(([name, { edges }]) => {
      // A reference within one file, to a type or a packed process, is not a dependency. A broken one is still shown,
      // unless it names a type.
      const outward = edges.filter(
        ({ target, state, kind }) => target !== name || (state === 'broken' && kind !== 'type'),
      );
      const doc = plainTextDocument(name, outward.length > 0 ? textOf(run, name) : '');
      return outward.map(({ start: offset, target, kind, state }) => ({
        from: redact(name),
        to: redact(target),
        kind,
        state,
        line: positionOf(doc, offset).line,
      }));
    })
    .sort((a, b) => compareText(a.from, b.from) || a.line - b.line || compareText(a.to, b.to));
  let uses = uniqueBy(all, ({ from, to, kind, state }) => [from, to, kind, state].join('\0'));

  if (start !== undefined) {
    const byNearEnd = groupBy(uses, (use) => endsOf(use, reverse)[0]);
    // A deleted file may still be referred to, so it is a valid start for a reverse graph.
    if (!isFile && !byNearEnd.has(start)) {
      throw new CannotRun(`${start} is not a file of the repository, and nothing refers to it`);
    }
    const reached = reachableFrom([start], (file) => (byNearEnd.get(file) ?? []).map((use) => endsOf(use, reverse)[1]));
    uses = uses.filter((use) => reached.has(endsOf(use, reverse)[0]));
  }
  const files = new Set([
    ...(start === undefined ? documents.map(redact) : [start]),
    ...uses.flatMap(({ from, to }) => [from, to]),
  ]);
  return { start, reverse, files: [...files].sort(), uses };
}

/** Reads a file's text again: the index keeps no text, and only a graph needs the line of every reference. */
function textOf({ repository, remote, settings }: Run, name: string): string {
  const configuration = settings.jobs[0]?.tool.doc;
  if (configuration?.name === name) return configuration.text;
  const place = repository.locate(name);
  const content = place.state === 'file' ? repository.read(place.real) : remote.resultOf(name, 'content');
  return 'bytes' in content ? decode(content.bytes).text : '';
}
