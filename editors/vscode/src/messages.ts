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

/** Something in the picture that stands for a place in the text. Its id holds for one picture only. */
export interface Part {
  id: string;
  kind: string;
  name: string;
  /** Only a step that runs a workflow has one. */
  path?: string;
  opened?: boolean;
}

export type Drawing<Node = Part> = ({ picture: string; nodes: Node[] } | { refusal: string }) & {
  /** What `process` may be. Absent if the server gave no answer. */
  workflows?: string[];
};

export type FromPage =
  { type: 'draw'; view: View } | { type: 'reveal'; id: string; target: 'location' | 'run' } | { type: 'export' };

export type ToPage = { type: 'drawing'; drawing: Drawing } | { type: 'file'; uri: string };
