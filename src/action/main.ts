import { appendFileSync, lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { endGroup, error, info, setOutput, startGroup, warning } from '@actions/core';
import { CannotRun, systemErrorCause, describeFailure } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { formatCount } from '../base/words.js';
import { affected, type ComparisonBase } from '../commands/affected/affected.js';
import { check, type CheckOutcome } from '../commands/check.js';
import { type Finding, bySeverityAscending } from '../findings/finding.js';
import { countExisting, fails, quietReport, type Report } from '../findings/report.js';
import { affectedAsSummary } from '../output/affected.js';
import { printable, urlPath } from '../output/escape.js';
import { describeUnavailableFiles } from '../output/unavailable-files.js';
import { formatSarif } from '../output/sarif.js';
import { formatSummary } from '../output/summary.js';
import { formatFinding, formatTotals } from '../output/text.js';
import { configure } from '../settings/configure.js';
import { commitOf, prefixInCheckout } from '../sources/git.js';
import { grantGitAccess } from '../sources/git-environment.js';
import { joinName, leavesRoot } from '../sources/paths.js';
import { realFolder } from '../sources/working-tree.js';
import { type Run, withRun } from '../workspace/run.js';
import { annotate } from './annotate.js';
import { type Base, chooseBase, fallbackBase } from './base.js';
import { type Checkout, requirePullRequestCheckout } from './checkout.js';
import { type Event, readEvent } from './event.js';
import { type ActionInputs, readInputs } from './inputs.js';
import { type Matrix, matrixOf, MATRIX_TOO_LARGE_NOTE } from './matrix.js';

export async function main(sandboxFile: URL): Promise<void> {
  try {
    process.exitCode = (await run(readInputs(), sandboxFile)) ? 1 : 0;
  } catch (failure) {
    error(printable(redact(describeFailure(failure))), { title: 'reflint could not run' });
    process.exitCode = 2;
  }
}

/** Returns whether the check failed. */
async function run(inputs: ActionInputs, sandboxFile: URL): Promise<boolean> {
  const { token, folder } = inputs;
  const event = readEvent();
  const credentials = token === undefined ? undefined : { serverUrl: event.serverUrl, token };
  grantGitAccess({ workspace: realFolder(folder, 'the workspace'), credentials });
  const setup = await configure(inputs.options, folder);
  const checkout: Checkout = { root: setup.repository.root, event, token };
  requirePullRequestCheckout(checkout);
  const base = chooseBase(inputs, checkout);
  const {
    report: fullReport,
    baseWarning,
    affectedResult,
  } = await withRun(setup, { sandboxFile }, async (activeRun) => {
    // With `scope: all` the base still determines what is affected, so a warning about the chosen commit still applies.
    const baseWithoutCommit = { warning: base.commit === undefined ? undefined : base.warning };
    const checked = await checkChange(activeRun, inputs.scope === 'all' ? baseWithoutCommit : base, event);
    return { ...checked, affectedResult: await affected(activeRun, setup, comparisonOf(base), checked.indexed) };
  });
  const report = inputs.options.quiet ? quietReport(fullReport, setup.settings.failOn) : fullReport;
  const failed = fails(report.summary, setup.settings.failOn);
  const prefix = prefixInCheckout(checkout.root);

  log(report);
  if (baseWarning) warning(printable(baseWarning), { title: 'reflint' });
  const verbose = inputs.options.verbose ?? false;
  const overflowNote = await annotate(report, { checkout, prefix, verbose, failed, warningsUsed: baseWarning ? 1 : 0 });
  if (overflowNote) info(overflowNote);
  info(formatTotals(report));

  const notes = [baseWarning, overflowNote].filter((note) => note !== undefined);
  const matrix = matrixOf(affectedResult);
  if (!matrix.json) info(MATRIX_TOO_LARGE_NOTE);
  const affectedSection = affectedAsSummary(affectedResult, matrix.json ? undefined : MATRIX_TOO_LARGE_NOTE);
  const maxBytes = LIMITS.summaryBytes - Buffer.byteLength(affectedSection);
  writeSummary(
    formatSummary(report, { failed, notes, linkTo: createLinker(checkout, prefix), maxBytes }) + affectedSection,
  );
  setOutputs(report, matrix);
  if (inputs.sarifFile) writeSarif(inputs.sarifFile, inputs.folder, formatSarif(report, prefix));
  return failed;
}

/** Checks against the base commit, or checks everything if git cannot supply the base. */
async function checkChange(
  run: Run,
  base: Base,
  event: Event,
): Promise<CheckOutcome & { baseWarning: string | undefined }> {
  try {
    const checked = await check(run, base.commit);
    return {
      ...checked,
      baseWarning: [base.warning, describeUnavailableFiles(checked.unavailable)].filter(Boolean).join(' ') || undefined,
    };
  } catch (failure) {
    // A partial clone may have the base commit and still fail to fetch its files.
    const { warning: baseWarning } = fallbackBase(failure, event);
    return { ...(await check(run)), baseWarning };
  }
}

function comparisonOf({ commit, failure }: Base): ComparisonBase {
  if (commit !== undefined) return { commit };
  return {
    reason: failure
      ? `The base commit could not be had: ${failure}`
      : 'This event has no base; the input since can name one.',
  };
}

/** Logs every finding, whether or not it is annotated. Errors come last, since GitHub opens a log at its end. */
function log({ findings, base }: Report): void {
  const print = (group: Finding[]): void => {
    for (const finding of bySeverityAscending(group)) info(formatFinding(finding, false));
  };
  const printGroup = (title: string, group: Finding[]): void => {
    if (group.length === 0) return;
    startGroup(`${formatCount(group.length, 'finding')} ${title}`);
    print(group);
    endGroup();
  };
  printGroup('from before this change', base?.existing ?? []);
  printGroup(
    'that could not be decided',
    findings.filter(({ severity }) => severity === 'notice'),
  );
  print(findings.filter(({ severity }) => severity !== 'notice'));
}

/** Links point to the commit that was checked, since the findings' line numbers refer to that commit. */
function createLinker({ root, event }: Checkout, prefix: string): (finding: Finding) => string | undefined {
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
    info(`The job summary could not be written: ${systemErrorCause(failure)}`);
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
    // The pull request may have added a symlink in the path, to redirect this write.
    for (let ancestor = dirname(path); ancestor.startsWith(resolve(folder) + sep); ancestor = dirname(ancestor)) {
      if (lstatSync(ancestor, { throwIfNoEntry: false })?.isSymbolicLink()) {
        throw new Error('a folder on its way is a link');
      }
    }
    mkdirSync(dirname(path), { recursive: true });
    rmSync(path, { force: true });
    writeFileSync(path, sarif, { flag: 'wx' });
  } catch (failure) {
    throw new CannotRun(`Cannot write sarif-file ${name}: ${systemErrorCause(failure)}`);
  }
  setOutput('sarif-file', name);
}
