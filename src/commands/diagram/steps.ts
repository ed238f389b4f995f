import { CannotRun } from '../../base/failure.js';
import { didYouMean, listed } from '../../base/words.js';
import { severityUnder } from '../../findings/ignores.js';
import type { Run } from '../../workspace/run.js';
import { faultsOf } from '../../workspace/report.js';
import { survey } from '../../workspace/survey.js';
import { chooseWorkflow } from './choose.js';
import { type Choices, type Diagram, EVERY_STEP, everyBox } from './diagram.js';
import { draw } from './draw.js';
import { toMarks } from './marks.js';

/** The picture of `FILE` or `FILE#id`, with what a check of that file would find. */
export async function steps(run: Run, target: string, choices: Choices): Promise<Diagram> {
  // A file's own name may hold a "#".
  const hash = run.repository.locate(target).state === 'file' ? -1 : target.lastIndexOf('#');
  const [name, id] = hash < 0 ? [target] : [target.slice(0, hash), target.slice(hash + 1) || undefined];
  const surveyed = await survey(run, { files: [name], partial: true });
  const model = await surveyed.index.modelAround([name]);
  const severityOf = severityUnder(run.settings);
  const marks = faultsOf(surveyed).flatMap((fault) => toMarks(fault, severityOf(fault)));
  const diagram = draw(model.view, chooseWorkflow(model, name, id), marks, choices);
  refuseUnopened(diagram, choices.open);
  return diagram;
}

function refuseUnopened({ title, boxes }: Diagram, open: readonly string[]): void {
  const shown = everyBox(boxes).filter((box) => box.kind === 'step');
  const paths = shown.filter((step) => step.steps > 0).map(({ path }) => path);
  const unopened = open.find((path) => path !== EVERY_STEP && !paths.includes(path));
  if (unopened === undefined) return;
  const isStep = shown.some(({ path }) => path === unopened);
  const problem = isStep ? `Step "${unopened}" runs no workflow that can be opened` : `There is no step "${unopened}"`;
  const offer = paths.length > 0 ? `; choose from ${listed(paths)}` : '';
  throw new CannotRun(`${problem} in ${title}${(!isStep && didYouMean(unopened, paths)) || offer}`);
}
