// What the preview's page and the extension say to each other. Over a remote connection they are on two machines.

/** What the user has chosen to see. */
export interface View {
  /** One of the workflows of a packed file. */
  process?: string | undefined;
  /** The paths of the steps whose workflows are drawn, or "*". */
  open: string[];
  inputs: boolean;
  outputs: boolean;
  /** Whether long lists of inputs and outputs are shown in full. */
  allNames: boolean;
}

/** A step by its path, or an input or output by its name. Unlike an id, it holds from one picture to the next. */
export interface Vertex {
  kind: string;
  name: string;
}

/** Something in the picture that stands for a place in the text. Its id holds for one picture only. */
export interface Part extends Vertex {
  id: string;
  /** Only a step that runs a workflow has one. */
  path?: string;
  opened?: boolean;
}

export interface Dependency {
  from: Vertex;
  to: Vertex;
  /** The id of the arrow. Absent from an opened step to a step inside it. */
  arrow?: string;
}

export interface Picture<Node = Part> {
  picture: string;
  nodes: Node[];
  dependencies: Dependency[];
  /** The names that a list has no room for, with the id of the list. */
  folded: (Vertex & { box: string })[];
}

export type Drawing<Node = Part> = (Picture<Node> | { refusal: string }) & {
  /** What `process` may be. Absent if the server gave no answer. */
  workflows?: string[];
};

export type FromPage =
  { type: 'draw'; view: View } | { type: 'reveal'; id: string; target: 'location' | 'run' } | { type: 'export' };

export type ToPage = { type: 'drawing'; drawing: Drawing } | { type: 'file'; uri: string };
