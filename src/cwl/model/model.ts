import type { Document, Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import type { DataObject } from './data.js';
import type { Job } from './job.js';
import type { Named, Process } from './process.js';
import type { PendingRename } from './rename.js';
import type { Requirements } from './requirements.js';
import type { TypeTables } from './type-tables.js';
import type { TypeOf } from './types.js';

/** The CWL of one state of the repository, with every reference followed. Checks only read it. */
export interface Model {
  view: View;
  /** The checked documents that the analysis started from, as opposed to those that only a reference led to. */
  selected: Document[];
  /** The processes and jobs that are checked. All the callers and jobs of each such process are in the model. */
  processes: Process[];
  jobs: Job[];
  /**
   * The checked processes and jobs, and all that they lead to. A process that is not checked may lack some of its
   * callers.
   */
  reached: { processes: Process[]; jobs: Job[] };
  tables: TypeTables;
  typeOf: TypeOf;
  requirements: Requirements;
  /** The parameters and steps that have been renamed since the base commit. Empty without a base. */
  renames: Map<Named, PendingRename>;
  /** File and Directory objects, by node. */
  objects: Map<Node, DataObject>;
}

/** The model of the base commit, and the new name of each file that has moved since. */
export interface Baseline {
  model: Model;
  moved: ReadonlyMap<string, string>;
  /**
   * Detects the renames since the baseline. This is a member, so that a plain check loads none of the code for
   * renaming.
   */
  renamesIn: (now: Model) => PendingRename[];
}
