import { CannotRun, describeFailure } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import { VERSION } from '../base/version.js';
import type { ComparisonBase } from '../commands/affected/affected.js';
import { check } from '../commands/check.js';
import { graph } from '../commands/graph.js';
import { resolve } from '../commands/resolve.js';
import { fails, quietReport } from '../findings/report.js';
import { formatGithub } from '../output/annotations.js';
import { documentAsJson, documentAsYaml } from '../output/document.js';
import { printable } from '../output/escape.js';
import { describeUnavailableFiles } from '../output/unavailable-files.js';
import { graphAsJson, graphAsMermaid, graphAsTree } from '../output/graph.js';
import { formatJson } from '../output/json.js';
import { formatFinding, formatText } from '../output/text.js';
import { configure, type ConfiguredProject } from '../settings/configure.js';
import { parseChoice } from '../settings/options.js';
import { baseCommit } from '../sources/changes.js';
import { GitFailed, prefixInCheckout } from '../sources/git.js';
import { type Run, withRun } from '../workspace/run.js';
import { type Flags, helpText, parseArguments } from './arguments.js';
import { type CliResult, progressLine, wantsColour, write } from './terminal.js';

export async function main(sandboxFile: URL): Promise<void> {
  try {
    const { status, stdout = '', stderr = '' } = await runCommand(process.argv.slice(2), sandboxFile);
    await write(process.stderr, stderr);
    await write(process.stdout, stdout);
    process.exitCode = status;
  } catch (error) {
    process.exitCode = 2;
    await write(process.stderr, stderrLine(describeFailure(error)));
  }
  // Exit explicitly, since an abandoned DNS lookup would keep the process alive. All output has been flushed.
  process.exit();
}

/** Runs a command line and returns its output, without printing or exiting. `cwd` defaults to the working folder. */
export function runCommand(args: string[], sandboxFile: URL, cwd?: string): Promise<CliResult> {
  return dispatch(args, sandboxFile, cwd).catch((error: unknown) => ({
    status: 2,
    stderr: stderrLine(describeFailure(error)),
  }));
}

async function dispatch(args: string[], sandboxFile: URL, cwd: string | undefined): Promise<CliResult> {
  const { command, operands, flags } = parseArguments(args);
  if (flags.help) return { status: 0, stdout: helpText() };
  if (flags.version) return { status: 0, stdout: `${VERSION}\n` };
  if (flags.lsp) return (await import('../lsp/main.js')).serve(flags, { sandboxFile });
  if (command === 'resolve' && operands.length !== 1) throw new CannotRun('resolve takes one FILE');
  if (flags.steps && operands.length !== 1) throw new CannotRun('graph --steps takes one FILE');
  if (command === 'graph' && operands.length > 1) throw new CannotRun('graph takes one FILE at most');
  if (command === 'affected' && flags.since === undefined) throw new CannotRun('affected needs --since REV');

  const paths = (command === 'check' || command === 'affected') && operands.length > 0 ? operands : undefined;
  const setup = await configure({ ...flags, paths }, cwd ?? process.cwd());
  const [file] = operands.map(setup.nameOf);
  return withRun(setup, { sandboxFile, onProgress: progressLine(process.stderr) }, async (run) => {
    if (flags.steps) return (await import('./steps.js')).stepsCommand(run, file ?? '', flags, sandboxFile);
    if (command === 'resolve') return resolveCommand(run, file ?? '', flags);
    if (command === 'affected') return affectedCommand(run, setup, flags);
    return command === 'graph' ? graphCommand(run, file, flags) : checkCommand(run, flags);
  });
}

const stderrLine = (text: string | undefined): string => (text ? `reflint: ${printable(redact(text))}\n` : '');

async function checkCommand(
  run: Run,
  { format, since, quiet, verbose = false, fix: shouldFix }: Flags,
): Promise<CliResult> {
  const outputFormat = parseChoice('format', format, ['text', 'json', 'github', 'sarif']) ?? 'text';
  const { root } = run.repository;
  const base = since === undefined ? undefined : baseCommit(root, since);
  // Fixing and SARIF need node:crypto, which takes long to load.
  const { report: fullReport, unavailable } = await (shouldFix ? (await import('../commands/fix.js')).fix : check)(
    run,
    base,
  );
  const report = quiet ? quietReport(fullReport, run.settings.failOn) : fullReport;
  const printers = {
    text: () => formatText(report, { verbose, colour: wantsColour(process.stdout) }),
    json: () => formatJson(report),
    github: () => formatGithub(report, prefixInCheckout(root), verbose, root),
    sarif: async () => (await import('../output/sarif.js')).formatSarif(report, prefixInCheckout(root)),
  };
  return {
    status: fails(report.summary, run.settings.failOn) ? 1 : 0,
    stdout: await printers[outputFormat](),
    stderr: stderrLine(unavailable && describeUnavailableFiles(unavailable)),
  };
}

async function resolveCommand(run: Run, file: string, { format }: Flags): Promise<CliResult> {
  const print = parseChoice('format', format, ['json', 'yaml']) === 'yaml' ? documentAsYaml : documentAsJson;
  const { root, findings } = await resolve(run, file);
  const stderr = findings.map((finding) => `${formatFinding(finding, wantsColour(process.stderr))}\n`).join('');
  return root
    ? { status: 0, stdout: print(root), stderr }
    : { status: 1, stderr: `${stderr}reflint: ${printable(file)} could not be resolved\n` };
}

async function graphCommand(
  run: Run,
  file: string | undefined,
  { format, reverse = false }: Flags,
): Promise<CliResult> {
  const printers = { tree: graphAsTree, json: graphAsJson, mermaid: graphAsMermaid };
  const print = printers[parseChoice('format', format, ['tree', 'json', 'mermaid']) ?? 'tree'];
  return { status: 0, stdout: print(await graph(run, file, reverse)) };
}

async function affectedCommand(run: Run, setup: ConfiguredProject, { format, since = '' }: Flags): Promise<CliResult> {
  const outputFormat = parseChoice('format', format, ['text', 'json']);
  const { affected } = await import('../commands/affected/affected.js');
  const { affectedAsJson, affectedAsText } = await import('../output/affected.js');
  const result = await affected(run, setup, comparisonWith(run.repository.root, since));
  const stderr = 'reason' in result.comparison ? stderrLine(`Everything is affected. ${result.comparison.reason}`) : '';
  return { status: 0, stdout: (outputFormat === 'json' ? affectedAsJson : affectedAsText)(result), stderr };
}

function comparisonWith(root: string, revision: string): ComparisonBase {
  try {
    return { commit: baseCommit(root, revision) };
  } catch (error) {
    if (error instanceof GitFailed) return { reason: error.message };
    throw error;
  }
}
