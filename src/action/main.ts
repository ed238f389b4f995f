import { appendFileSync, lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { endGroup, error, info, setOutput, startGroup, warning } from '@actions/core';
import { CannotRun, causeOf, explain } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { counted } from '../base/words.js';
import { affected, type Comparison } from '../commands/affected/affected.js';
import { check, type Checked } from '../commands/check.js';
import { type Finding, worstLast } from '../findings/finding.js';
import { countExisting, fails, quietReport, type Report } from '../findings/report.js';
import { affectedAsSummary } from '../output/affected.js';
import { printable, urlPath } from '../output/escape.js';
import { describeGaps } from '../output/gaps.js';
import { formatSarif } from '../output/sarif.js';
import { formatSummary } from '../output/summary.js';
import { formatFinding, tally } from '../output/text.js';
import { configure } from '../settings/configure.js';
import { commitOf, prefixInCheckout } from '../sources/git.js';
import { grantAccess } from '../sources/git-environment.js';
import { joinName, leavesRoot } from '../sources/paths.js';
import { realFolder } from '../sources/working-tree.js';
import { type Run, withRun } from '../workspace/run.js';
import { annotate } from './annotate.js';
import { type Base, chooseBase, withoutBase } from './base.js';
import { type Checkout, requireChange } from './checkout.js';
import { type Event, readEvent } from './event.js';
import { type ActionInputs, readInputs } from './inputs.js';
import { type Matrix, matrixOf, TOO_LARGE } from './matrix.js';

export async function main(sandboxFile: URL): Promise<void> {
  try {
    process.exitCode = (await run(readInputs(), sandboxFile)) ? 1 : 0;
  } catch (failure) {
    error(printable(redact(explain(failure))), { title: 'reflint could not run' });
    process.exitCode = 2;
  }
}

/** Returns whether the check failed. */
async function run(inputs: ActionInputs, sandboxFile: URL): Promise<boolean> {
  const { token, folder } = inputs;
  const event = readEvent();
  const credentials = token === undefined ? undefined : { serverUrl: event.serverUrl, token };
  grantAccess({ workspace: realFolder(folder, 'the workspace'), credentials });
  const setup = await configure(inputs.options, folder);
  const checkout: Checkout = { root: setup.repository.root, event, token };
  requireChange(checkout);
  const base = chooseBase(inputs, checkout);
  const {
    report: whole,
    caveat,
    reached,
  } = await withRun(setup, { sandboxFile }, async (opened) => {
    // A poor choice of base still narrows what is affected, whatever the scope.
    const unused = { warning: base.commit === undefined ? undefined : base.warning };
    const checked = await checkChange(opened, inputs.scope === 'all' ? unused : base, event);
    return { ...checked, reached: await affected(opened, setup, comparisonOf(base), checked.surveyed) };
  });
  const report = inputs.options.quiet ? quietReport(whole, setup.settings.failOn) : whole;
  const failed = fails(report.summary, setup.settings.failOn);
  const prefix = prefixInCheckout(checkout.root);

  log(report);
  if (caveat) warning(printable(caveat), { title: 'reflint' });
  const verbose = inputs.options.verbose ?? false;
  const overflow = await annotate(report, { checkout, prefix, verbose, failed, warningsUsed: caveat ? 1 : 0 });
  if (overflow) info(overflow);
  info(tally(report));

  const notes = [caveat, overflow].filter((note) => note !== undefined);
  const matrix = matrixOf(reached);
  if (!matrix.json) info(TOO_LARGE);
  const closing = affectedAsSummary(reached, matrix.json ? undefined : TOO_LARGE);
  const mostBytes = LIMITS.summaryBytes - Buffer.byteLength(closing);
  writeSummary(formatSummary(report, { failed, notes, linkTo: linker(checkout, prefix), mostBytes }) + closing);
  setOutputs(report, matrix);
  if (inputs.sarifFile) writeSarif(inputs.sarifFile, inputs.folder, formatSarif(report, prefix));
  return failed;
}

/** `caveat` is what the user should know about the comparison. */
async function checkChange(run: Run, base: Base, event: Event): Promise<Checked & { caveat: string | undefined }> {
  try {
    const checked = await check(run, base.commit);
    return { ...checked, caveat: [base.warning, describeGaps(checked.gaps)].filter(Boolean).join(' ') || undefined };
  } catch (failure) {
    // A partial clone has the commit, and may yet fail to fetch its files.
    const { warning: caveat } = withoutBase(failure, event);
    return { ...(await check(run)), caveat };
  }
}

function comparisonOf({ commit, failure }: Base): Comparison {
  if (commit !== undefined) return { commit };
  return {
    why: failure
      ? `The base commit could not be had: ${failure}`
      : 'This event has no base; the input since can name one.',
  };
}

/** Every finding goes to the log, whatever becomes of the annotations. Errors come last, where GitHub opens a log. */
function log({ findings, base }: Report): void {
  const print = (some: Finding[]): void => {
    for (const finding of worstLast(some)) info(formatFinding(finding, false));
  };
  const fold = (title: string, some: Finding[]): void => {
    if (some.length === 0) return;
    startGroup(`${counted(some.length, 'finding')} ${title}`);
    print(some);
    endGroup();
  };
  fold('from before this change', base?.existing ?? []);
  fold(
    'that could not be decided',
    findings.filter(({ severity }) => severity === 'notice'),
  );
  print(findings.filter(({ severity }) => severity !== 'notice'));
}

/** Links go to the commit that was checked, whose line numbers are the findings' own. */
function linker({ root, event }: Checkout, prefix: string): (finding: Finding) => string | undefined {
  const commit = commitOf(root, 'HEAD') ?? process.env.GITHUB_SHA;
  return ({ file, line }) => {
    const path = joinName(prefix, file);
    if (!event.repository || !commit || leavesRoot(path)) return undefined;
    return `${event.serverUrl}/${event.repository}/blob/${commit}/${urlPath(path)}#L${line}`;
  };
}

function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, markdown);
  } catch (failure) {
    info(`The job summary could not be written: ${causeOf(failure)}`);
  }
}

function setOutputs(report: Report, matrix: Matrix): void {
  const { errors, warnings, unchecked, documents, references } = report.summary;
  const outputs = { errors, warnings, unchecked, existing: countExisting(report), documents, references };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  setOutput('affected-count', matrix.count);
  if (matrix.json) setOutput('affected-matrix', matrix.json);
}

function writeSarif(name: string, folder: string, sarif: string): void {
  const path = resolve(folder, name);
  try {
    // The pull request may have put a link on the way, to make this write land somewhere else.
    for (let step = dirname(path); step.startsWith(resolve(folder) + sep); step = dirname(step)) {
      if (lstatSync(step, { throwIfNoEntry: false })?.isSymbolicLink()) {
        throw new Error('a folder on its way is a link');
      }
    }
    mkdirSync(dirname(path), { recursive: true });
    rmSync(path, { force: true });
    writeFileSync(path, sarif, { flag: 'wx' });
  } catch (failure) {
    throw new CannotRun(`Cannot write sarif-file ${name}: ${causeOf(failure)}`);
  }
  setOutput('sarif-file', name);
}
