import { globProblem, globMatcher } from '../../base/globs.js';
import { formatList } from '../../base/words.js';
import { asText, type Document, type Node, type Text } from '../../documents/nodes.js';
import { addressOfPath, targetOf } from '../../references/address.js';
import type { Analysis, View } from '../../references/analysis.js';
import type { Reference } from '../../references/reference.js';
import { field, itemsOf, textField } from '../../salad/view.js';
import { branchOf } from '../../sources/branch.js';
import { baseName, folderOf, pathBetween } from '../../sources/paths.js';
import { type Call, withCall } from '../model/calls.js';
import { baseChooser, callOfJobs, type JobDeclaration, type PathCandidates } from './declaration.js';

/** The declarations made by the CWL entries of `.dockstore.yml` files. */
export function dockstoreDeclarations(analysis: Analysis, documents: Document[]): JobDeclaration[] {
  const files = documents.filter(({ name }) => /^\.dockstore\.ya?ml$/.test(baseName(name)));
  const branch = files.some(({ text }) => text.includes('filters')) ? branchOf(analysis.repository.root) : undefined;
  return files.flatMap((doc) => declarationsInFile(analysis, doc, branch));
}

function declarationsInFile(analysis: Analysis, doc: Document, branch: string | undefined): JobDeclaration[] {
  const listings = ['workflows', 'tools']
    .flatMap((key) => itemsOf(analysis, doc.root, key).members)
    .flatMap((node) => {
      const descriptor = asText(field(analysis, node, 'primaryDescriptorPath'));
      if (!descriptor || textField(analysis, node, 'subclass')?.toUpperCase() !== 'CWL') return [];
      const files = itemsOf(analysis, node, 'testParameterFiles').members.flatMap((file) => asText(file) ?? []);
      return { node, descriptor, files: files.filter(({ value }) => value !== '') };
    });

  // Paths start at the top of the repository that the file describes, which may be a subfolder of the repository being
  // checked.
  const top = folderOf(doc.name).replace(/(^|\/)\.github$/, '');
  const candidatesOf = ({ value }: Text): PathCandidates => {
    const path = value.replace(/^\/+/, '');
    return [addressOfPath(analysis, top, path), addressOfPath(analysis, '', path)];
  };
  const choose = baseChooser(
    analysis,
    listings.flatMap(({ descriptor, files }) => [descriptor, ...files]).map(candidatesOf),
  );
  const reference = (kind: 'tool' | 'job', at: Text): Reference => ({
    kind,
    at,
    messagePrefix: `Dockstore is given the ${kind === 'tool' ? 'descriptor' : 'test file'}`,
    address: choose(candidatesOf(at)),
    textFor: ({ folder }, name) => `/${pathBetween(folder, name)}`,
  });

  return listings.map(({ node, descriptor, files }) => {
    const [tool, jobs] = [reference('tool', descriptor), files.map((at) => reference('job', at))];
    const judge = otherBranchAdjuster(analysis, node, branch);
    if (!judge) for (const target of [tool, ...jobs]) checkAbsolute(analysis, target);
    const callOf = (): Call | undefined => callOfJobs(analysis, jobs);
    return { evidence: 'dockstore', tool: withCall(analysis, tool, callOf), jobs, meantToFail: false, judge };
  });
}

function checkAbsolute({ faults, repository }: Analysis, { at, messagePrefix, address }: Reference): void {
  if (at.value.startsWith('/')) return;
  faults.push({
    rule: 'invalid-reference',
    at,
    target: targetOf(address),
    message: `${messagePrefix} ${at.value}, but refuses an entry with a path that does not start with "/"`,
    suggestion: `/${at.value.replace(/^(\.\/)+/, '')}`,
    certain: repository.locate(address.name).state === 'file',
  });
}

/** Dockstore reads an entry with `filters` only on the branches and tags that the filters name. */
function otherBranchAdjuster(view: View, listing: Node, branch: string | undefined): JobDeclaration['judge'] {
  const [branches = [], tags = []] = ['branches', 'tags'].map((key) =>
    itemsOf(view, field(view, listing, 'filters'), key).members.flatMap((node) =>
      node.kind === 'scalar' ? String(node.value) : [],
    ),
  );
  // A filter between slashes is a regular expression, which is not evaluated because it may come from an untrusted pull
  // request.
  const matchesBranch = (glob: string): boolean =>
    branch !== undefined && !globProblem(glob) && globMatcher(glob)(branch);
  if (branches.length + tags.length === 0 || branches.some((glob) => !glob.startsWith('/') && matchesBranch(glob))) {
    return undefined;
  }
  const caveat = `; the entry is only for ${formatList([...branches, ...tags], 3)}, where that may differ`;
  return ({ found, fault }) =>
    !fault || fault.rule === 'unchecked'
      ? { found, fault }
      : { found, fault: { rule: 'unchecked', reason: 'other-branch', description: fault.description + caveat } };
}
