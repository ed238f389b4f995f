import { setImmediate } from 'node:timers/promises';
import {
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  type PublishDiagnosticsClientCapabilities,
  Range,
} from 'vscode-languageserver/node';
import { describeFailure } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import type { Span } from '../documents/nodes.js';
import { lineRange, positionOf } from '../documents/positions.js';
import { fullMessage } from '../output/annotations.js';
import { printable } from '../output/escape.js';
import type { Diagnoses, Diagnosis } from '../workspace/workspace.js';
import type { Project } from './project.js';

// A notice becomes a hint, which editors show faintly, just as reports collapse notices.
const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Hint,
};

/**
 * A message takes one turn of the event loop to be decoded and another to be handled, so three turns leave one to
 * spare.
 */
const TURNS_PER_MESSAGE = 3;

export interface DiagnosticOptions {
  rulesUrl: string;
  /** The optional parts of a diagnostic that the client supports. */
  supports: PublishDiagnosticsClientCapabilities;
}

interface Published {
  from: readonly Diagnosis[] | undefined;
  uri: string;
  json: string;
}

/** Publishes the diagnostics of one project, and keeps them up to date as its files change. */
export class DiagnosticPublisher {
  /** The diagnoses that were last published, by file. */
  files: Diagnoses['files'] = new Map();
  refusal: Diagnoses['refusal'];
  readonly #published = new Map<string, Published>();
  #running: Promise<void> | undefined;
  #isClosed = false;

  constructor(
    private readonly connection: Connection,
    private readonly project: Project,
    private readonly options: DiagnosticOptions,
    /** False for a file that belongs to a nested project, which publishes its own diagnostics. */
    private readonly owns: (name: string) => boolean,
  ) {}

  /** Call after each change. Changes that arrive during a check are batched into the next check. */
  refresh(): void {
    this.#running ??= this.#run();
  }

  /** Resolves when all changes so far have been published. */
  async settled(): Promise<void> {
    await this.#running;
  }

  /** Call when the results of `owns` may have changed. */
  republish(): void {
    this.#publish(this);
  }

  close(): void {
    this.#isClosed = true;
    for (const name of this.#published.keys()) this.#send(name, undefined, []);
  }

  async #run(): Promise<void> {
    const { session } = this.project;
    try {
      await this.drainMessages();
      while (!this.#isClosed) {
        const { changes, edits } = session;
        const diagnoses = await session.diagnose().catch((error: unknown) => {
          if (!this.#isClosed) this.connection.window.showErrorMessage(`reflint: ${redact(describeFailure(error))}`);
          return { files: new Map(), refusal: undefined };
        });
        await this.drainMessages();
        // Only edits in the editor make a result too stale to publish. If changes on disk did too, a program that keeps
        // writing to the folder would block all diagnostics.
        if (edits === session.edits && !this.#isClosed) this.#publish(diagnoses);
        if (changes === session.changes) return;
      }
    } finally {
      this.#running = undefined;
    }
  }

  /** Yields until the messages that have already arrived are handled, without waiting for new ones. */
  async drainMessages(): Promise<void> {
    for (let idleTurns = 0; idleTurns < TURNS_PER_MESSAGE; idleTurns++) {
      const { changes } = this.project.session;
      await setImmediate();
      if (changes !== this.project.session.changes) idleTurns = -1;
    }
  }

  #publish({ files: all, refusal }: Diagnoses): void {
    [this.files, this.refusal] = [all, refusal];
    const files = new Map([...all].filter(([name]) => this.owns(name)));
    const configError = refusal === undefined ? undefined : configErrorDiagnostic(refusal);
    for (const name of this.#published.keys()) {
      if (!files.has(name) && name !== configError?.name) this.#send(name, undefined, []);
    }
    if (configError) this.#send(configError.name, undefined, [configError.diagnostic]);
    for (const [name, diagnoses] of files) {
      const previous = this.#published.get(name);
      const isCurrent =
        previous?.from === diagnoses && previous.uri === (this.project.buffers.get(name)?.uri ?? previous.uri);
      if (isCurrent || diagnoses[0]?.fault.at.doc.remote) continue;
      this.#send(
        name,
        diagnoses,
        diagnoses.map((diagnosis) => this.diagnosticOf(diagnosis)),
      );
    }
  }

  #send(name: string, from: Published['from'], diagnostics: Diagnostic[]): void {
    const previous = this.#published.get(name);
    const version = this.options.supports.versionSupport ? this.project.buffers.get(name)?.version : undefined;
    const uri = this.project.uriOf(name);
    const json = JSON.stringify([uri, version, diagnostics]);
    if (diagnostics.length > 0) this.#published.set(name, { from, uri, json });
    else this.#published.delete(name);
    if (previous?.json === json) return;
    if (previous && previous.uri !== uri) void this.connection.sendDiagnostics({ uri: previous.uri, diagnostics: [] });
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  diagnosticOf({ fault, finding }: Diagnosis): Diagnostic {
    const { rulesUrl, supports } = this.options;
    const notes = supports.relatedInformation
      ? []
      : finding.related.map((location) => `${location.file}:${location.line}: ${location.message}`);
    const related = fault.related?.map(({ at, message }) => {
      const { uri, range } = this.project.locationOf(highlightSpan(at));
      return { location: { uri: at.doc.remote ? redact(uri) : uri, range }, message: printable(redact(message)) };
    });
    return {
      range: this.project.rangeOf(highlightSpan(fault.at)),
      severity: SEVERITIES[finding.severity],
      source: 'reflint',
      code: finding.rule,
      codeDescription: supports.codeDescriptionSupport ? { href: `${rulesUrl}#${finding.rule}` } : undefined,
      message: [fullMessage(finding), ...notes].map(printable).join('\n'),
      relatedInformation: supports.relatedInformation ? related : undefined,
    };
  }
}

/**
 * The span to underline: a block value without its trailing white space, or a syntax error up to the end of its line.
 */
function highlightSpan({ doc, start, end }: Span): Span {
  const to = start === doc.parseError?.offset ? lineRange(doc, positionOf(doc, start).line).end : end;
  return { doc, start, end: Math.max(Math.min(end, start + 1), start + doc.text.slice(start, to).trimEnd().length) };
}

function configErrorDiagnostic(refusal: string): { name: string; diagnostic: Diagnostic } {
  const [, name = '.reflint.yml', line = '1', reason = refusal] = /^(.+?):(\d+): (.*)$/s.exec(refusal) ?? [];
  const message = `${printable(redact(reason))}. Nothing is checked until this is mended`;
  const range = Range.create(Number(line) - 1, 0, Number(line), 0);
  return { name, diagnostic: { range, severity: DiagnosticSeverity.Error, source: 'reflint', message } };
}
