import type { Parameter, Process, Step } from './process.js';

/** What has a name that other places use. */
export type Subject = { side: 'inputs' | 'outputs'; member: Parameter } | { side: 'steps'; member: Step };

/** A subject that does what it did in an earlier commit, where its name was `was`. */
export type Rename = Subject & { was: string };

export const ownerOf = ({ member }: Subject): Process => ('process' in member ? member.process : member.workflow);
