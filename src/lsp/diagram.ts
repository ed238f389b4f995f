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
import { dependenciesOf, type Dependency, foldedIn, type Vertex } from '../commands/diagram/dependencies.js';
import { type Box, type Diagram, everyBox, isOpened, type Part } from '../commands/diagram/diagram.js';
import { draw } from '../commands/diagram/draw.js';
import { toMarks } from '../commands/diagram/marks.js';
import type { Span } from '../documents/nodes.js';
import { formatDiagram, FORMATS } from '../output/diagram/formats.js';
import { type Engine, graphvizOnThread } from '../output/diagram/layout.js';
import { printable } from '../output/escape.js';
import type { Host } from '../workspace/run.js';
import type { Project } from './project.js';
import { answer, type Asked, type Server } from './server.js';

const PARAMS = object({
  uri: string(),
  /** The id of a workflow in a packed document. */
  process: optional(string()),
  open: optional(array(string()), []),
  inputs: optional(boolean(), true),
  outputs: optional(boolean(), true),
  allNames: optional(boolean(), false),
  format: optional(picklist(FORMATS), 'svg'),
});

/** A part of the picture, and where a click on it goes. */
export interface DiagramNode {
  id: string;
  kind: Box['kind'] | 'link';
  name: string;
  /** Absent for a part of a remote file. */
  location?: Location;
  /** For a step that can be opened: what to put in `open`, and whether it is opened now. */
  path?: string;
  opened?: boolean;
  /** The process that a step runs, if it is in a local file. */
  run?: Location;
}

export interface DiagramResult {
  /** The picture and its parts; or else why there is none. */
  picture?: string;
  nodes?: DiagramNode[];
  dependencies?: Dependency[];
  folded?: (Vertex & { box: string })[];
  refusal?: string;
  /** What `process` may be. */
  workflows: string[];
}

const UNSERVED = 'The file is not in a folder that reflint serves, or its configuration cannot be used';

/** Takes on `reflint/diagram`. */
export function offerDiagram(server: Server, host: Host): ServerCapabilities {
  const underWay = new Map<string, AbortController>();
  // Most keystrokes leave every box the size that it was.
  let last = { dot: '', placed: '' };

  server.connection.onRequest(
    'reflint/diagram',
    async (given: unknown, token: CancellationToken): Promise<DiagramResult> => {
      const params = readParams(given);
      const [key, control] = [`${params.format} ${params.uri}`, new AbortController()];
      const withdrawn = new ResponseError(LSPErrorCodes.RequestCancelled, 'The diagram is no longer wanted');
      underWay.get(key)?.abort(withdrawn);
      underWay.set(key, control);
      token.onCancellationRequested(() => control.abort(withdrawn));
      if (token.isCancellationRequested) control.abort(withdrawn);
      const engine: Engine = async (dot) => {
        if (dot !== last.dot) last = { dot, placed: await graphvizOnThread(host.sandboxFile, dot, control.signal) };
        return last.placed;
      };
      try {
        const result = await answer(server, params.uri, (asked) => diagramOf(asked, params, engine, control.signal));
        return result ?? { refusal: UNSERVED, workflows: [] };
      } finally {
        if (underWay.get(key) === control) underWay.delete(key);
      }
    },
  );
  return {};
}

function readParams(given: unknown): InferOutput<typeof PARAMS> {
  const { success, output, issues } = safeParse(PARAMS, given);
  if (success) return output;
  const [{ path, message }] = issues;
  const key = path?.[0].key;
  throw new ResponseError(ErrorCodes.InvalidParams, `${typeof key === 'string' ? key : 'params'}: ${message}`);
}

async function diagramOf(
  { session, project, publisher, name }: Asked,
  params: InferOutput<typeof PARAMS>,
  engine: Engine,
  signal: AbortSignal,
): Promise<DiagramResult> {
  await publisher.settled();
  signal.throwIfAborted();
  // Both are taken at one moment, so that the offsets of the findings are those of the model.
  const diagnoses = [...publisher.files.values()].flat();
  const model = await session.modelFor(name);
  signal.throwIfAborted();
  const marks = diagnoses.flatMap(({ fault, finding }) => toMarks(fault, finding.severity));
  const workflows = workflowIds(model, name);
  try {
    const diagram = draw(model.view, chooseWorkflow(model, name, params.process), marks, params);
    return {
      picture: await formatDiagram(diagram, params.format, engine),
      nodes: nodesOf(diagram, project),
      dependencies: dependenciesOf(diagram),
      folded: foldedIn(diagram),
      workflows,
    };
  } catch (error) {
    if (error instanceof CannotRun) return { refusal: printable(redact(error.message)), workflows };
    throw error;
  }
}

function nodesOf({ boxes, arrows }: Diagram, project: Project): DiagramNode[] {
  const isLocal = (at: Span | undefined): at is Span => at !== undefined && !at.doc.remote;
  const nodeOf = (kind: DiagramNode['kind'], { id, name, at }: Part, more?: Partial<DiagramNode>): DiagramNode => ({
    id,
    kind,
    name,
    ...(isLocal(at) && { location: project.locationOf(at) }),
    ...more,
  });
  const inBox = (box: Box): DiagramNode | DiagramNode[] =>
    box.kind === 'step'
      ? nodeOf('step', box, {
          name: box.path,
          ...(box.steps > 0 && { path: box.path, opened: isOpened(box) }),
          ...(isLocal(box.runAt) && { run: project.locationOf({ ...box.runAt, end: box.runAt.start }) }),
        })
      : box.rows.map((row) => nodeOf(box.kind, row));
  return [...everyBox(boxes).flatMap(inBox), ...arrows.map((arrow) => nodeOf('link', arrow))];
}
