import { setImmediate } from 'node:timers/promises';
import {
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  type PublishDiagnosticsClientCapabilities,
  Range,
} from 'vscode-languageserver/node';
import { explain } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import type { Span } from '../documents/nodes.js';
import { lineRange, positionOf } from '../documents/positions.js';
import { fullMessage } from '../output/annotations.js';
import { printable } from '../output/escape.js';
import type { Diagnoses, Diagnosis } from '../workspace/workspace.js';
import type { Project } from './project.js';

// A report folds notices away, and a hint is what an editor folds away.
const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Hint,
};

/** A message takes a turn of the event loop to be decoded, and another to be handled. */
const TURNS_PER_MESSAGE = 3;

export interface DiagnosticOptions {
  rulesUrl: string;
  /** Which optional parts of a diagnostic the client takes. */
  supports: PublishDiagnosticsClientCapabilities;
}

interface Shown {
  from: readonly Diagnosis[] | undefined;
  uri: string;
  json: string;
}

/** Keeps what a client shows of one project in step with its files. */
export class Publisher {
  /** What is wrong, as last published. */
  files: Diagnoses['files'] = new Map();
  refusal: Diagnoses['refusal'];
  readonly #shown = new Map<string, Shown>();
  #running: Promise<void> | undefined;
  #isClosed = false;

  constructor(
    private readonly connection: Connection,
    private readonly project: Project,
    private readonly options: DiagnosticOptions,
    /** False for a file that another project, inside this one, speaks for. */
    private readonly owns: (name: string) => boolean,
  ) {}

  /** Call after each change. Those that come while one is being worked out are taken together. */
  refresh(): void {
    this.#running ??= this.#run();
  }

  /** Resolves when all changes so far have been published. */
  async settled(): Promise<void> {
    await this.#running;
  }

  /** Call when `owns` may give other answers. */
  republish(): void {
    this.#publish(this);
  }

  close(): void {
    this.#isClosed = true;
    for (const name of this.#shown.keys()) this.#show(name, undefined, []);
  }

  async #run(): Promise<void> {
    const { session } = this.project;
    try {
      await this.caughtUp();
      while (!this.#isClosed) {
        const { changes, edits } = session;
        const diagnoses = await session.diagnose().catch((error: unknown) => {
          if (!this.#isClosed) this.connection.window.showErrorMessage(`reflint: ${redact(explain(error))}`);
          return { files: new Map(), refusal: undefined };
        });
        await this.caughtUp();
        // A run that keeps writing to the folder must not keep everything from being shown.
        if (edits === session.edits && !this.#isClosed) this.#publish(diagnoses);
        if (changes === session.changes) return;
      }
    } finally {
      this.#running = undefined;
    }
  }

  /** Lets in the keystrokes that have arrived already, and waits for no others. */
  async caughtUp(): Promise<void> {
    for (let quiet = 0; quiet < TURNS_PER_MESSAGE; quiet++) {
      const { changes } = this.project.session;
      await setImmediate();
      if (changes !== this.project.session.changes) quiet = -1;
    }
  }

  #publish({ files: all, refusal }: Diagnoses): void {
    [this.files, this.refusal] = [all, refusal];
    const files = new Map([...all].filter(([name]) => this.owns(name)));
    const refused = refusal === undefined ? undefined : refusalAsDiagnostic(refusal);
    for (const name of this.#shown.keys()) {
      if (!files.has(name) && name !== refused?.name) this.#show(name, undefined, []);
    }
    if (refused) this.#show(refused.name, undefined, [refused.diagnostic]);
    for (const [name, diagnoses] of files) {
      const shown = this.#shown.get(name);
      const isShown = shown?.from === diagnoses && shown.uri === (this.project.buffers.get(name)?.uri ?? shown.uri);
      if (isShown || diagnoses[0]?.fault.at.doc.remote) continue;
      this.#show(
        name,
        diagnoses,
        diagnoses.map((diagnosis) => this.diagnosticOf(diagnosis)),
      );
    }
  }

  #show(name: string, from: Shown['from'], diagnostics: Diagnostic[]): void {
    const shown = this.#shown.get(name);
    const version = this.options.supports.versionSupport ? this.project.buffers.get(name)?.version : undefined;
    const uri = this.project.uriOf(name);
    const json = JSON.stringify([uri, version, diagnostics]);
    if (diagnostics.length > 0) this.#shown.set(name, { from, uri, json });
    else this.#shown.delete(name);
    if (shown?.json === json) return;
    if (shown && shown.uri !== uri) void this.connection.sendDiagnostics({ uri: shown.uri, diagnostics: [] });
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  diagnosticOf({ fault, finding }: Diagnosis): Diagnostic {
    const { rulesUrl, supports } = this.options;
    const notes = supports.relatedInformation
      ? []
      : finding.related.map((one) => `${one.file}:${one.line}: ${one.message}`);
    const related = fault.related?.map(({ at, message }) => {
      const { uri, range } = this.project.locationOf(marked(at));
      return { location: { uri: at.doc.remote ? redact(uri) : uri, range }, message: printable(redact(message)) };
    });
    return {
      range: this.project.rangeOf(marked(fault.at)),
      severity: SEVERITIES[finding.severity],
      source: 'reflint',
      code: finding.rule,
      codeDescription: supports.codeDescriptionSupport ? { href: `${rulesUrl}#${finding.rule}` } : undefined,
      message: [fullMessage(finding), ...notes].map(printable).join('\n'),
      relatedInformation: supports.relatedInformation ? related : undefined,
    };
  }
}

/** A block value ends after its last line break, and a syntax error is one character. Neither is what an eye needs. */
function marked({ doc, start, end }: Span): Span {
  const to = start === doc.parseError?.offset ? lineRange(doc, positionOf(doc, start).line).end : end;
  return { doc, start, end: Math.max(Math.min(end, start + 1), start + doc.text.slice(start, to).trimEnd().length) };
}

function refusalAsDiagnostic(refusal: string): { name: string; diagnostic: Diagnostic } {
  const [, name = '.reflint.yml', line = '1', why = refusal] = /^(.+?):(\d+): (.*)$/s.exec(refusal) ?? [];
  const message = `${printable(redact(why))}. Nothing is checked until this is mended`;
  const range = Range.create(Number(line) - 1, 0, Number(line), 0);
  return { name, diagnostic: { range, severity: DiagnosticSeverity.Error, source: 'reflint', message } };
}
