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
  /** The last text that was seen to parse, or else the one that was saved when it was opened. */
  sound: string;
}

/**
 * A workspace as an author should see it. While an open file does not parse, it shows why, and every other file is
 * judged against its last text that did.
 */
export class Session {
  readonly #open = new Map<string, OpenFile>();
  /** The open files that the workspace has not been told of, so that a look at a file costs no analysis. */
  readonly #asSaved = new Set<string>();
  #halfTyped = new Set<string>();
  /** What was found with the sound texts, for as long as only half-typed files change. */
  #held: Diagnoses | undefined;
  #changes = 0;
  #edits = 0;

  constructor(private readonly workspace: Workspace) {}

  get repository(): Repository {
    return this.workspace.repository;
  }

  /** Grows whenever an answer may have become out of date. */
  get changes(): number {
    return this.#changes;
  }

  /** Likewise, but only by what is typed. */
  get edits(): number {
    return this.#edits;
  }

  /** The open files that did not parse when they were last diagnosed. */
  get halfTyped(): ReadonlySet<string> {
    return this.#halfTyped;
  }

  /** A file as it now stands, if it can be read. */
  textOf(name: string): string | undefined {
    const { repository } = this;
    const place = repository.locate(name);
    const content = place.state === 'file' ? repository.read(place.real) : undefined;
    return content?.state === 'read' ? decode(content.bytes).text : undefined;
  }

  setText(name: string, text: string): void {
    const known = this.#open.get(name);
    const sound = known?.sound ?? this.textOf(name);
    this.#open.set(name, { text, sound: sound ?? text });
    this.#edits++;
    this.#changes++;
    if (!known && text === sound) return void this.#asSaved.add(name);
    this.#asSaved.delete(name);
    if (!this.#halfTyped.has(name)) this.#held = undefined;
    this.workspace.setText(name, text);
  }

  closeFile(name: string): void {
    this.#open.delete(name);
    this.#edits++;
    this.#changes++;
    if (this.#asSaved.delete(name)) return;
    this.workspace.setText(name, undefined);
    this.changedOnDisk([name]);
  }

  changedOnDisk(names?: readonly string[]): void {
    for (const name of this.#asSaved) {
      if (names && !names.some((changed) => isWithin(changed, name))) continue;
      this.#asSaved.delete(name);
      this.workspace.setText(name, this.#open.get(name)?.text);
    }
    this.workspace.changedOnDisk(names);
    this.#held = undefined;
    this.#changes++;
  }

  async diagnose(): Promise<Diagnoses> {
    const [open, changes] = [new Map(this.#open), this.#changes];
    const actual = await this.workspace.diagnose();
    if (actual.refusal !== undefined) return actual;
    const unread = syntaxErrorsIn(actual, open);
    for (const [name, { text }] of open) {
      const file = this.#open.get(name);
      if (file && !unread.has(name)) file.sound = text;
    }
    const halfTyped = new Set([...unread.keys()].filter((name) => open.get(name)?.sound !== open.get(name)?.text));
    const isSame = halfTyped.size === this.#halfTyped.size && [...halfTyped].every((name) => this.#halfTyped.has(name));
    if (!isSame) this.#held = undefined;
    this.#halfTyped = halfTyped;
    if (halfTyped.size === 0) return actual;

    const held = this.#held ?? (await this.#diagnoseSound());
    if (changes === this.#changes) this.#held = held;
    return { ...held, files: new Map([...held.files, ...[...unread].filter(([name]) => halfTyped.has(name))]) };
  }

  #diagnoseSound(): Promise<Diagnoses> {
    for (const [name, sound] of this.#soundTexts()) this.workspace.setText(name, sound);
    const answer = this.workspace.diagnose();
    for (const name of this.#halfTyped) this.workspace.setText(name, this.#open.get(name)?.text);
    return answer;
  }

  #soundTexts(): [string, string][] {
    return [...this.#open].filter(([name]) => this.#halfTyped.has(name)).map(([name, { sound }]) => [name, sound]);
  }

  /**
   * The model for a question about one file. If that is half typed, its broken lines are passed over, unless a `draft`
   * stands in for it. Other such files have their sound texts.
   */
  modelFor(name: string, draft?: string): Promise<Model> {
    const drafts = new Map(this.#soundTexts().filter(([other]) => other !== name));
    const open = this.#open.get(name);
    const own =
      draft ?? (open && open.text !== open.sound && isCwlFile(name) ? withoutBrokenLines(open.text) : undefined);
    if (own !== undefined && own !== open?.text) drafts.set(name, own);
    return this.workspace.modelAround([name], drafts);
  }

  /** The model of the texts just as they are, which is the only one that edits may be made from. */
  modelAround(names: readonly string[]): Promise<Model> {
    return this.workspace.modelAround(names);
  }

  close(): void {
    this.workspace.close();
  }
}

/** For each open file that does not parse, what is said of that. */
function syntaxErrorsIn({ files }: Diagnoses, open: ReadonlyMap<string, OpenFile>): Map<string, readonly Diagnosis[]> {
  const own = new Map<string, Diagnosis[]>();
  const byUsers = new Map<string, Diagnosis[]>();
  for (const [name, diagnoses] of files) {
    for (const diagnosis of diagnoses) {
      const { at, target = '', rule, related } = diagnosis.fault;
      if (open.has(name) && parseErrorOf(at.doc)) append(own, name, diagnosis);
      const text = open.get(target)?.text;
      if (text === undefined || byUsers.has(target)) continue;
      const stop = related?.find(({ at: { doc } }) => doc.name === target && parseErrorOf(doc))?.at;
      if (rule === 'empty-target')
        byUsers.set(target, [movedTo(pointAt(plainTextDocument(target, text), 0), diagnosis)]);
      else if (rule === 'invalid-target' && stop) byUsers.set(target, [movedTo(stop, diagnosis)]);
    }
  }
  // A fragment is only known to be broken through the files that use it, so their word goes to where it is typed.
  const hasError = ([name, diagnoses]: [string, Diagnosis[]]): boolean =>
    !byUsers.has(name) || diagnoses.some(({ finding }) => finding.severity === 'error');
  return new Map([...byUsers, ...[...own].filter(hasError)]);
}

function movedTo(at: Span, { fault, finding }: Diagnosis): Diagnosis {
  return { finding, fault: { ...fault, at, related: [{ at: fault.at, message: 'it is used here' }] } };
}
