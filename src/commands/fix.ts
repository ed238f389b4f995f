import { compareText, groupBy, remember, uniqueBy } from '../base/collections.js';
import { redact } from '../base/secrets.js';
import { decode, type Decoded, encode } from '../documents/encoding.js';
import { type Document, isText, type Node, type Text } from '../documents/nodes.js';
import { positionOf } from '../documents/positions.js';
import { respelled } from '../documents/respell.js';
import type { Edit, Fault } from '../findings/fault.js';
import type { Fix } from '../findings/report.js';
import type { Repository } from '../sources/repository.js';
import { reopen } from '../sources/working-tree.js';
import { replaceFile } from '../sources/write.js';
import type { Run } from '../workspace/run.js';
import { check, type Checked } from './check.js';

/** An edit, with the text that it puts in the file. */
interface Splice extends Edit {
  source: string;
}

/**
 * Writes every certain suggestion, and reports what remains. A mended reference can uncover another, such as the
 * names of the types that it imports, so this goes on until nothing changes.
 */
export async function fix(run: Run, base?: string): Promise<Checked> {
  const fixes: Fix[] = [];
  // No edit is made twice in one place, so the rounds end even if suggestions were to go in a circle.
  const made = new Set<string>();
  for (let { repository } = run; ; repository = reopen(repository)) {
    const checked = await check({ ...run, repository }, base);
    const { report, faults } = checked;
    const originals = new Map<Document, Original | undefined>();
    const originalOf = (doc: Document) => remember(originals, doc, () => readOriginal(repository, doc));
    const wholes = [...new Set(faults.map(editsFor))].flatMap((edits) => {
      const splices = edits.flatMap(({ at, to }) => {
        const source = originalOf(at.doc) && !made.has(keyOf(at)) ? respelled(at, to) : undefined;
        return source === undefined ? [] : { at, to, source };
      });
      return splices.length === edits.length ? splices : [];
    });
    const written = uniqueBy(wholes, ({ at }) => `${at.start} ${at.doc.name}`).sort(
      (a, b) => compareText(a.at.doc.name, b.at.doc.name) || a.at.start - b.at.start,
    );
    for (const [name, splices] of groupBy(written, ({ at }) => at.doc.name)) {
      const original = splices[0] && originalOf(splices[0].at.doc);
      if (original) replaceFile(repository, name, spliced(original, splices));
    }
    if (written.length === 0) return { ...checked, report: { ...report, fixes } };
    for (const { at, to } of written) {
      made.add(keyOf(at));
      fixes.push({
        file: at.doc.name,
        line: positionOf(at.doc, at.start).line,
        from: redact(at.value),
        to: redact(to),
      });
    }
  }
}

const keyOf = ({ doc, start, value }: Text): string => `${doc.name}\0${positionOf(doc, start).line}\0${value}`;

function editsFor({ at, certain, suggestion, edits }: Fault): Edit[] {
  const node = at as Node;
  if (!certain || suggestion === undefined || !isText(node)) return [];
  return edits ?? [{ at: node, to: suggestion }];
}

interface Original extends Decoded {
  bytes: Buffer;
}

/** A document's file, if it may be written and still holds what was checked. */
function readOriginal(repository: Repository, doc: Document): Original | undefined {
  const place = repository.locate(doc.name);
  // Through a link, the file has another folder, and what is right from here would be wrong from there.
  const isOurs = place.state === 'file' && place.real === doc.name && repository.inventory.files.has(doc.name);
  const content = isOurs ? repository.read(doc.name) : undefined;
  if (content?.state !== 'read') return undefined;
  const { bytes } = content;
  const decoded = decode(bytes);
  const { text, encoding, markBytes } = decoded;
  return text === doc.text && bytes.subarray(markBytes).equals(encode(text, encoding))
    ? { ...decoded, bytes }
    : undefined;
}

/** A file's bytes with some splices, in order, so that everything else in it stays as it is. */
function spliced({ bytes, text, encoding, markBytes }: Original, splices: Splice[]): Buffer {
  const pieces = [bytes.subarray(0, markBytes)];
  let done = 0;
  for (const { at, source } of splices) {
    pieces.push(encode(text.slice(done, at.start) + source, encoding));
    done = at.end;
  }
  return Buffer.concat([...pieces, encode(text.slice(done), encoding)]);
}
