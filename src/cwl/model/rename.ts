import type { Parameter, Process, Step } from './process.js';

/** What has a name that other places use. */
export type Subject = { side: 'inputs' | 'outputs'; member: Parameter } | { side: 'steps'; member: Step };

/** A subject that stands where one called `was` stood in an earlier commit. */
export type Rename = Subject & {
  was: string;
  /** Whether it does what that one did. If not, it has replaced it, and is no more than a likely suggestion. */
  isSame: boolean;
};

export const ownerOf = ({ member }: Subject): Process => ('process' in member ? member.process : member.workflow);
