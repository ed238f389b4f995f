import type { Document, Mapping, Node, Text } from '../documents/nodes.js';
import type { ParseCache } from '../documents/parse.js';
import type { Fault, MissingPath } from '../findings/fault.js';
import type { Settings } from '../settings/settings.js';
import type { RemoteCache } from '../sources/network/remote.js';
import type { Repository } from '../sources/repository.js';
import type { Reference } from './reference.js';

export type EdgeKind =
  | 'import'
  | 'include'
  | 'mixin'
  | 'json-include'
  | 'run'
  | 'tool'
  | 'job'
  | 'type'
  | 'data'
  | 'schema'
  | 'secondary-file';

/** One followed reference. The graph, the cycle rule and the counts all read these. */
export interface Edge {
  kind: EdgeKind;
  at: Text;
  target: string;
  state: 'ok' | 'broken' | 'unchecked';
  /** The node that the reference stands for, when the target was parsed. */
  to?: Node | undefined;
  /** The parsed reference, from which the text that would name another target can be computed. */
  reference?: Reference;
}

/** What an analysis reads from. */
export interface AnalysisInputs {
  settings: Settings;
  repository: Repository;
  parsed: ParseCache;
  remote: Pick<RemoteCache, 'fetch' | 'resultOf'>;
}

/** The part of a repository that one analysis is about. */
export interface AnalysisScope {
  /** The files to start from, in order. */
  files: readonly string[];
  /** Whether a file is checked. Every dependent of such a file must be in `files`, or be reachable from them. */
  isChecked: (name: string) => boolean;
}

/** The read-only side of an `Analysis`, which checks and queries use. */
export interface View extends AnalysisInputs {
  /** Every document that was parsed, by syntax and name. */
  opened: Map<string, Document>;
  /**
   * The parsed documents in the order of opening. `visited` counts how many of them each reference syntax has
   * processed.
   */
  queue: Document[];
  visited: Map<string, number>;
  /** The documents that reflint checks, as opposed to unrelated files that happen to match a detector. */
  documents: Set<Document>;
  /** The node that replaces each `$import`, `$include` and `@include:`, or null if the target could not be read. */
  replacements: Map<Node, Node | null>;
  /** For the text that a local `$include` stands for, the file that holds it. */
  included: Map<Node, Document>;
  /** The fields that each `$mixin` adds to its map, or null if the target could not be read. */
  mixins: Map<Node, Mapping | null>;
  /** For each document that is mixed in, the documents that mix it in. */
  mixinUsers: Map<Document, Document[]>;
  /**
   * The directives in files that are not known to be CWL or Schema Salad. `excludeOtherDialects` may have removed them
   * from `edges`.
   */
  unconfirmedDirectives: readonly Edge[];
  edges: readonly Edge[];
  /** The results of each function that `perAnalysis` memoizes. */
  caches: Map<unknown, Map<unknown, unknown>>;
}

/**
 * The mutable state while references are followed. Each reference adds an edge, and perhaps a fault; none changes a
 * document.
 */
export interface Analysis extends View {
  edges: Edge[];
  /** Every local path that was referred to and does not exist. */
  missingPaths: MissingPath[];
  faults: Fault[];
}

export function startAnalysis(inputs: AnalysisInputs): Analysis {
  return {
    ...inputs,
    opened: new Map(),
    queue: [],
    visited: new Map(),
    documents: new Set(),
    replacements: new Map(),
    included: new Map(),
    mixins: new Map(),
    mixinUsers: new Map(),
    unconfirmedDirectives: [],
    edges: [],
    caches: new Map(),
    missingPaths: [],
    faults: [],
  };
}

/** The documents opened since the last call for `reader`, the name of a reference syntax. */
export function takeUnvisitedDocuments(analysis: Analysis, reader: string): Document[] {
  const unvisited = analysis.queue.slice(analysis.visited.get(reader) ?? 0);
  analysis.visited.set(reader, analysis.queue.length);
  return unvisited;
}
