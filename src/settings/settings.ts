import type { Text } from '../documents/nodes.js';
import type { Policy } from '../findings/ignores.js';
import type { FailOn } from '../findings/report.js';
import type { Runner } from '../findings/runners.js';
import type { NetworkSettings } from '../sources/network/fetch-result.js';

export const JSON_INCLUDE_SYNTAXES = ['classic', 'extended'] as const;

export type JsonIncludeSyntax = (typeof JSON_INCLUDE_SYNTAXES)[number];

/** Maps an absolute path or URL prefix to a folder of the repository. */
export interface PathMapping {
  prefix: string;
  folder: string;
}

export const isMappablePrefix = (prefix: string): boolean => /^(\/|[a-z]:[\\/]|[a-z][a-z0-9+.-]+:)/i.test(prefix);

/** An entry of `jobs` in the configuration file, kept as nodes so that a fault can be reported at its position. */
export interface ConfiguredJob {
  tool: Text;
  job: Text;
}

/** The settings of a run: flags or inputs merged over the configuration file. Paths are relative to the root. */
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
