import { CannotRun } from '../../base/failure.js';
import { didYouMean, formatList } from '../../base/words.js';
import { severityResolver } from '../../findings/ignores.js';
import type { Run } from '../../workspace/run.js';
import { faultsOf } from '../../workspace/report.js';
import { indexSelection } from '../../workspace/index-selection.js';
import { chooseWorkflow } from './choose.js';
import { type DiagramOptions, type Diagram, ALL_STEPS, allBoxes } from './diagram.js';
import { buildDiagram } from './build.js';
import { toDiagramFindings } from './findings.js';

/** The diagram of `FILE` or `FILE#id`, with the findings that a check of that file reports. */
export async function diagramOfTarget(run: Run, target: string, options: DiagramOptions): Promise<Diagram> {
  // A file's own name may hold a "#".
  const hash = run.repository.locate(target).state === 'file' ? -1 : target.lastIndexOf('#');
  const [name, id] = hash < 0 ? [target] : [target.slice(0, hash), target.slice(hash + 1) || undefined];
  const indexed = await indexSelection(run, { files: [name], partial: true });
  const model = await indexed.index.modelAround([name]);
  const severityOf = severityResolver(run.settings);
  const findings = faultsOf(indexed).flatMap((fault) => toDiagramFindings(fault, severityOf(fault)));
  const diagram = buildDiagram(model.view, chooseWorkflow(model, name, id), findings, options);
  assertStepsOpened(diagram, options.open);
  return diagram;
}

function assertStepsOpened({ title, boxes }: Diagram, open: readonly string[]): void {
  const shown = allBoxes(boxes).filter((box) => box.kind === 'step');
  const openablePaths = shown.filter((step) => step.innerStepCount > 0).map(({ path }) => path);
  const unopened = open.find((path) => path !== ALL_STEPS && !openablePaths.includes(path));
  if (unopened === undefined) return;
  const isStep = shown.some(({ path }) => path === unopened);
  const problem = isStep ? `Step "${unopened}" runs no workflow that can be opened` : `There is no step "${unopened}"`;
  const hint = openablePaths.length > 0 ? `; choose from ${formatList(openablePaths)}` : '';
  throw new CannotRun(`${problem} in ${title}${(!isStep && didYouMean(unopened, openablePaths)) || hint}`);
}
