// The messages between the preview's page and the extension, which run on different machines in a remote session.

/** The parameters of `reflint/diagram` that the user controls. */
export interface ViewOptions {
  /** The id of a workflow in a packed file. */
  process?: string | undefined;
  /** The paths of the steps to open, or "*" for all. An opened step shows its subworkflow. */
  open: string[];
  inputs: boolean;
  outputs: boolean;
  /** Whether long lists of inputs and outputs are shown in full. */
  allNames: boolean;
}

/** A step, identified by path, or an input or output, identified by name. Unlike an id, stable across pictures. */
export interface Vertex {
  kind: string;
  name: string;
}

/** An element of the picture that has a source location. The id is valid for one picture only. */
export interface DiagramNode extends Vertex {
  id: string;
  /** Present only for a step that runs a workflow. */
  path?: string;
  opened?: boolean;
}

export interface Dependency {
  from: Vertex;
  to: Vertex;
  /** The id of the arrow. Absent for the dependency of an inner step on the opened step that contains it. */
  arrow?: string;
}

export interface Picture<Node = DiagramNode> {
  picture: string;
  nodes: Node[];
  dependencies: Dependency[];
  /** The names left out of long lists, each with the id of its list. */
  folded: (Vertex & { box: string })[];
}

export type DiagramResult<Node = DiagramNode> = (Picture<Node> | { refusal: string }) & {
  /** The valid values of `process`. Absent if the request failed. */
  workflows?: string[];
};

export type PageMessage =
  { type: 'draw'; view: ViewOptions } | { type: 'reveal'; id: string; target: 'location' | 'run' } | { type: 'export' };

export type ExtensionMessage = { type: 'diagram'; result: DiagramResult } | { type: 'file'; uri: string };
