import { groupBy } from '../../base/collections.js';
import { asText, type Document, type Node, type Text } from '../../documents/nodes.js';
import type { Analysis, View } from '../../references/analysis.js';
import type { Outcome } from '../../references/reference.js';
import { addressOfUri, directiveReference } from '../../salad/uri.js';
import { entries, entry, field, items, textField } from '../../salad/view.js';
import { type Call, withCall } from '../model/calls.js';
import { baseChooser, callOfJobs, type Claim, type Readings, ROOT } from './claim.js';

const TELLING_FIELDS = ['job', 'output', 'should_fail'];
const OTHER_FIELDS = new Set(['tool', 'doc', 'id', 'label', 'short_name', 'tags']);

/** The claims of cwltest manifests. */
export function manifestClaims(analysis: Analysis, documents: Document[]): Claim[] {
  const tests = new Set(documents.flatMap((doc) => testsIn(analysis, doc)));
  return [...groupBy(tests, ({ doc }) => doc).values()].flatMap((some) => claimsOfFile(analysis, some));
}

/** Other lists have a `tool` too, so one entry must name a .cwl file and look like a test. */
function testsIn(view: View, { root }: Document): Node[] {
  if (root?.kind !== 'list') return [];
  const tests = items(view, root).members.filter(
    (test) =>
      textField(view, test, 'tool') &&
      (TELLING_FIELDS.some((key) => entry(view, test, key)) ||
        entries(view, test).members.every(({ key }) => OTHER_FIELDS.has(key))),
  );
  const namesCwl = (test: Node): boolean => /\.cwl(#|$)/i.test(textField(view, test, 'tool') ?? '');
  if (!tests.some(namesCwl)) return [];
  return tests.filter((test) => namesCwl(test) || TELLING_FIELDS.some((key) => entry(view, test, key)));
}

function claimsOfFile(analysis: Analysis, tests: Node[]): Claim[] {
  const pathIn = (test: Node, key: string): Text[] => {
    const at = asText(field(analysis, test, key));
    return at?.value ? [at] : [];
  };
  // cwltest reads paths from the manifest's folder; its older releases read them from the working folder.
  const readingsOf = ({ value, doc }: Text): Readings => [
    addressOfUri(analysis, value, doc, doc),
    addressOfUri(analysis, value, doc, doc.remote ? doc : ROOT),
  ];
  const choose = baseChooser(
    analysis,
    tests.flatMap((test) => [...pathIn(test, 'tool'), ...pathIn(test, 'job')]).map(readingsOf),
  );

  return tests.flatMap((test) => {
    const [[tool] = [], jobs = []] = (['tool', 'job'] as const).map((kind) =>
      pathIn(test, kind).map((at) => ({
        ...directiveReference(analysis, kind, at, `The test names the ${kind}`),
        address: choose(readingsOf(at)),
      })),
    );
    if (!tool) return [];
    const callOf = (): Call | undefined => {
      const call = jobs[0] ? callOfJobs(analysis, jobs) : { gives: [] };
      return (
        call && { ...call, takes: entries(analysis, field(analysis, test, 'output')).members.map(({ key }) => key) }
      );
    };
    const shouldFail = field(analysis, test, 'should_fail');
    const meantToFail = shouldFail?.kind === 'scalar' && Boolean(shouldFail.value);
    const judge = meantToFail ? excused : undefined;
    return { evidence: 'manifest', tool: withCall(analysis, tool, callOf), jobs, meantToFail, judge } as const;
  });
}

/** A test that is meant to fail may name a faulty file on purpose. If the file is absent, the test proves nothing. */
function excused<Found>(outcome: Outcome<Found>): Outcome<Found> {
  const deliberate = ['invalid-target', 'empty-target', 'missing-fragment'].includes(outcome.fault?.rule ?? '');
  return deliberate ? {} : outcome;
}
