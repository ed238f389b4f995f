import type { BlockStatement, Expression, Identifier } from 'acorn';

// The results of analysing a script, before type inference. Offsets are into the parsed source.

export interface OffsetRange {
  start: number;
  end: number;
}

export interface NamedRange extends OffsetRange {
  name: string;
}

/** An occurrence of a property name. `start` and `end` include the object: all of `inputs["a"]`. */
export interface PropertyAccess extends NamedRange {
  /** The name alone, without quotes. */
  nameStart: number;
  nameEnd: number;
  /** After a dot or as a bare key, a name must be an identifier. `shorthand` is the key of `{a}`. */
  notation: 'dot' | 'bracket' | 'key' | 'quoted key' | 'shorthand';
}

/** The target of a call: the name of a global function, a method as `.name`, or a local variable. */
export type Callee = string | LocalVariable;

export const methodCallee = (name: string): string => `.${name}`;

export const isMethod = (callee: Callee): callee is string => typeof callee === 'string' && callee.startsWith('.');

/** The conditions under which a node of a script is evaluated. */
export interface Reachability {
  /**
   * `unconditional` is evaluated whenever its function runs, or in a loop; `conditional` only after some test; `throw`
   * is inside a throw statement. `guarded` cannot fail a run: it is in a `try`, behind a `typeof` test of a global, or
   * never called.
   */
  kind: 'unconditional' | 'conditional' | 'throw' | 'guarded';
  /** The enclosing functions, outermost first. All of them must be called for the node to be evaluated. */
  enclosingFunctions: Callee[];
  /** Whether the node is in a callback, which is known to run only if a method such as `map` is the built-in one. */
  isInCallback: boolean;
}

/** A reference to a global variable. */
export interface GlobalReference extends NamedRange, Reachability {
  /** `+=` and `++` read a variable before they assign to it, so they count as `reads`. */
  action: 'calls' | 'reads' | 'assigns to';
}

/** A call of a function that the expression or its library may define. */
export interface CallSite extends Reachability {
  callee: Callee;
  start: number;
}

/** The mutations that code may perform. */
export interface Effects {
  /** The properties and globals that the code assigns to or deletes. */
  names: Set<string>;
  /** Whether the code may change the items of an array that it did not create. */
  items: boolean;
  /** Whether the code may reorder or remove the items of any array. */
  order: boolean;
  /** Whether the code may change any property of any object. */
  anything: boolean;
}

export interface Usage {
  inputs: (PropertyAccess & { isWrite: boolean })[];
  /** Whether the code may read other inputs too, by `inputs[name]` or by passing `inputs` on. */
  mayReadAnyInput: boolean;
  globals: GlobalReference[];
  calls: CallSite[];
  effects: Effects;
}

export interface Script {
  state: 'read';
  /** The usage of the top-level code, which runs when the script is loaded. */
  main: Usage;
  /** The globals that the script declares, each with the usage of its definition. */
  defines: Map<string, Usage>;
  /** The location of each global's declaration. */
  declarations: Map<string, NamedRange>;
  /** The globals, declared or not, that the top-level code assigns to. */
  assignedOnLoad: Set<string>;
  /** The globals that the script assigns to outside their declarations. Without strict mode, that would create them. */
  assignedAnywhere: Set<string>;
  /** The methods that the script defines, as `.name`, once for each definition. */
  methods: string[];
  /** Whether the script can define globals dynamically, as with `eval` or `globalThis`. */
  isOpen: boolean;
}

/** Why a script could not be parsed. `reason` completes the sentence "the expression …". */
export type ScriptError = { state: 'invalid' | 'over-budget'; reason: string; offset: number };

export interface LocalVariable {
  id: number;
  isAssignedOnce: boolean;
  /** Whether the variable holds a newly created array or object whose items or computed keys are later changed. */
  isMutated: boolean;
  isLoopCounter: boolean;
  /** The properties that are assigned by name through this variable. */
  assignedKeys: PropertyAccess[];
}

/** An expression's syntax, with each local name resolved. */
export interface SyntaxTree {
  body: BlockStatement | Expression;
  variables: Map<Identifier, LocalVariable>;
}

export const emptyEffects = (): Effects => ({ names: new Set(), items: false, order: false, anything: false });

export const emptyUsage = (): Usage => ({
  inputs: [],
  mayReadAnyInput: false,
  globals: [],
  calls: [],
  effects: emptyEffects(),
});

export function mergeEffects(list: Effects[]): Effects {
  const merged = emptyEffects();
  for (const effects of list) {
    for (const name of effects.names) merged.names.add(name);
    for (const extent of ['items', 'order', 'anything'] as const) merged[extent] ||= effects[extent];
  }
  return merged;
}
