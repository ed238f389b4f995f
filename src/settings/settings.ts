import type { Text } from '../documents/nodes.js';
import type { Policy } from '../findings/ignores.js';
import type { FailOn } from '../findings/report.js';
import type { Runner } from '../findings/runners.js';
import type { NetworkSettings } from '../sources/network/answers.js';

export const JSON_INCLUDE_SYNTAXES = ['classic', 'extended'] as const;

export type JsonIncludeSyntax = (typeof JSON_INCLUDE_SYNTAXES)[number];

/** An absolute path or URL prefix, and the folder of the repository that stands for it. */
export interface PathMapping {
  prefix: string;
  folder: string;
}

export const isMappablePrefix = (prefix: string): boolean => /^(\/|[a-z]:[\\/]|[a-z][a-z0-9+.-]+:)/i.test(prefix);

/** A pairing from the configuration file, kept as nodes so that a broken one is reported where it stands. */
export interface ConfiguredJob {
  tool: Text;
  job: Text;
}

/** Everything that steers a run, with flags or inputs laid over the configuration file. Paths are from the root. */
export interface Settings extends NetworkSettings, Policy {
  paths: readonly string[];
  failOn: FailOn;
  runner: Runner;
  remoteData: boolean;
  images: boolean;
  jsonInclude: JsonIncludeSyntax;
  /** Longest prefix first. */
  pathMap: readonly PathMapping[];
  jobs: readonly ConfiguredJob[];
}
