import { uniqueBy } from '../base/collections.js';
import type { Model } from '../cwl/model/model.js';
import { declaredRequirements } from '../cwl/model/structure.js';
import { asText, type Node, type Text } from '../documents/nodes.js';
import { parseImageReference } from '../references/image-reference.js';
import { field, textField } from '../salad/view.js';
import { type Image, normalise } from './names.js';

/** A `dockerPull` field, and the image that it names. */
export interface Pull {
  at: Text;
  /** Undefined for a template, or for a value that is meant for a container engine other than Docker. */
  image: Image | undefined;
  /** Why a run may succeed even if the registry lacks the image. */
  caveat: string | undefined;
}

const DOCKER = 'DockerRequirement';

const REQUIREMENT_FIELDS = ['requirements', 'hints'] as const;

const OTHER_IMAGE_SOURCES = ['dockerFile', 'dockerLoad', 'dockerImport'];

/**
 * Every `dockerPull` in the requirements and hints of a model, once each, however many processes import or inherit it.
 * A malformed name is left out, since it has a finding of its own.
 */
export function pullsIn({ view, processes, requirements }: Model): Pull[] {
  const inForce = new Set(
    processes
      .filter((process) => process.class === 'CommandLineTool')
      .flatMap((tool) => requirements.inForce(DOCKER, tool))
      .flatMap((result) => ('node' in result ? result.node : [])),
  );
  const dockerRequirements = processes
    .flatMap((process) => [process, ...process.steps])
    .flatMap(({ node }) =>
      REQUIREMENT_FIELDS.flatMap((list) => declaredRequirements(view, node, list, DOCKER).members),
    );

  function pullOf(requirement: Node): Pull[] {
    const at = asText(field(view, requirement, 'dockerPull'));
    const parsed = at && parseImageReference(at.value);
    if (!at?.value || (parsed && 'flaw' in parsed)) return [];
    const source = OTHER_IMAGE_SOURCES.find((key) => textField(view, requirement, key));
    const unusedCaveat = inForce.has(requirement) ? undefined : 'no tool is known to run under this DockerRequirement';
    return [{ at, image: parsed && normalise(parsed), caveat: source ? `${source} can supply it` : unusedCaveat }];
  }

  // When requirements share one value through an alias or an import, keep a pull that has no caveat, if there is one.
  const pulls = dockerRequirements.flatMap(pullOf).sort((a, b) => Number(!!a.caveat) - Number(!!b.caveat));
  return uniqueBy(pulls, ({ at }) => `${at.start} ${at.doc.name}`);
}
