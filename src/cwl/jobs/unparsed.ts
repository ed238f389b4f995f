import type { Document } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { isJsonWithComments } from '../../references/candidates.js';
import { mentionsData } from '../model/data.js';
import { mayBeJob } from './names.js';

const NAMES_TOOL = /(?:^|[{,])[ \t]*["']?cwl:tool["']?[ \t]*:/m;

/** The placeholders that template languages and people write for a value. */
const PLACEHOLDER = /\{\{|\{%|<%|\$[({A-Z_a-z]|%(?:\(\w+\))?s\b|<\w[\w ./-]{0,80}>|@\w+@|path\/to\/|\.\.\.|…/;

/** Keys that only a process, a test manifest or an API description has. */
const OTHER_KIND = /^[ \t-]*["']?(?:cwlVersion|tool|openapi|swagger)["']?[ \t]*:/m;

/**
 * Returns a function that tests whether a document that does not parse is certainly a job, and not a template for a
 * job.
 */
export function brokenJobTest({ edges }: View): (doc: Document) => boolean {
  const states = new Map(edges.flatMap(({ kind, target, state }) => (kind === 'job' ? [[target, state]] : [])));
  return (doc) => {
    const cause = doc.parseError?.cause;
    // A file that is not strict JSON is parsed again as YAML, as runners parse it, so only a YAML error counts.
    if (doc.syntax !== 'yaml' || (cause !== 'syntax' && cause !== 'repeated-key')) return false;
    // A test that is meant to fail may name a broken job on purpose, and then its reference is not broken.
    return states.has(doc.name) ? states.get(doc.name) === 'broken' : looksLikeFinishedJob(doc);
  };
}

function looksLikeFinishedJob(doc: Document): boolean {
  if (!mayBeJob(doc.name)) return false;
  const code = doc.text.replace(/(?:^|[ \t])#.*/gm, '');
  if (NAMES_TOOL.test(code)) return !/\{\{|\{%|<%/.test(code);
  const namesFile = mentionsData(code) && /\b(?:location|path)["']?\s*:/.test(code);
  return namesFile && !PLACEHOLDER.test(code) && !OTHER_KIND.test(code) && !isJsonWithComments(doc);
}
