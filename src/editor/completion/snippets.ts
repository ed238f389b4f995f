import { compareText } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { comparable, exactStemsOf, saysJob, shortStem } from '../../cwl/jobs/names.js';
import type { Model } from '../../cwl/model/model.js';
import type { Process } from '../../cwl/model/process.js';
import type { Type } from '../../cwl/model/types.js';
import { inBlock, type Layout, membersInFlow } from '../../documents/print.js';
import { isCwlFile } from '../../references/candidates.js';
import { folderOf, pathBetween } from '../../sources/paths.js';
import { lackingIn, templateFor } from '../fixes/jobs.js';
import type { Session } from '../session.js';
import { MARK } from './draft.js';
import type { Offer } from './offer.js';
import { inputOffers } from './wiring.js';

// Snippets are in TextMate's syntax, which LSP took over. Their later lines are indented from the start of the first.

export const escapedForSnippet = (text: string): string => text.replace(/[\\$]/g, '\\$&');

/** A snippet as plain text, with each placeholder's default. */
export const withoutTabStops = (snippet: string): string =>
  snippet.replace(/\\(.)|\$\d+|\$\{\d+(?::([^}]*)|\|([^,|]*)[^}]*)\}/g, (_, ...groups: (string | undefined)[]) => {
    const [escaped, placeholder, firstChoice] = groups;
    return escaped ?? placeholder ?? firstChoice ?? '';
  });

const snippet = (name: string, detail: string, source: string): Offer => ({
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

/** For an empty CWL file. */
export const PROCESS_SNIPPETS = [
  snippet('CommandLineTool', 'a new tool', TOOL),
  snippet('Workflow', 'a new workflow', WORKFLOW),
  snippet('ExpressionTool', 'a new ExpressionTool', EXPRESSION_TOOL),
];

/** A step, as an entry of a map or, after its dash, as an item of a list. */
export function stepSnippet(form: 'map' | 'list', { step }: Layout): Offer {
  const lines =
    form === 'map'
      ? ['${1:name}:', ...['run: $2', 'in: {}', 'out: []'].map((line) => step + line)]
      : ['id: ${1:name}', 'run: $2', 'in: []', 'out: []'];
  return snippet('step', 'a new step', lines.join('\n'));
}

/** What an author must fill in for a type, at a tab stop. */
function tabStop(index: number, type: Type, isJson: boolean): string {
  const words = type.kind === 'boolean' ? ['true', 'false'] : type.kind === 'enum' ? [...type.symbols] : [];
  const isString = !['boolean', 'int', 'long', 'float', 'double', 'record'].includes(type.kind);
  const canChoose = words.length > 0 && words.every((word) => /^[\w.-]+$/.test(word));
  const stop = canChoose ? `\${${index}|${words.join(',')}|}` : `$${index}`;
  const mayBeMisread = type.kind === 'enum' && words.some((word) => /^([\d.-]|(true|false|null)$)/i.test(word));
  return isString && (isJson || mayBeMisread) ? `"${stop}"` : stop;
}

/** The entries of a job for the required inputs of a process, after `cwl:tool` if `tool` is given. */
export function jobSnippet(model: Model, process: Process, isJson: boolean, tool?: string): Offer[] {
  const blanks: Type[] = [];
  const template = templateFor(model, lackingIn(model, undefined, process), (type) => MARK + blanks.push(type));
  const fields = tool === undefined ? template : { 'cwl:tool': tool, ...template };
  if (Object.keys(fields).length === 0) return [];
  const text = isJson
    ? membersInFlow(fields, true, '  ').join(',\n')
    : inBlock(fields, { step: '  ', listStep: '  ' }).join('\n');
  const source = text
    .split(new RegExp(`"?\\${MARK}(\\d+)"?`))
    .map((part, index) => {
      const type = index % 2 === 1 ? blanks[Number(part) - 1] : undefined;
      return type ? tabStop(Number(part), type, isJson) : escapedForSnippet(part);
    })
    .join('');
  return [snippet(`job for ${process.node.doc.name}`, 'its required inputs', source)];
}

/**
 * What may start an empty YAML or JSON file, which is a job only by its name: that of a process, or such as "job.yml"
 * for the processes beside or above it. Unless the name settles the process, the snippet names it in `cwl:tool`.
 */
export async function newJobOffers(session: Session, name: string, isJson: boolean): Promise<Offer[]> {
  const [folder, stems] = [folderOf(name), exactStemsOf(name)];
  const all = [...session.repository.inventory.files].filter(isCwlFile).sort(compareText);
  const named = all.filter((file) => stems.includes(comparable(file)) || stems.includes(shortStem(file)));
  const within = (files: string[], wanted: string): string[] => files.filter((file) => folderOf(file) === wanted);
  const nearby = saysJob(name) ? [within(all, folder), within(all, folderOf(folder))] : [];
  const files = [within(named, folder), named, ...nearby].find((some) => some.length > 0) ?? [];
  if (files.length === 0) return [];
  const chosen = files.slice(0, LIMITS.jobSnippets);
  const model = await session.modelAround(chosen);
  const processes = model.reached.processes
    .filter(({ node, id }) => chosen.includes(node.doc.name) && (node === node.doc.root || id === 'main'))
    .sort((a, b) => a.callers.length - b.callers.length);
  const isSettled = files.length === 1 && named.length > 0;
  return processes.flatMap((process) =>
    isSettled
      ? [...jobSnippet(model, process, isJson), ...(isJson ? [] : inputOffers(model, process, new Set(), 'job'))]
      : jobSnippet(model, process, isJson, pathBetween(folder, process.node.doc.name)),
  );
}
