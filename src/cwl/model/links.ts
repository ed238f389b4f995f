import { LIMITS } from '../../base/limits.js';
import { entryOf } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { afterHash } from '../../salad/fragments.js';
import { textField } from '../../salad/view.js';
import { foldersAbove } from '../../sources/paths.js';
import { byName, type Link, type Process, sinksOf, writtenId } from './process.js';
import { hasStandardInterface } from './structure.js';

type Source = Omit<Link, 'at'>;

/**
 * Resolves each step's `in` and `out` to the parameters of its process, and each link to its source. Every `run` must
 * already be resolved.
 */
export function resolveLinks(view: View, processes: Process[]): void {
  for (const process of processes.filter(
    (candidate) => candidate.callers.length > 0 && hasStandardInterface(candidate),
  )) {
    for (const side of ['inputs', 'outputs'] as const) {
      const index = byName(process[side]);
      for (const step of process.callers) for (const member of step[side]) member.parameter = index.get(member.name);
    }
  }
  for (const workflow of processes) {
    const sinks = sinksOf(workflow).filter(({ links }) => links.length > 0);
    if (sinks.length === 0) continue;
    const find = sourceFinder(view, workflow);
    for (const { links } of sinks) for (const link of links) Object.assign(link, find(link));
  }
}

/**
 * Resolves an id: an id with "#" is relative to its document, and any other id to the scope of the enclosing object.
 */
function scopedId(scope: string, id: string): string {
  if (id.includes('#')) return afterHash(id);
  return scope === '' ? id : `${scope}/${id}`;
}

/** The scope that a process gives its parameters and steps. An id that is a URL replaces the document's own name. */
function scopeOf(view: View, { node }: Process): string {
  const id = textField(view, node, 'id') ?? '';
  return /^[a-z][\w+.-]*:[^#]*$/i.test(id) ? '' : afterHash(id).slice(0, LIMITS.pathLength);
}

function sourceFinder(view: View, workflow: Process): (link: Link) => Source {
  const scope = scopeOf(view, workflow);
  const steps = byName(workflow.steps);
  const byId = new Map<string, Source>();
  const byShortId = new Map<string, Source>();
  for (const parameter of workflow.inputs) {
    const source = { step: undefined, output: undefined, parameter };
    byId.set(scopedId(scope, writtenId(parameter)), source);
    byShortId.set(parameter.name, source);
  }
  for (const step of workflow.steps) {
    for (const output of step.outputs) {
      const source = { step, output, parameter: output.parameter };
      byId.set(scopedId(scopedId(scope, writtenId(step)), writtenId(output)), source);
      byShortId.set(`${step.name}/${output.name}`, source);
    }
  }

  // Runners differ on the scope of a process that is inline, imported or mixed in, so in such a process a source is
  // matched by the last segments of the source's id.
  const { doc } = workflow.node;
  const isPacked = entryOf(doc.root, '$graph') && workflow.callers.every(({ node }) => !encloses(node, workflow.node));
  const hasExactScope =
    (workflow.node === doc.root || isPacked) &&
    !view.mixins.has(workflow.node) &&
    [...workflow.inputs, ...workflow.steps].every(
      ({ origin }) => ('key' in origin ? origin.value : origin).doc === doc,
    );

  const scopes = scope === '' ? [] : [scope, ...foldersAbove(scope)].slice(0, LIMITS.idScopes);
  return ({ at }) => {
    const id = afterHash(at.value);
    // A name without "#" is looked up in the workflow's scope, then in each enclosing scope.
    for (const outer of at.value.includes('#') ? [] : scopes) {
      const scoped = byId.get(`${outer}/${id}`);
      if (scoped) return scoped;
    }
    let found = byId.get(id);
    if (found) return found;
    const [name = '', stepName] = id.split('/').reverse();
    const step = stepName === undefined ? undefined : steps.get(stepName);
    if (!hasExactScope || at.doc !== doc) {
      found = byShortId.get(step ? `${stepName}/${name}` : at.value.includes('#') ? name : id);
    }
    return found ?? { step, output: undefined, parameter: undefined };
  };
}

const encloses = (outer: Process['node'], inner: Process['node']): boolean =>
  outer.doc === inner.doc && outer.start <= inner.start && inner.start < outer.end;
