import { getOrCompute } from '../base/collections.js';
import { pairingOf } from '../cwl/jobs/pairings.js';
import { type Test, testsIn } from '../cwl/jobs/tests.js';
import { inputKeysOf } from '../cwl/model/calls.js';
import { dependsOnCallers } from '../cwl/model/inheritance.js';
import { isInferred, type Job, OVERRIDES } from '../cwl/model/job.js';
import type { Model } from '../cwl/model/model.js';
import { labelOf, type Process, sinksOf, spanOf } from '../cwl/model/process.js';
import { perDocument } from '../documents/cache.js';
import { type Document, entryOf } from '../documents/nodes.js';
import { type Fault, ownerOf } from '../findings/fault.js';
import type { EvaluationCounts, Pairing } from '../findings/report.js';
import { containsJsonIncludes } from '../json-include/includes.js';
import type { Edge, EdgeKind } from '../references/analysis.js';
import { isCwlFile } from '../references/candidates.js';
import { idOf } from '../salad/fragments.js';
import type { AnalysisResult } from './analyse.js';

/** All that is cached of a file once its analysis is over. Only faults hold nodes, so other documents can be freed. */
export interface Facts {
  /** The faults that the file owns, wherever they lie. */
  faults: Fault[];
  edges: FileEdge[];
  /** The dependencies whose content becomes part of the file: its fragments. */
  includes: string[];
  /** The other dependencies: processes, jobs and data. */
  targets: string[];
  /** Whether the file's meaning to one dependent can change with its other dependents. */
  isContextSensitive: boolean;
  /** The fragments in which renaming one of the file's parameters or steps may need an edit. */
  renamedWith: string[];
  /** Whether the file is known to be a document that reflint checks, as opposed to unrelated YAML or JSON. */
  isDocument: boolean;
  /**
   * The kind of top-level document that the file is. `cwl?` is a file too broken to tell whether it is a process or a
   * fragment.
   */
  kind: 'cwl' | 'cwl?' | 'json' | undefined;
  /** The input names of each process in the file. */
  processes: string[][];
  jobs: JobFacts[];
  tests: Test[];
  evaluations: EvaluationCounts | undefined;
  /** Whether the text of the file contains "secondaryFiles". */
  mentionsSecondaries: boolean;
  /** The paths that the file refers to and that do not exist. */
  missingPaths: string[];
}

export interface FileEdge extends Pick<Edge, 'kind' | 'target' | 'state'> {
  start: number;
  /** Whether the edge runs a member of a packed document other than its `main`. */
  skipsMain: boolean;
}

export interface JobFacts extends Pick<Job, 'evidence' | 'meantToFail'> {
  pairing: Pairing;
  /** `id` is absent for a process at the top of its file. */
  processes: { file: string; label: string; id: string | undefined }[];
  keys: string[];
  /** Whether the job's process is inferred, because nothing declares it. */
  isInferable: boolean;
  hasOverrides: boolean;
}

const emptyFacts = (): Facts => ({
  faults: [],
  edges: [],
  includes: [],
  targets: [],
  isContextSensitive: false,
  renamedWith: [],
  isDocument: false,
  kind: undefined,
  processes: [],
  jobs: [],
  tests: [],
  evaluations: undefined,
  mentionsSecondaries: false,
  missingPaths: [],
});

/** The facts of a file that has nothing to do with references. */
export const UNRELATED = emptyFacts();

const INCLUDE_KINDS = new Set<EdgeKind>(['import', 'include', 'mixin', 'json-include']);

