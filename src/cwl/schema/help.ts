import { reachableFrom } from '../../base/collections.js';
import { RECORDS, type Version } from './records.js';

/** The line of help on a field, from the record or the nearest record that it extends. */
export function helpOnField(record: string, field: string): string | undefined {
  const lineage = [...reachableFrom([record], (name) => RECORDS[name]?.extends ?? [])];
  return lineage.map((name) => RECORDS[name]?.help?.[field]).find((text) => text !== undefined);
}

export const helpOnRecord = (record: string): string | undefined => RECORDS[record]?.about;

/** The records that only the Workflow specification describes. The CommandLineTool specification has the others. */
const WORKFLOW_RECORDS = /^(Workflow|ExpressionTool|Operation|Input|Output|StepInput)|FeatureRequirement$/;

/** The URL of the specification's section on a record. */
export function specificationOf(record: string, version: Version): string {
  const page = WORKFLOW_RECORDS.test(record) ? 'Workflow' : 'CommandLineTool';
  const section = version === 'v1.0' && record === 'WorkflowInputParameter' ? 'InputParameter' : record;
  return `https://www.commonwl.org/${version}/${page}.html#${section}`;
}
