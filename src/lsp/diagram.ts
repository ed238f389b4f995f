import { array, boolean, type InferOutput, object, optional, picklist, safeParse, string } from 'valibot';
import {
  type CancellationToken,
  ErrorCodes,
  type Location,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { CannotRun } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import { chooseWorkflow, workflowIds } from '../commands/diagram/choose.js';
import {
  dependenciesOf,
  type DiagramDependency,
  foldedVertices,
  type Vertex,
} from '../commands/diagram/dependencies.js';
import { type Box, type Diagram, allBoxes, isOpened, type DiagramElement } from '../commands/diagram/diagram.js';
import { buildDiagram } from '../commands/diagram/build.js';
import { toDiagramFindings } from '../commands/diagram/findings.js';
import type { Span } from '../documents/nodes.js';
import { formatDiagram, DIAGRAM_FORMATS } from '../output/diagram/formats.js';
import { type LayoutEngine, graphvizOnThread } from '../output/diagram/layout.js';
import { printable } from '../output/escape.js';
import type { Host } from '../workspace/run.js';
import type { Project } from './project.js';
import { handleDocumentRequest, type DocumentRequest, type Server } from './server.js';

const PARAMS = object({
  uri: string(),
  /** The id of a workflow in a packed document. */
  process: optional(string()),
  open: optional(array(string()), []),
  inputs: optional(boolean(), true),
  outputs: optional(boolean(), true),
  allNames: optional(boolean(), false),
  format: optional(picklist(DIAGRAM_FORMATS), 'svg'),
});

/** An element of the picture, and the location that a click on the element reveals. */
export interface DiagramNode {
  id: string;
  kind: Box['kind'] | 'link';
  name: string;
  /** Absent for an element of a remote file. */
  location?: Location;
  /** For a step that can be opened: the value to put in `open`, and whether the step is opened now. */
  path?: string;
  opened?: boolean;
  /** The process that a step runs, if it is in a local file. */
  run?: Location;
}

export interface DiagramResult {
  /**
   * A result has either `refusal`, the reason that there is no picture, or `picture`, `nodes`, `dependencies` and
   * `folded`.
   */
  picture?: string;
  nodes?: DiagramNode[];
  dependencies?: DiagramDependency[];
  folded?: (Vertex & { box: string })[];
  refusal?: string;
  /** The valid values of the `process` parameter. */
  workflows: string[];
}

const NOT_SERVED_MESSAGE = 'The file is not in a folder that reflint serves, or its configuration cannot be used';

/** Registers the handler of `reflint/diagram`. */
export function registerDiagram(server: Server, host: Host): ServerCapabilities {
  const pending = new Map<string, AbortController>();
  // Cache the last layout: most keystrokes change the size of no box.
  let lastLayout = { dot: '', json: '' };

  server.connection.onRequest(
    'reflint/diagram',
    async (rawParams: unknown, token: CancellationToken): Promise<DiagramResult> => {
      const params = readParams(rawParams);
      const [key, controller] = [`${params.format} ${params.uri}`, new AbortController()];
      const cancelled = new ResponseError(LSPErrorCodes.RequestCancelled, 'The diagram is no longer wanted');
      pending.get(key)?.abort(cancelled);
      pending.set(key, controller);
      token.onCancellationRequested(() => controller.abort(cancelled));
      if (token.isCancellationRequested) controller.abort(cancelled);
      const engine: LayoutEngine = async (dot) => {
        if (dot !== lastLayout.dot) {
          lastLayout = { dot, json: await graphvizOnThread(host.sandboxFile, dot, controller.signal) };
        }
        return lastLayout.json;
      };
      try {
        const result = await handleDocumentRequest(server, params.uri, (request) =>
          diagramOf(request, params, engine, controller.signal),
        );
        return result ?? { refusal: NOT_SERVED_MESSAGE, workflows: [] };
      } finally {
        if (pending.get(key) === controller) pending.delete(key);
      }
    },
  );
  return {};
}

function readParams(rawParams: unknown): InferOutput<typeof PARAMS> {
  const { success, output, issues } = safeParse(PARAMS, rawParams);
  if (success) return output;
  const [{ path, message }] = issues;
  const key = path?.[0].key;
  throw new ResponseError(ErrorCodes.InvalidParams, `${typeof key === 'string' ? key : 'params'}: ${message}`);
}

async function diagramOf(
  { session, project, publisher, name }: DocumentRequest,
  params: InferOutput<typeof PARAMS>,
  engine: LayoutEngine,
  signal: AbortSignal,
): Promise<DiagramResult> {
  await publisher.settled();
  signal.throwIfAborted();
  // Take the findings and the model at the same moment, so that their offsets refer to the same text.
  const diagnoses = [...publisher.files.values()].flat();
  const model = await session.modelFor(name);
  signal.throwIfAborted();
  const findings = diagnoses.flatMap(({ fault, finding }) => toDiagramFindings(fault, finding.severity));
  const workflows = workflowIds(model, name);
  try {
    const diagram = buildDiagram(model.view, chooseWorkflow(model, name, params.process), findings, params);
    return {
      picture: await formatDiagram(diagram, params.format, engine),
      nodes: nodesOf(diagram, project),
      dependencies: dependenciesOf(diagram),
      folded: foldedVertices(diagram),
      workflows,
    };
  } catch (error) {
    if (error instanceof CannotRun) return { refusal: printable(redact(error.message)), workflows };
    throw error;
  }
}

function nodesOf({ boxes, arrows }: Diagram, project: Project): DiagramNode[] {
  const isLocal = (at: Span | undefined): at is Span => at !== undefined && !at.doc.remote;
  const nodeOf = (
    kind: DiagramNode['kind'],
    { id, name, at }: DiagramElement,
    overrides?: Partial<DiagramNode>,
  ): DiagramNode => ({
    id,
    kind,
    name,
    ...(isLocal(at) && { location: project.locationOf(at) }),
    ...overrides,
  });
  const nodesOfBox = (box: Box): DiagramNode | DiagramNode[] =>
    box.kind === 'step'
      ? nodeOf('step', box, {
          name: box.path,
          ...(box.innerStepCount > 0 && { path: box.path, opened: isOpened(box) }),
          ...(isLocal(box.runAt) && { run: project.locationOf({ ...box.runAt, end: box.runAt.start }) }),
        })
      : box.rows.map((row) => nodeOf(box.kind, row));
  return [...allBoxes(boxes).flatMap(nodesOfBox), ...arrows.map((arrow) => nodeOf('link', arrow))];
}