/** The facts of each file that an analysis read. The facts of a file outside its scope are incomplete. */
export function factsIn({ faults, edges, model, evaluations }: AnalysisResult): Map<string, Facts> {
  const { view } = model;
  const all = new Map<string, Facts>();
  const factsOf = ({ name }: Pick<Document, 'name'>): Facts => getOrCompute(all, name, emptyFacts);

  for (const doc of view.documents) describeDocument(model, doc, factsOf(doc));
  for (const doc of model.selected) {
    if (containsJsonIncludes(doc)) factsOf(doc).kind ??= 'json';
    if (looksLikeProcess(doc)) factsOf(doc).kind = 'cwl?';
  }
  for (const fault of faults) {
    const owner = factsOf({ name: ownerOf(fault) });
    owner.faults.push(fault);
    if (fault.missingPath) owner.missingPaths.push(fault.missingPath.name);
  }
  const texts = new Map([...view.included.values()].map(({ name, text }) => [name, text]));
  const readsInputsByTarget = new Map<string, boolean>();
  for (const edge of edges) {
    const { at, target, to } = edge;
    addEdge(model, edge, factsOf(at.doc));
    // A mixin takes its base from all its includers, and a remote document's faults lie on every reference to it.
    if (to && (edge.kind === 'mixin' || to.doc.remote)) factsOf({ name: target }).isContextSensitive = true;
    const readsInputs = (): boolean => /\binputs\s*[.[]/.test(to?.doc.text ?? texts.get(target) ?? '');
    if (INCLUDE_KINDS.has(edge.kind) && getOrCompute(readsInputsByTarget, target, readsInputs)) {
      factsOf(at.doc).renamedWith.push(target);
    }
  }
  // Whether a file's directives are meant for another program, and not for Schema Salad, is decided from all the files
  // that share a target with it.
  for (const { at, target } of view.unconfirmedDirectives) {
    factsOf(at.doc).includes.push(target);
    factsOf({ name: target }).isContextSensitive = true;
  }
  const checked = new Set(model.processes);
  for (const process of model.reached.processes) {
    if (checked.has(process)) addProcess(model, process, factsOf(process.node.doc));
    else factsOf(process.node.doc).processes.push([]);
  }
  for (const job of model.reached.jobs) addJob(model, job, factsOf(job.node.doc));
  for (const [name, tests] of testsIn(edges)) factsOf({ name }).tests = tests;
  for (const [name, counts] of evaluations) factsOf({ name }).evaluations = counts;

  for (const [name, facts] of all) {
    if (facts.jobs.length + facts.tests.length > 0) facts.renamedWith = [...facts.renamedWith, ...facts.includes];
    for (const list of ['includes', 'targets', 'renamedWith'] as const) {
      if (facts[list].length > 0) facts[list] = [...new Set(facts[list])].filter((other) => other !== name);
    }
  }
  return all;
}

function describeDocument({ view: { repository } }: Model, { name, remote, text }: Document, facts: Facts): void {
  facts.isDocument = true;
  facts.mentionsSecondaries = text.includes('secondaryFiles');
  const place = remote ? undefined : repository.locate(name);
  if (place?.state === 'file' && place.real !== name) facts.includes = repository.resolutionTrace(name);
}

const looksLikeProcess = ({ name, root }: Document): boolean =>
  isCwlFile(name) && (!root || ['cwlVersion', '$import', 'steps'].some((key) => entryOf(root, key)));

function addEdge({ view }: Model, { kind, at, target, state, to, reference }: Edge, facts: Facts): void {
  const skipsMain = kind === 'run' && to !== undefined && (mainOf(to.doc) ?? to) !== to;
  facts.edges.push({ kind, target, state, start: at.start, skipsMain });
  if (kind === 'json-include') facts.kind ??= 'json';
  // A type's definition is in a file that the process, or one of its callers, includes.
  if (kind === 'type' && state === 'ok') return;
  const place = reference?.address.kind === 'local' ? view.repository.locate(reference.address.name) : undefined;
  const isLinked = place && ('real' in place ? place.real !== target : place.state === 'dangling');
  const names = isLinked ? view.repository.resolutionTrace(target) : [];
  (INCLUDE_KINDS.has(kind) ? facts.includes : facts.targets).push(target, ...names);
}

const mainOf = perDocument(({ root }) => {
  const graph = entryOf(root, '$graph')?.value;
  return (graph?.kind === 'list' ? graph.items : []).find((member) => /(^|#)main$/.test(idOf(member) ?? ''));
});

function addProcess(model: Model, process: Process, facts: Facts): void {
  const { node, inputs, steps } = process;
  const { doc } = node;
  facts.processes.push(inputs.map(({ name }) => name));
  facts.isContextSensitive ||= dependsOnCallers(model, process);
  if (node === doc.root || entryOf(doc.root, '$graph')) facts.kind = 'cwl';
  if (facts.includes.length === 0) return;
  const sinks = sinksOf(process);
  for (const member of [...inputs, ...steps, ...sinks, ...steps.flatMap(({ outputs }) => outputs)]) {
    const { doc: declaringDoc } = 'key' in member.origin ? member.origin.value : spanOf(member);
    if (declaringDoc !== doc) facts.renamedWith.push(declaringDoc.name);
  }
  for (const { links } of sinks) for (const { at } of links) if (at.doc !== doc) facts.renamedWith.push(at.doc.name);
}

function addJob({ view }: Model, job: Job, facts: Facts): void {
  const { node, evidence, meantToFail } = job;
  const processes = job.processes.map((process) => ({
    file: process.node.doc.name,
    label: labelOf(process),
    id: process.node === process.node.doc.root ? undefined : (process.id ?? ''),
  }));
  facts.jobs.push({
    evidence,
    meantToFail,
    pairing: pairingOf(job),
    processes,
    keys: inputKeysOf(view, node),
    isInferable: isInferred(job) || (!evidence && !meantToFail),
    hasOverrides: OVERRIDES.some((key) => entryOf(node, key)),
  });
  for (const file of [...job.declaredProcessFiles, ...processes.map((process) => process.file)]) {
    facts.targets.push(file);
  }
}

export const dependenciesOf = ({ includes, targets }: Facts): string[] => [...includes, ...targets];

/**
 * Whether no analysis has found anything in a file but further fragments. What a passive file means to each file that
 * includes it is cached with that includer.
 */
export const isPassive = ({ faults, processes, jobs, targets, edges, isContextSensitive }: Facts): boolean =>
  faults.length + processes.length + jobs.length + targets.length === 0 &&
  !isContextSensitive &&
  edges.every(({ state }) => state === 'ok');
