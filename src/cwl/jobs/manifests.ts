import { groupBy } from '../../base/collections.js';
import { asText, type Document, type Node, type Text } from '../../documents/nodes.js';
import type { Analysis, View } from '../../references/analysis.js';
import type { Outcome } from '../../references/reference.js';
import { addressOfUri, directiveReference } from '../../salad/uri.js';
import { entries, entry, field, items, textField } from '../../salad/view.js';
import { type Call, withCall } from '../model/calls.js';
import { baseChooser, callOfJobs, type JobDeclaration, type PathCandidates, ROOT } from './declaration.js';

const DISTINCTIVE_FIELDS = ['job', 'output', 'should_fail'];
const OTHER_FIELDS = new Set(['tool', 'doc', 'id', 'label', 'short_name', 'tags']);

/** The declarations made by cwltest manifests. */
export function manifestDeclarations(analysis: Analysis, documents: Document[]): JobDeclaration[] {
  const tests = new Set(documents.flatMap((doc) => testsIn(analysis, doc)));
  return [...groupBy(tests, ({ doc }) => doc).values()].flatMap((group) => declarationsInFile(analysis, group));
}

/**
 * The tests in a manifest. Other lists have a `tool` field too, so at least one entry must name a .cwl file and look
 * like a test.
 */
function testsIn(view: View, { root }: Document): Node[] {
  if (root?.kind !== 'list') return [];
  const tests = items(view, root).members.filter(
    (test) =>
      textField(view, test, 'tool') &&
      (DISTINCTIVE_FIELDS.some((key) => entry(view, test, key)) ||
        entries(view, test).members.every(({ key }) => OTHER_FIELDS.has(key))),
  );
  const namesCwl = (test: Node): boolean => /\.cwl(#|$)/i.test(textField(view, test, 'tool') ?? '');
  if (!tests.some(namesCwl)) return [];
  return tests.filter((test) => namesCwl(test) || DISTINCTIVE_FIELDS.some((key) => entry(view, test, key)));
}

function declarationsInFile(analysis: Analysis, tests: Node[]): JobDeclaration[] {
  const pathIn = (test: Node, key: string): Text[] => {
    const at = asText(field(analysis, test, key));
    return at?.value ? [at] : [];
  };
  // cwltest reads paths from the manifest's folder; its older releases read them from the working folder.
  const candidatesOf = ({ value, doc }: Text): PathCandidates => [
    addressOfUri(analysis, value, doc, doc),
    addressOfUri(analysis, value, doc, doc.remote ? doc : ROOT),
  ];
  const choose = baseChooser(
    analysis,
    tests.flatMap((test) => [...pathIn(test, 'tool'), ...pathIn(test, 'job')]).map(candidatesOf),
  );

  return tests.flatMap((test) => {
    const [[tool] = [], jobs = []] = (['tool', 'job'] as const).map((kind) =>
      pathIn(test, kind).map((at) => ({
        ...directiveReference(analysis, kind, at, `The test names the ${kind}`),
        address: choose(candidatesOf(at)),
      })),
    );
    if (!tool) return [];
    const callOf = (): Call | undefined => {
      const call = jobs[0] ? callOfJobs(analysis, jobs) : { inputNames: [] };
      return (
        call && {
          ...call,
          outputNames: entries(analysis, field(analysis, test, 'output')).members.map(({ key }) => key),
        }
      );
    };
    const shouldFail = field(analysis, test, 'should_fail');
    const meantToFail = shouldFail?.kind === 'scalar' && Boolean(shouldFail.value);
    const judge = meantToFail ? allowDeliberateFault : undefined;
    return { evidence: 'manifest', tool: withCall(analysis, tool, callOf), jobs, meantToFail, judge } as const;
  });
}

/** A test that is meant to fail may name a faulty file on purpose. If the file is absent, the test proves nothing. */
function allowDeliberateFault<Found>(outcome: Outcome<Found>): Outcome<Found> {
  const deliberate = ['invalid-target', 'empty-target', 'missing-fragment'].includes(outcome.fault?.rule ?? '');
  return deliberate ? {} : outcome;
}
