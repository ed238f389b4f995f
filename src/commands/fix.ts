import { groupBy, getOrCompute } from '../base/collections.js';
import { redact } from '../base/secrets.js';
import { decode, type Decoded, encode } from '../documents/encoding.js';
import type { Document } from '../documents/nodes.js';
import { positionOf } from '../documents/positions.js';
import { membersInFlow } from '../documents/print.js';
import { type Splice, spliced } from '../documents/splices.js';
import { certainEdits, type PreparedEdit, splicesIn } from '../findings/edits.js';
import type { AppliedFix } from '../findings/report.js';
import { notEditableReason } from '../sources/editable.js';
import type { Repository } from '../sources/repository.js';
import { reopen } from '../sources/working-tree.js';
import { replaceFile } from '../sources/write.js';
import type { Run } from '../workspace/run.js';
import { check, type CheckOutcome } from './check.js';

/**
 * Applies every certain fix, and reports what remains. Repairing a reference can uncover another fault, such as in the
 * names of the imported types, so fixing repeats until nothing changes.
 */
export async function fix(run: Run, base?: string): Promise<CheckOutcome> {
  const fixes: AppliedFix[] = [];
  // No edit is made twice in one place, so the rounds end even if suggestions were to go in a circle.
  const applied = new Set<string>();
  for (let { repository } = run; ; repository = reopen(repository)) {
    const checked = await check({ ...run, repository }, base);
    const { report, faults } = checked;
    const originals = new Map<Document, Original | undefined>();
    const originalOf = (doc: Document) => getOrCompute(originals, doc, () => readOriginal(repository, doc));
    const changes = certainEdits(
      faults,
      (change) => change.splices.every(({ doc }) => originalOf(doc)) && !applied.has(JSON.stringify(fixOf(change))),
    );
    if (changes.length === 0) return { ...checked, report: { ...report, fixes } };
    for (const [name, splices] of groupBy(splicesIn(changes), ({ doc }) => doc.name)) {
      const original = splices[0] && originalOf(splices[0].doc);
      if (original) replaceFile(repository, name, withSplices(original, splices));
    }
    for (const fix of changes.map(fixOf)) {
      applied.add(JSON.stringify(fix));
      fixes.push({ ...fix, from: redact(fix.from), to: redact(fix.to) });
    }
  }
}

/** Describes a change for the report. For an addition, `from` is empty. */
function fixOf({ edit, splices }: PreparedEdit): AppliedFix {
  const { doc, start, end, source } = splices[0] as Splice;
  const place = { file: doc.name, line: positionOf(doc, start).line };
  if ('at' in edit) return { ...place, from: edit.at.value, to: edit.to };
  if ('source' in edit) return { ...place, from: doc.text.slice(start, end), to: edit.source };
  return {
    ...place,
    line: place.line + Number(/^,?[\r\n]/.test(source)),
    from: '',
    to: membersInFlow(edit.add, false).join(', '),
  };
}

interface Original extends Decoded {
  bytes: Buffer;
}

/** A document's file, if it may be written and still holds what was checked. */
function readOriginal(repository: Repository, doc: Document): Original | undefined {
  const content = notEditableReason(repository, doc.name) ? undefined : repository.read(doc.name);
  if (content?.state !== 'read') return undefined;
  const { bytes } = content;
  const decoded = decode(bytes);
  const { text, encoding, markBytes } = decoded;
  return text === doc.text && bytes.subarray(markBytes).equals(encode(text, encoding))
    ? { ...decoded, bytes }
    : undefined;
}

/** Applies splices to a file's bytes, keeping its encoding and byte order mark. */
const withSplices = ({ bytes, text, encoding, markBytes }: Original, splices: Splice[]): Buffer =>
  Buffer.concat([bytes.subarray(0, markBytes), encode(spliced(text, splices), encoding)]);
