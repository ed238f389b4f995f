import { append } from '../base/collections.js';
import type { Model } from '../cwl/model/model.js';
import { decode } from '../documents/encoding.js';
import { pointAt, type Span } from '../documents/nodes.js';
import { plainTextDocument } from '../documents/parse.js';
import { isCwlFile } from '../references/candidates.js';
import { parseErrorOf } from '../references/open.js';
import { isWithin } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import type { Diagnoses, Diagnosis, Workspace } from '../workspace/workspace.js';
import { withoutBrokenLines } from './error-recovery.js';

interface OpenFile {
  text: string;
  /** The last text that parsed, or else the text that was on disk when the file was opened. */
  lastValidText: string;
}

/**
 * The editor's view of a workspace. While an open file does not parse, that file shows its syntax error, and every
 * other file is checked against its last valid text.
 */
export class Session {
  readonly #open = new Map<string, OpenFile>();
  /**
   * The open files that equal their saved text. The workspace is not told of them, so opening a file costs no analysis.
   */
  readonly #unmodified = new Set<string>();
  #unparsable = new Set<string>();
  /** The diagnoses for the last valid texts, cached for as long as only unparsable files change. */
  #lastValidDiagnoses: Diagnoses | undefined;
  #changes = 0;
  #edits = 0;

  constructor(private readonly workspace: Workspace) {}

  get repository(): Repository {
    return this.workspace.repository;
  }

  /** A counter that increases whenever a result may have become outdated. */
  get changes(): number {
    return this.#changes;
  }

  /** A counter that increases whenever a file is opened, edited or closed. */
  get edits(): number {
    return this.#edits;
  }

  /** The open files that did not parse when they were last diagnosed. */
  get unparsableFiles(): ReadonlySet<string> {
    return this.#unparsable;
  }

  /** The current text of a file, if it can be read. */
  textOf(name: string): string | undefined {
    const { repository } = this;
    const place = repository.locate(name);
    const content = place.state === 'file' ? repository.read(place.real) : undefined;
    return content?.state === 'read' ? decode(content.bytes).text : undefined;
  }

  setText(name: string, text: string): void {
    const previous = this.#open.get(name);
    const lastValidText = previous?.lastValidText ?? this.textOf(name);
    this.#open.set(name, { text, lastValidText: lastValidText ?? text });
    this.#edits++;
    this.#changes++;
    if (!previous && text === lastValidText) return void this.#unmodified.add(name);
    this.#unmodified.delete(name);
    if (!this.#unparsable.has(name)) this.#lastValidDiagnoses = undefined;
    this.workspace.setText(name, text);
  }

  closeFile(name: string): void {
    this.#open.delete(name);
    this.#edits++;
    this.#changes++;
    if (this.#unmodified.delete(name)) return;
    this.workspace.setText(name, undefined);
    this.changedOnDisk([name]);
  }

  changedOnDisk(names?: readonly string[]): void {
    for (const name of this.#unmodified) {
      if (names && !names.some((changed) => isWithin(changed, name))) continue;
      this.#unmodified.delete(name);
      this.workspace.setText(name, this.#open.get(name)?.text);
    }
    this.workspace.changedOnDisk(names);
    this.#lastValidDiagnoses = undefined;
    this.#changes++;
  }

  async diagnose(): Promise<Diagnoses> {
    const [open, changes] = [new Map(this.#open), this.#changes];
    const actual = await this.workspace.diagnose();
    if (actual.refusal !== undefined) return actual;
    const syntaxErrors = syntaxErrorsIn(actual, open);
    for (const [name, { text }] of open) {
      const file = this.#open.get(name);
      if (file && !syntaxErrors.has(name)) file.lastValidText = text;
    }
    const unparsable = new Set(
      [...syntaxErrors.keys()].filter((name) => open.get(name)?.lastValidText !== open.get(name)?.text),
    );
    const isSame =
      unparsable.size === this.#unparsable.size && [...unparsable].every((name) => this.#unparsable.has(name));
    if (!isSame) this.#lastValidDiagnoses = undefined;
    this.#unparsable = unparsable;
    if (unparsable.size === 0) return actual;

    const lastValid = this.#lastValidDiagnoses ?? (await this.#diagnoseLastValid());
    if (changes === this.#changes) this.#lastValidDiagnoses = lastValid;
    return {
      ...lastValid,
      files: new Map([...lastValid.files, ...[...syntaxErrors].filter(([name]) => unparsable.has(name))]),
    };
  }

  #diagnoseLastValid(): Promise<Diagnoses> {
    for (const [name, lastValidText] of this.#lastValidTexts()) this.workspace.setText(name, lastValidText);
    const answer = this.workspace.diagnose();
    for (const name of this.#unparsable) this.workspace.setText(name, this.#open.get(name)?.text);
    return answer;
  }

  #lastValidTexts(): [string, string][] {
    return [...this.#open]
      .filter(([name]) => this.#unparsable.has(name))
      .map(([name, { lastValidText }]) => [name, lastValidText]);
  }

  /**
   * The model for a query about one file. If that file does not parse, its broken lines are left out, unless a `draft`
   * replaces it. Other unparsable files have their last valid texts.
   */
  modelFor(name: string, draft?: string): Promise<Model> {
    const drafts = new Map(this.#lastValidTexts().filter(([other]) => other !== name));
    const open = this.#open.get(name);
    const own =
      draft ??
      (open && open.text !== open.lastValidText && isCwlFile(name) ? withoutBrokenLines(open.text) : undefined);
    if (own !== undefined && own !== open?.text) drafts.set(name, own);
    return this.workspace.modelAround([name], drafts);
  }

  /** The model of the actual texts. Edits must be computed from this model only. */
  modelAround(names: readonly string[]): Promise<Model> {
    return this.workspace.modelAround(names);
  }

  close(): void {
    this.workspace.close();
  }
}

/** The diagnoses of the syntax error in each open file that does not parse. */
function syntaxErrorsIn({ files }: Diagnoses, open: ReadonlyMap<string, OpenFile>): Map<string, readonly Diagnosis[]> {
  const own = new Map<string, Diagnosis[]>();
  const fromDependents = new Map<string, Diagnosis[]>();
  for (const [name, diagnoses] of files) {
    for (const diagnosis of diagnoses) {
      const { at, target = '', rule, related } = diagnosis.fault;
      if (open.has(name) && parseErrorOf(at.doc)) append(own, name, diagnosis);
      const text = open.get(target)?.text;
      if (text === undefined || fromDependents.has(target)) continue;
      const errorAt = related?.find(({ at: { doc } }) => doc.name === target && parseErrorOf(doc))?.at;
      if (rule === 'empty-target') {
        fromDependents.set(target, [movedTo(pointAt(plainTextDocument(target, text), 0), diagnosis)]);
      } else if (rule === 'invalid-target' && errorAt) fromDependents.set(target, [movedTo(errorAt, diagnosis)]);
    }
  }
  // A fragment's syntax error is reported in the files that use the fragment, so it is moved to the fragment itself.
  const hasError = ([name, diagnoses]: [string, Diagnosis[]]): boolean =>
    !fromDependents.has(name) || diagnoses.some(({ finding }) => finding.severity === 'error');
  return new Map([...fromDependents, ...[...own].filter(hasError)]);
}

function movedTo(at: Span, { fault, finding }: Diagnosis): Diagnosis {
  return { finding, fault: { ...fault, at, related: [{ at: fault.at, message: 'it is used here' }] } };
}
