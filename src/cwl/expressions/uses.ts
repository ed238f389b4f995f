import type { BlockStatement, Expression, Identifier } from 'acorn';

// What a reading of JavaScript gives, before any type is known. Offsets are into the text that was read.

export interface Range {
  start: number;
  end: number;
}

export interface Mention extends Range {
  name: string;
}

/** The name of a property. `start` and `end` take in the object too: all of `inputs["a"]`. */
export interface Access extends Mention {
  /** The name alone, without quotes. */
  nameStart: number;
  nameEnd: number;
  /** After a dot or as a bare key, a name must be an identifier. `shorthand` is the key of `{a}`. */
  notation: 'dot' | 'bracket' | 'key' | 'quoted key' | 'shorthand';
}

/** What a call names: a global function, a method as `.name`, or a local function. */
export type Callee = string | Variable;

export const methodCallee = (name: string): string => `.${name}`;

export const isMethod = (callee: Callee): callee is string => typeof callee === 'string' && callee.startsWith('.');

/** What must happen for a place in a script to be evaluated. */
export interface Reachability {
  /**
   * `plain` is evaluated whenever its function runs, or in a loop; `branch` only after some test; `throw` on the way to
   * failing anyhow. `guarded` fails no run: it is in a `try`, behind a test of the environment, or never called.
   */
  manner: 'plain' | 'branch' | 'throw' | 'guarded';
  /** The functions around the place, outermost first, each of which must be called. */
  within: Callee[];
  /** Whether it runs only if a method such as `map` is the built-in one. */
  isInCallback: boolean;
}

/** A name that code takes from outside itself. */
export interface Use extends Mention, Reachability {
  /** `+=` and `++` read a variable before they assign to it, so they count as `reads`. */
  action: 'calls' | 'reads' | 'assigns to';
}

/** A call of a function that the expression or its library may define. */
export interface Call extends Reachability {
  callee: Callee;
  start: number;
}

/** What code may do to the values around it. */
export interface Effects {
  /** The properties and globals that it assigns to or deletes. */
  names: Set<string>;
  /** Whether it may change the items of an array that it did not make itself. */
  items: boolean;
  /** Whether it may move or remove the items of any array. */
  order: boolean;
  /** Whether it may change any property of any object. */
  anything: boolean;
}

export interface Uses {
  inputs: (Access & { isWrite: boolean })[];
  /** Whether it may read other inputs too: `inputs[name]`, or `inputs` passed on. */
  anyInput: boolean;
  globals: Use[];
  calls: Call[];
  effects: Effects;
}

export interface Script {
  state: 'read';
  /** What runs as the script is loaded. */
  main: Uses;
  /** The globals that it declares, each with what it uses once it is used itself. */
  defines: Map<string, Uses>;
  /** Where each of those is declared. */
  declarations: Map<string, Mention>;
  /** The globals that it assigns to as it is loaded, declared or not. */
  assigned: Set<string>;
  /** The globals that it assigns to anywhere but in their declarations. Outside strict mode, that would create them. */
  assignedAnywhere: Set<string>;
  /** The callee of each method that it defines, once for each definition. */
  methods: string[];
  /** Whether it can define globals in ways that only a run shows. */
  open: boolean;
}

/** `why` completes "the expression …". */
export type Unread = { state: 'invalid' | 'over-budget'; why: string; offset: number };

export interface Variable {
  id: number;
  /** Whether it is given a value in one place only. */
  isSteady: boolean;
  /** Whether it holds an array or object of its own making, whose items or computed keys are then changed. */
  isFilled: boolean;
  /** Whether it is only ever a loop's counter. */
  isIndex: boolean;
  /** The properties that are assigned on it by name. */
  keys: Access[];
}

/** An expression's syntax, with each local name resolved. */
export interface Tree {
  body: BlockStatement | Expression;
  variables: Map<Identifier, Variable>;
}

export const noEffects = (): Effects => ({ names: new Set(), items: false, order: false, anything: false });

export const noUses = (): Uses => ({ inputs: [], anyInput: false, globals: [], calls: [], effects: noEffects() });

export function mergeEffects(all: Effects[]): Effects {
  const merged = noEffects();
  for (const effects of all) {
    for (const name of effects.names) merged.names.add(name);
    for (const reach of ['items', 'order', 'anything'] as const) merged[reach] ||= effects[reach];
  }
  return merged;
}
