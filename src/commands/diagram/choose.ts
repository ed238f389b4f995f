import { sole } from '../../base/collections.js';
import { CannotRun } from '../../base/failure.js';
import { didYouMean, formatList } from '../../base/words.js';
import type { Model } from '../../cwl/model/model.js';
import { labelOf, type Process } from '../../cwl/model/process.js';
import { graphOf } from '../../cwl/model/structure.js';
import type { Document, Node } from '../../documents/nodes.js';
import { fileAndLine } from '../../documents/positions.js';
import { startAnalysis } from '../../references/analysis.js';
import { faultForPath } from '../../references/locate.js';
import { parseErrorOf, readText } from '../../references/open.js';
import { deref } from '../../salad/view.js';

const documentsNamed = ({ view }: Model, name: string): Document[] => view.queue.filter((doc) => doc.name === name);

/** The root process of a file, or the members of its `$graph`, in document order. */
function topLevelProcesses(model: Model, name: string): Process[] {
  const { view } = model;
  const topLevelNodes = new Set<Node | undefined>(
    documentsNamed(model, name).flatMap((doc) => graphOf(view, doc)?.members ?? [deref(view, doc.root)]),
  );
  return model.processes.filter(({ node }) => topLevelNodes.has(node)).sort((a, b) => a.node.start - b.node.start);
}

const isWorkflow = (process: Process): boolean => process.class === 'Workflow';

/** The ids by which the workflows of a file can be chosen. */
export const workflowIds = (model: Model, name: string): string[] =>
  topLevelProcesses(model, name)
    .filter(isWorkflow)
    .flatMap(({ id }) => id ?? []);

/**
 * Selects the workflow with the given id. Without an id: the file's only process, else `main`, else its only workflow.
 */
export function chooseWorkflow(model: Model, name: string, id: string | undefined): Process {
  const processes = topLevelProcesses(model, name);
  if (processes.length === 0) throw new CannotRun(explainNoProcess(model, name));
  const findById = (processId: string): Process | undefined => processes.find((process) => process.id === processId);
  const chosen =
    id === undefined ? (sole(processes) ?? findById('main') ?? sole(processes.filter(isWorkflow))) : findById(id);

  const ids = workflowIds(model, name);
  const hint = ids.length > 0 ? `; choose one of ${formatList(ids.map((workflowId) => `${name}#${workflowId}`))}` : '';
  if (!chosen && id !== undefined) throw new CannotRun(`${name} has no process "${id}"${didYouMean(id, ids) || hint}`);
  if (!chosen) {
    throw new CannotRun(`${name} holds ${hint ? 'several workflows and no "main"' : 'no workflow'}${hint}`);
  }
  if (!isWorkflow(chosen)) {
    throw new CannotRun(`${labelOf(chosen)} has no steps to draw: its class is ${chosen.class}, not Workflow${hint}`);
  }
  if (chosen.dialect === 'draft') {
    throw new CannotRun(`${labelOf(chosen)} is in a draft of CWL; only v1.0 and later can be drawn`);
  }
  return chosen;
}

function explainNoProcess(model: Model, name: string): string {
  const resolution = model.view.repository.locate(name);
  if (!('real' in resolution)) return `${name} ${faultForPath(resolution, model.view).description}`;
  if (resolution.state !== 'file') return `${name || '.'} is not a file`;
  const { fault } = readText(startAnalysis(model.view), resolution.real);
  if (fault) return `${name} ${fault.description}`;
  for (const doc of documentsNamed(model, name)) {
    const error = parseErrorOf(doc);
    if (error && !doc.root) return `${fileAndLine(doc, error.offset)}: the file ${error.description}`;
  }
  return `${name} has no steps to draw: it is not a CWL document with "class: Workflow"`;
}
