import type { Mapping } from '../../documents/nodes.js';
import type { Process } from './process.js';

/** The ways to learn which process a job is for, strongest first. */
export const EVIDENCE = ['cwl:tool', 'configuration', 'manifest', 'dockstore', 'name', 'folder'] as const;

export type Evidence = (typeof EVIDENCE)[number];

/** The two spellings of the field in which a job overrides the requirements of a workflow's steps and processes. */
export const OVERRIDES = ['cwltool:overrides', 'http://commonwl.org/cwltool#overrides'];

/** An input object for a process. */
export interface Job {
  node: Mapping;
  /** The strongest evidence for a pairing, even if the named process is broken. */
  evidence: Evidence | undefined;
  processes: Process[];
  /** The files that a manifest or the configuration declares as the job's process, whatever they contain. */
  declaredProcessFiles: string[];
  /** Whether a test runs the job and expects it to fail. */
  meantToFail: boolean;
  /** Why inference found no process, if inference was tried. */
  unpairedReason?: string;
}

export const isInferred = (job: Job): job is Job & { evidence: 'name' | 'folder' } =>
  job.evidence === 'name' || job.evidence === 'folder';

/** Whether the job's process is declared, as opposed to inferred or unknown. */
export const isDeclared = (job: Job): boolean => job.evidence !== undefined && !isInferred(job);
