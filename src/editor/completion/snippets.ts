import { compareText } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { normalizedStem, exactStemsOf, hasJobName, shortStem } from '../../cwl/jobs/names.js';
import type { Model } from '../../cwl/model/model.js';
import type { Process } from '../../cwl/model/process.js';
import type { Type } from '../../cwl/model/types.js';
import { inBlock, type Layout, membersInFlow } from '../../documents/print.js';
import { orderedFields } from '../../documents/splices.js';
import { isCwlFile } from '../../references/candidates.js';
import { folderOf, pathBetween } from '../../sources/paths.js';
import { missingJobInputs, jobTemplateFor } from '../fixes/jobs.js';
import type { Session } from '../session.js';
import { CURSOR_MARKER } from './draft.js';
import type { CompletionCandidate } from './candidate.js';
import { inputCandidates } from './connections.js';

// Snippets use the TextMate syntax that LSP adopted. Later lines are indented relative to the start of the first.

export const escapedForSnippet = (text: string): string => text.replace(/[\\$]/g, '\\$&');

/** A snippet as plain text, with each placeholder's default. */
export const withoutTabStops = (snippet: string): string =>
  snippet.replace(/\\(.)|\$\d+|\$\{\d+(?::([^}]*)|\|([^,|]*)[^}]*)\}/g, (_, ...groups: (string | undefined)[]) => {
    const [escaped, placeholder, firstChoice] = groups;
    return escaped ?? placeholder ?? firstChoice ?? '';
  });

const snippet = (name: string, detail: string, source: string): CompletionCandidate => ({
  kind: 'snippet',
  name,
  detail,
  as: 'snippet',
  source,
});

const TOOL = `cwlVersion: v1.2
class: CommandLineTool
baseCommand: \${1:echo}
inputs:
  \${2:message}:
    type: \${3:string}
    inputBinding:
      position: 1
outputs:
  \${4:result}:
    type: \${5:stdout}`;

const WORKFLOW = `cwlVersion: v1.2
class: Workflow
inputs: {}
outputs: {}
steps:
  \${1:name}:
    run: $2
    in: {}
    out: []`;

const EXPRESSION_TOOL = `cwlVersion: v1.2
class: ExpressionTool
requirements:
  InlineJavascriptRequirement: {}
inputs:
  \${1:value}: \${2:string}
outputs:
  \${3:result}: \${4:string}
expression: |
  \\\${
    return {"\${3:result}": inputs.\${1:value}};
  }`;

/** The snippets for an empty CWL file. */
export const PROCESS_SNIPPETS = [
  snippet('CommandLineTool', 'a new tool', TOOL),
  snippet('Workflow', 'a new workflow', WORKFLOW),
  snippet('ExpressionTool', 'a new ExpressionTool', EXPRESSION_TOOL),
];

/** A step, as an entry of a map or, after its dash, as an item of a list. */
export function stepSnippet(form: 'map' | 'list', { mapIndent }: Layout): CompletionCandidate {
  const lines =
    form === 'map'
      ? ['${1:name}:', ...['run: $2', 'in: {}', 'out: []'].map((line) => mapIndent + line)]
      : ['id: ${1:name}', 'run: $2', 'in: []', 'out: []'];
  return snippet('step', 'a new step', lines.join('\n'));
}

/** The tab stop for a value of a type, with choices for an enum or a boolean. */
function tabStop(index: number, type: Type, isJson: boolean): string {
  const words = type.kind === 'boolean' ? ['true', 'false'] : type.kind === 'enum' ? [...type.symbols] : [];
  const isString = !['boolean', 'int', 'long', 'float', 'double', 'record'].includes(type.kind);
  const canChoose = words.length > 0 && words.every((word) => /^[\w.-]+$/.test(word));
  const stop = canChoose ? `\${${index}|${words.join(',')}|}` : `$${index}`;
  const mayBeMisread = type.kind === 'enum' && words.some((word) => /^([\d.-]|(true|false|null)$)/i.test(word));
  return isString && (isJson || mayBeMisread) ? `"${stop}"` : stop;
}

/** The entries of a job for the required inputs of a process, after `cwl:tool` if `tool` is given. */
export function jobSnippet(
  model: Model,
  process: Process,
  isJson: boolean,
  layout: Layout,
  tool?: string,
): CompletionCandidate[] {
  const placeholderTypes: Type[] = [];
  const template = jobTemplateFor(
    model,
    missingJobInputs(model, undefined, process),
    (type) => CURSOR_MARKER + placeholderTypes.push(type),
  );
  const fields = tool === undefined ? template : orderedFields([['cwl:tool', tool], ...Object.entries(template)]);
  if (Object.keys(fields).length === 0) return [];
  const text = isJson ? membersInFlow(fields, true, layout.mapIndent).join(',\n') : inBlock(fields, layout).join('\n');
  const source = text
    .split(new RegExp(`"?\\${CURSOR_MARKER}(\\d+)"?`))
    .map((part, index) => {
      const type = index % 2 === 1 ? placeholderTypes[Number(part) - 1] : undefined;
      return type ? tabStop(Number(part), type, isJson) : escapedForSnippet(part);
    })
    .join('');
  return [snippet(`job for ${process.node.doc.name}`, 'its required inputs', source)];
}

/**
 * The candidates for an empty YAML or JSON file. Only the file's name can show that the file is a job: the file is
 * named after a process, or has a name such as "job.yml" with processes in its folder or the parent folder. Unless the
 * name identifies one process, the snippet names the process in `cwl:tool`.
 */
export async function newJobCandidates(
  session: Session,
  name: string,
  isJson: boolean,
  step: string,
): Promise<CompletionCandidate[]> {
  const [folder, stems] = [folderOf(name), exactStemsOf(name)];
  const cwlFiles = [...session.repository.inventory.files].filter(isCwlFile).sort(compareText);
  const named = cwlFiles.filter((file) => stems.includes(normalizedStem(file)) || stems.includes(shortStem(file)));
  const within = (files: string[], parent: string): string[] => files.filter((file) => folderOf(file) === parent);
  const nearby = hasJobName(name) ? [within(cwlFiles, folder), within(cwlFiles, folderOf(folder))] : [];
  const files = [within(named, folder), named, ...nearby].find((group) => group.length > 0) ?? [];
  if (files.length === 0) return [];
  const chosen = files.slice(0, LIMITS.jobSnippets);
  const model = await session.modelAround(chosen);
  const processes = model.reached.processes
    .filter(({ node, id }) => chosen.includes(node.doc.name) && (node === node.doc.root || id === 'main'))
    .sort((a, b) => a.callers.length - b.callers.length);
  const layout = { mapIndent: step, listIndent: step };
  const isUnambiguous = files.length === 1 && named.length > 0;
  return processes.flatMap((process) =>
    isUnambiguous
      ? [
          ...jobSnippet(model, process, isJson, layout),
          ...(isJson ? [] : inputCandidates(model, process, new Set(), 'job')),
        ]
      : jobSnippet(model, process, isJson, layout, pathBetween(folder, process.node.doc.name)),
  );
}
