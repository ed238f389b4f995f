import { globFault, globMatcher } from '../../base/globs.js';
import { listed } from '../../base/words.js';
import { asText, type Document, type Node, type Text } from '../../documents/nodes.js';
import { addressOfPath, targetOf } from '../../references/address.js';
import type { Analysis, View } from '../../references/analysis.js';
import type { Reference } from '../../references/reference.js';
import { field, itemsOf, textField } from '../../salad/view.js';
import { branchOf } from '../../sources/branch.js';
import { baseName, folderOf, pathBetween } from '../../sources/paths.js';
import { type Call, withCall } from '../model/calls.js';
import { baseChooser, callOfJobs, type Claim, type Readings } from './claim.js';

/** The claims of the CWL entries of `.dockstore.yml` files. */
export function dockstoreClaims(analysis: Analysis, documents: Document[]): Claim[] {
  const files = documents.filter(({ name }) => /^\.dockstore\.ya?ml$/.test(baseName(name)));
  const branch = files.some(({ text }) => text.includes('filters')) ? branchOf(analysis.repository.root) : undefined;
  return files.flatMap((doc) => claimsOfFile(analysis, doc, branch));
}

function claimsOfFile(analysis: Analysis, doc: Document, branch: string | undefined): Claim[] {
  const listings = ['workflows', 'tools']
    .flatMap((key) => itemsOf(analysis, doc.root, key).members)
    .flatMap((node) => {
      const descriptor = asText(field(analysis, node, 'primaryDescriptorPath'));
      if (!descriptor || textField(analysis, node, 'subclass')?.toUpperCase() !== 'CWL') return [];
      const files = itemsOf(analysis, node, 'testParameterFiles').members.flatMap((file) => asText(file) ?? []);
      return { node, descriptor, files: files.filter(({ value }) => value !== '') };
    });

  // Paths start at the top of the repository that the file describes, which may be a folder of this one.
  const top = folderOf(doc.name).replace(/(^|\/)\.github$/, '');
  const readingsOf = ({ value }: Text): Readings => {
    const path = value.replace(/^\/+/, '');
    return [addressOfPath(analysis, top, path), addressOfPath(analysis, '', path)];
  };
  const choose = baseChooser(
    analysis,
    listings.flatMap(({ descriptor, files }) => [descriptor, ...files]).map(readingsOf),
  );
  const reference = (kind: 'tool' | 'job', at: Text): Reference => ({
    kind,
    at,
    says: `Dockstore is given the ${kind === 'tool' ? 'descriptor' : 'test file'}`,
    address: choose(readingsOf(at)),
    respell: ({ folder }, name) => `/${pathBetween(folder, name)}`,
  });

  return listings.map(({ node, descriptor, files }) => {
    const [tool, jobs] = [reference('tool', descriptor), files.map((at) => reference('job', at))];
    const judge = judgeForOtherBranches(analysis, node, branch);
    if (!judge) for (const one of [tool, ...jobs]) checkAbsolute(analysis, one);
    const callOf = (): Call | undefined => callOfJobs(analysis, jobs);
    return { evidence: 'dockstore', tool: withCall(analysis, tool, callOf), jobs, meantToFail: false, judge };
  });
}

function checkAbsolute({ faults, repository }: Analysis, { at, says, address }: Reference): void {
  if (at.value.startsWith('/')) return;
  faults.push({
    rule: 'invalid-reference',
    at,
    target: targetOf(address),
    message: `${says} ${at.value}, but refuses an entry with a path that does not start with "/"`,
    suggestion: `/${at.value.replace(/^(\.\/)+/, '')}`,
    certain: repository.locate(address.name).state === 'file',
  });
}

/** Dockstore reads an entry with `filters` only on the branches and tags that they name. */
function judgeForOtherBranches(view: View, listing: Node, branch: string | undefined): Claim['judge'] {
  const [branches = [], tags = []] = ['branches', 'tags'].map((key) =>
    itemsOf(view, field(view, listing, 'filters'), key).members.flatMap((node) =>
      node.kind === 'scalar' ? String(node.value) : [],
    ),
  );
  // One between slashes is a regular expression, which comes from a pull request and so is not run.
  const names = (glob: string): boolean => branch !== undefined && !globFault(glob) && globMatcher(glob)(branch);
  if (branches.length + tags.length === 0 || branches.some((glob) => !glob.startsWith('/') && names(glob))) {
    return undefined;
  }
  const caveat = `; the entry is only for ${listed([...branches, ...tags], 3)}, where that may differ`;
  return ({ found, fault }) =>
    !fault || fault.rule === 'unchecked'
      ? { found, fault }
      : { found, fault: { rule: 'unchecked', reason: 'other-branch', why: fault.why + caveat } };
}
