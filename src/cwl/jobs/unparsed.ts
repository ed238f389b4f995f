import type { Document } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { isJsonWithComments } from '../../references/candidates.js';
import { mentionsData } from '../model/data.js';
import { mayBeJob } from './names.js';

const NAMES_TOOL = /(?:^|[{,])[ \t]*["']?cwl:tool["']?[ \t]*:/m;

/** What template languages, and people, write where a value is still to come. */
const PLACEHOLDER = /\{\{|\{%|<%|\$[({A-Z_a-z]|%(?:\(\w+\))?s\b|<\w[\w ./-]{0,80}>|@\w+@|path\/to\/|\.\.\.|…/;

/** What only a process, a test manifest or a description of an API has. */
const OTHER_KIND = /^[ \t-]*["']?(?:cwlVersion|tool|openapi|swagger)["']?[ \t]*:/m;

/** Returns a test of whether a text that does not parse is surely meant to be a job as it stands. */
export function brokenJobTest({ edges }: View): (doc: Document) => boolean {
  const states = new Map(edges.flatMap(({ kind, target, state }) => (kind === 'job' ? [[target, state]] : [])));
  return (doc) => {
    const cause = doc.parseError?.cause;
    // What is not strict JSON is read again as YAML, as runners read it.
    if (doc.syntax !== 'yaml' || (cause !== 'syntax' && cause !== 'repeated-key')) return false;
    // A test that is meant to fail may name a broken job on purpose, and then its reference is not broken.
    return states.has(doc.name) ? states.get(doc.name) === 'broken' : looksMeant(doc);
  };
}

function looksMeant(doc: Document): boolean {
  if (!mayBeJob(doc.name)) return false;
  const code = doc.text.replace(/(?:^|[ \t])#.*/gm, '');
  if (NAMES_TOOL.test(code)) return !/\{\{|\{%|<%/.test(code);
  const namesFile = mentionsData(code) && /\b(?:location|path)["']?\s*:/.test(code);
  return namesFile && !PLACEHOLDER.test(code) && !OTHER_KIND.test(code) && !isJsonWithComments(doc);
}
