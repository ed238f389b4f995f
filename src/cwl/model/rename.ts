import type { Edit } from '../../findings/fault.js';
import type { Parameter, Process, Step } from './process.js';

/** What has a name that other places use. */
export type Subject = { side: 'inputs' | 'outputs'; member: Parameter } | { side: 'steps'; member: Step };

/** A subject that stands where one called `was` stood in an earlier commit. */
export type Rename = Subject & {
  was: string;
  /** Whether it does what that one did. If not, it has replaced it, and is no more than a likely suggestion. */
  isSame: boolean;
};

/** All the edits of a rename, or why they cannot be trusted to keep the meaning. That completes "…, since". */
export type Plan = { edits: Edit[] } | { obstacle: string };

/** A rename, with the way to the edits that it still needs. */
export type Pending = Rename & { plan: () => Plan };

export const ownerOf = ({ member }: Subject): Process => ('process' in member ? member.process : member.workflow);
