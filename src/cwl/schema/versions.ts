import { isText, type Node } from '../../documents/nodes.js';
import { termOf } from '../model/structure.js';
import { type Version, VERSIONS } from './records.js';

/** The version that a `cwlVersion` names, if records.ts describes that version. */
export const versionIn = (node: Node | undefined): Version | undefined =>
  isText(node) ? VERSIONS.find((version) => version === termOf(node.value)) : undefined;

/**
 * Whether a `cwlVersion` names a draft, a development version, a runner's own version, or a release that is newer than
 * those in records.ts.
 */
export const isOtherDialect = (node: Node | undefined): boolean =>
  isText(node) && !versionIn(node) && /draft|dev|:|^v[1-9]\d*\.\d+$/.test(termOf(node.value));
