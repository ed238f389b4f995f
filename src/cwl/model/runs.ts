import { asText, describeType, type Document, isText, type Mapping, type Node } from '../../documents/nodes.js';
import type { Analysis } from '../../references/analysis.js';
import { isCwlFile } from '../../references/candidates.js';
import { openTarget } from '../../references/open.js';
import {
  andThen,
  type Outcome,
  prefetch,
  type Reference,
  type TargetFault,
  recordReference,
} from '../../references/reference.js';
import { followDirectives } from '../../salad/directives.js';
import { linkReference } from '../../salad/uri.js';
import { deref, entries, entry, field } from '../../salad/view.js';
import { callOfStep, withCall } from './calls.js';
import { NOT_A_PROCESS, processFinder } from './find-process.js';
import type { Process, Step } from './process.js';
import { graphOf, isProcess, readProcess } from './structure.js';

/** A reference that must lead to a process, and what to do with that process. */
export interface ProcessRequest {
  reference: Reference;
  accept: (process: Process) => void;
  /** Replaces the outcome of resolving the reference, before that outcome is recorded. */
  adjustOutcome?: ((outcome: Outcome<Mapping>) => Outcome<Mapping>) | undefined;
}

/** Reads the processes of some documents, those that `requests` name, and all that any of them runs. */
export async function readProcesses(
  analysis: Analysis,
  documents: Document[],
  requests: ProcessRequest[],
): Promise<Process[]> {
  const processes = new Map<Node, Process>();
  const unfollowed: Process[] = [];
  const processIn = processFinder(analysis);
  const register = (node: Mapping, parent?: Process): Process => {
    const cached = processes.get(node);
    if (cached) return cached;
    const process = readProcess(analysis, node, parent);
    processes.set(node, process);
    analysis.documents.add(node.doc);
    unfollowed.push(process);
    return process;
  };

  for (const doc of documents) {
    for (const node of graphOf(analysis, doc)?.members ?? [deref(analysis, doc.root)]) {
      if (node?.kind === 'map' && isProcess(analysis, node) && isCwl(analysis, node)) register(node);
    }
  }
  for (let batch = [...requests]; batch.length + unfollowed.length > 0; batch = []) {
    // Inline processes join the list as it is read.
    for (const { steps } of unfollowed) for (const step of steps) batch.push(...followRun(analysis, step, register));
    unfollowed.length = 0;
    await prefetch(
      analysis,
      batch.map(({ reference }) => reference),
      'content',
    );
    const opened = batch.map((request) => ({ ...request, target: openTarget(analysis, request.reference) }));
    await followDirectives(analysis);
    for (const { reference, accept, adjustOutcome, target } of opened) {
      const outcome = andThen(target, (doc) => processIn(doc, reference));
      recordReference(analysis, reference, adjustOutcome?.(outcome) ?? outcome, { to: outcome.found });
      if (outcome.found) accept(register(outcome.found));
    }
  }
  return [...processes.values()];
}

/** Whether a node is known to be CWL, since other formats have a `class: Workflow` too. */
function isCwl(analysis: Analysis, node: Mapping): boolean {
  return isCwlFile(node.doc.name) || [node, node.doc.root].some((owner) => entry(analysis, owner, 'cwlVersion'));
}

function followRun(
  analysis: Analysis,
  step: Step,
  register: (node: Mapping, parent: Process) => Process,
): ProcessRequest[] {
  const accept = (process: Process): void => {
    step.run = process;
    process.callers.push(step);
  };
  const subject = `Step "${step.name}" runs`;
  const written = entry(analysis, step.node, 'run')?.value;
  const run = deref(analysis, written);
  if (!written || !run) return [];
  if (isText(run)) {
    const reference = withCall(analysis, linkReference(analysis, 'run', run, subject), () => callOfStep(step));
    return [{ ...withUrlBaseFault(analysis, step, reference), accept }];
  }
  if (run.kind === 'map' && isProcess(analysis, run)) accept(register(run, step.workflow));
  else if (written !== run && entries(analysis, run).complete && run.kind === 'map') {
    const at = entry(analysis, written, '$import')?.value ?? written;
    const message = `${subject} ${run.doc.name}, which ${NOT_A_PROCESS}`;
    analysis.faults.push({ rule: 'invalid-target', at, target: run.doc.name, message });
  } else if (written.kind !== 'map') {
    const message = `The run of step "${step.name}" must be a path or a process, not ${describeType(written)}`;
    analysis.faults.push({ rule: 'invalid-reference', at: written, message });
  }
  return [];
}

/**
 * Adds a fault to a relative `run` if the workflow's `id` is a URL. That URL becomes the base of relative references,
 * so runners look on the web, not beside the file.
 */
function withUrlBaseFault(analysis: Analysis, step: Step, reference: Reference): Omit<ProcessRequest, 'accept'> {
  const { address, at } = reference;
  if (address.kind !== 'local' || address.route !== 'relative' || address.path === '') return { reference };
  const id = [step.workflow.node, at.doc.root]
    .map((owner) => (owner?.doc === at.doc ? asText(field(analysis, owner, 'id')) : undefined))
    .find((text) => text && /^https?:\/\//i.test(text.value));
  if (!id) return { reference };
  const description = `runners will seek beside ${id.value}, since that URL is the workflow's id; use a plain name as the id`;
  const fault: TargetFault = {
    rule: 'not-portable',
    description,
    related: [{ at: id, message: 'this id moves the base' }],
  };
  return { reference, adjustOutcome: ({ found }) => ({ found, fault }) };
}
