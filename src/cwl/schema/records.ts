// What may stand where in a CWL document. scripts/check-records.js holds this table against the published schemas.
//
// A field's entry lists what it takes: `a | b` is either, `[a]` a list, `"a"` that very word, and the name of an abstract
// record any record that extends it. `Expression` is a string with one in it, and marks the fields that are evaluated.
// A field is optional unless it says `required`.

export const VERSIONS = ['v1.0', 'v1.1', 'v1.2'] as const;

export type Version = (typeof VERSIONS)[number];

/** Under a version stand the fields that it adds, changes or, with null, removes. */
export interface RecordEntry extends Partial<Record<Version, Record<string, string | null>>> {
  /** What messages call it. A record with none is abstract. */
  noun?: string;
  /** The first version that has it, if not all do. */
  since?: Version;
  extends?: string[];
}

const STRINGS = 'string | [string]';
const TEXT = 'string | Expression';
const LOAD_LISTING = '"no_listing" | "shallow_listing" | "deep_listing"';
const FILES = '[File | Directory]';

const oneOrMore = (one: string): string => `${one} | [${one}]`;

/** Tools and other processes, and their inputs and outputs, each have a family of types. They differ in bindings. */
const typeIn = (family: string): string =>
  `required ${oneOrMore(`TypeName | ${family}RecordSchema | ${family}EnumSchema | ${family}ArraySchema`)}`;

const resources = (takes: string): Record<string, string> =>
  Object.fromEntries(
    ['cores', 'ram', 'tmpdir', 'outdir'].flatMap((resource) => ['Min', 'Max'].map((end) => [resource + end, takes])),
  );

const PROCESSES: Record<string, RecordEntry> = {
  Documented: { 'v1.0': { doc: 'string' }, 'v1.1': { doc: STRINGS } },
  Requiring: {
    extends: ['Documented'],
    'v1.0': { id: 'string', label: 'string', requirements: '[ProcessRequirement]', hints: '[ProcessRequirement]' },
  },
  Process: {
    extends: ['Requiring'],
    'v1.0': { class: 'required string', cwlVersion: 'string' },
    'v1.2': { intent: '[string]' },
  },
  CommandLineTool: {
    noun: 'a CommandLineTool',
    extends: ['Process'],
    'v1.0': {
      inputs: 'required [CommandInputParameter]',
      outputs: 'required [CommandOutputParameter]',
      baseCommand: STRINGS,
      arguments: `[${TEXT} | CommandLineBinding]`,
      stdin: TEXT,
      stdout: TEXT,
      stderr: TEXT,
      successCodes: '[int]',
      temporaryFailCodes: '[int]',
      permanentFailCodes: '[int]',
    },
  },
  ExpressionTool: {
    noun: 'an ExpressionTool',
    extends: ['Process'],
    'v1.0': {
      inputs: 'required [WorkflowInputParameter]',
      outputs: 'required [ExpressionToolOutputParameter]',
      expression: `required ${TEXT}`,
    },
    'v1.1': { expression: 'required Expression' },
  },
  Workflow: {
    noun: 'a Workflow',
    extends: ['Process'],
    'v1.0': {
      inputs: 'required [WorkflowInputParameter]',
      outputs: 'required [WorkflowOutputParameter]',
      steps: 'required [WorkflowStep]',
    },
  },
  Operation: {
    noun: 'an Operation',
    since: 'v1.2',
    extends: ['Process'],
    'v1.2': { inputs: 'required [OperationInputParameter]', outputs: 'required [OperationOutputParameter]' },
  },
};

const STEPS: Record<string, RecordEntry> = {
  WorkflowStep: {
    noun: 'a step',
    extends: ['Requiring'],
    'v1.0': {
      id: 'required string',
      run: 'required string | Process',
      in: 'required [WorkflowStepInput]',
      out: 'required [string | WorkflowStepOutput]',
      scatter: STRINGS,
      scatterMethod: '"dotproduct" | "nested_crossproduct" | "flat_crossproduct"',
    },
    'v1.1': { id: 'string' },
    'v1.2': { when: 'Expression' },
  },
  Sink: {
    'v1.0': { linkMerge: '"merge_nested" | "merge_flattened"' },
    'v1.2': { pickValue: '"first_non_null" | "the_only_non_null" | "all_non_null"' },
  },
  WorkflowStepInput: {
    noun: 'a step input',
    extends: ['Sink'],
    'v1.0': { id: 'required string', source: STRINGS, default: 'Any', valueFrom: TEXT },
    'v1.1': { label: 'string', loadContents: 'boolean', loadListing: LOAD_LISTING },
  },
  WorkflowStepOutput: { noun: 'a step output', 'v1.0': { id: 'required string' } },
};

const PARAMETERS: Record<string, RecordEntry> = {
  Parameter: {
    'v1.0': {
      id: 'required string',
      label: 'string',
      doc: STRINGS,
      streamable: 'boolean',
      secondaryFiles: oneOrMore(TEXT),
    },
    'v1.1': { secondaryFiles: oneOrMore(`${TEXT} | SecondaryFileSchema`) },
  },
  InputParameter: {
    extends: ['Parameter'],
    'v1.0': { type: typeIn('Input'), default: 'Any', format: `${TEXT} | [string]` },
    'v1.1': { loadContents: 'boolean', loadListing: LOAD_LISTING },
  },
  OutputParameter: { extends: ['Parameter'], 'v1.0': { type: typeIn('Output'), format: TEXT } },

  CommandInputParameter: {
    noun: 'a tool input',
    extends: ['InputParameter'],
    'v1.0': { type: typeIn('CommandInput'), inputBinding: 'CommandLineBinding' },
  },
  CommandOutputParameter: {
    noun: 'a tool output',
    extends: ['OutputParameter'],
    'v1.0': { type: typeIn('CommandOutput'), outputBinding: 'CommandOutputBinding' },
  },
  WorkflowInputParameter: {
    noun: 'an input',
    extends: ['InputParameter'],
    'v1.0': { inputBinding: 'CommandLineBinding' },
    'v1.1': { inputBinding: 'InputBinding' },
  },
  WorkflowOutputParameter: {
    noun: 'a workflow output',
    extends: ['OutputParameter', 'Sink', 'OutputBoundInV1'],
    'v1.0': { outputSource: STRINGS },
  },
  ExpressionToolOutputParameter: { noun: 'an output', extends: ['OutputParameter', 'OutputBoundInV1'] },
  OperationInputParameter: { noun: 'an input', since: 'v1.2', extends: ['InputParameter'] },
  OperationOutputParameter: { noun: 'an output', since: 'v1.2', extends: ['OutputParameter'] },

  SecondaryFileSchema: {
    noun: 'a secondaryFiles entry',
    since: 'v1.1',
    'v1.1': { pattern: `required ${TEXT}`, required: 'boolean | Expression' },
  },
};

const BINDINGS: Record<string, RecordEntry> = {
  InputBinding: {
    noun: 'an inputBinding outside a CommandLineTool',
    since: 'v1.1',
    'v1.1': { loadContents: 'boolean' },
  },
  CommandLineBinding: {
    noun: 'a command-line binding',
    'v1.0': {
      position: 'int',
      prefix: 'string',
      separate: 'boolean',
      itemSeparator: 'string',
      valueFrom: TEXT,
      shellQuote: 'boolean',
      loadContents: 'boolean',
    },
    'v1.1': { position: 'int | Expression' },
  },
  CommandOutputBinding: {
    noun: 'an outputBinding',
    'v1.0': { glob: oneOrMore(TEXT), loadContents: 'boolean', outputEval: TEXT },
    'v1.1': { outputEval: 'Expression', loadListing: LOAD_LISTING },
  },
  InputBound: { 'v1.0': { inputBinding: 'CommandLineBinding' } },
  InputBoundInV1: { extends: ['InputBound'], 'v1.1': { inputBinding: null } },
  OutputBound: { 'v1.0': { outputBinding: 'CommandOutputBinding' } },
  OutputBoundInV1: { extends: ['OutputBound'], 'v1.1': { outputBinding: null } },
};

/** The four records of one family of types, and what each extends in that family. */
function family(
  name: string,
  more: Record<'array' | 'enum' | 'record' | 'field', string[]>,
): Record<string, RecordEntry> {
  return {
    [`${name}ArraySchema`]: {
      noun: 'an array type',
      extends: ['Schema', ...more.array],
      'v1.0': { type: 'required "array"', items: typeIn(name) },
    },
    [`${name}EnumSchema`]: {
      noun: 'an enum type',
      extends: ['Schema', ...more.enum],
      'v1.0': { type: 'required "enum"', symbols: 'required [string]' },
    },
    [`${name}RecordSchema`]: {
      noun: 'a record type',
      extends: ['Schema', ...more.record],
      'v1.0': { type: 'required "record"', fields: `required [${name}RecordField]` },
    },
    [`${name}RecordField`]: { noun: 'a record field', extends: more.field, 'v1.0': { type: typeIn(name) } },
  };
}

const TYPES: Record<string, RecordEntry> = {
  Schema: { 'v1.0': { name: 'string', label: 'string' }, 'v1.1': { doc: STRINGS } },
  Field: {
    extends: ['Documented'],
    'v1.0': { name: 'required string' },
    'v1.1': { label: 'string', streamable: 'boolean', secondaryFiles: oneOrMore(`${TEXT} | SecondaryFileSchema`) },
  },
  InputField: {
    extends: ['Field'],
    'v1.0': { label: 'string' },
    'v1.1': { format: `${TEXT} | [string]`, loadContents: 'boolean', loadListing: LOAD_LISTING },
  },
  OutputField: { extends: ['Field'], 'v1.1': { format: TEXT } },
  BoundRecord: { 'v1.1': { inputBinding: 'CommandLineBinding' } },

  ...family('Input', {
    array: ['InputBoundInV1'],
    enum: ['InputBoundInV1'],
    record: [],
    field: ['InputField', 'InputBoundInV1'],
  }),
  ...family('CommandInput', {
    array: ['InputBound'],
    enum: ['InputBound'],
    record: ['BoundRecord'],
    field: ['InputField', 'InputBound'],
  }),
  ...family('Output', {
    array: ['OutputBoundInV1'],
    enum: ['OutputBoundInV1'],
    record: [],
    field: ['OutputField', 'OutputBoundInV1'],
  }),
  ...family('CommandOutput', {
    array: ['OutputBoundInV1'],
    enum: ['OutputBoundInV1'],
    record: [],
    field: ['OutputField', 'OutputBound'],
  }),
};

const REQUIREMENTS: Record<string, RecordEntry> = {
  DockerRequirement: {
    'v1.0': {
      dockerPull: 'string',
      dockerLoad: 'string',
      dockerFile: 'string',
      dockerImport: 'string',
      dockerImageId: 'string',
      dockerOutputDirectory: 'string',
    },
  },
  EnvVarRequirement: { 'v1.0': { envDef: 'required [EnvironmentDef]' } },
  InitialWorkDirRequirement: {
    'v1.0': { listing: `required ${TEXT} | [${TEXT} | File | Directory | Dirent]` },
    'v1.1': { listing: `required Expression | [null | Expression | File | Directory | Dirent | ${FILES}]` },
  },
  InlineJavascriptRequirement: { 'v1.0': { expressionLib: '[string]' } },
  InplaceUpdateRequirement: { since: 'v1.1', 'v1.1': { inplaceUpdate: 'required boolean' } },
  LoadListingRequirement: { since: 'v1.1', 'v1.1': { loadListing: LOAD_LISTING } },
  MultipleInputFeatureRequirement: {},
  NetworkAccess: { since: 'v1.1', 'v1.1': { networkAccess: 'required boolean | Expression' } },
  ResourceRequirement: {
    'v1.0': { ...resources(`long | ${TEXT}`), coresMax: `int | ${TEXT}` },
    'v1.1': { ...resources('long | Expression'), coresMax: 'int | Expression' },
    'v1.2': resources('long | float | Expression'),
  },
  ScatterFeatureRequirement: {},
  SchemaDefRequirement: {
    'v1.0': { types: 'required [InputRecordSchema | InputEnumSchema | InputArraySchema]' },
    'v1.1': { types: 'required [CommandInputRecordSchema | CommandInputEnumSchema | CommandInputArraySchema]' },
  },
  ShellCommandRequirement: {},
  SoftwareRequirement: { 'v1.0': { packages: 'required [SoftwarePackage]' } },
  StepInputExpressionRequirement: {},
  SubworkflowFeatureRequirement: {},
  ToolTimeLimit: { since: 'v1.1', 'v1.1': { timelimit: 'required long | Expression' } },
  WorkReuse: { since: 'v1.1', 'v1.1': { enableReuse: 'boolean | Expression' } },
};

const PARTS_OF_REQUIREMENTS: Record<string, RecordEntry> = {
  ProcessRequirement: { 'v1.0': { class: 'required string' } },
  EnvironmentDef: {
    noun: 'an environment variable',
    'v1.0': { envName: 'required string', envValue: `required ${TEXT}` },
  },
  SoftwarePackage: {
    noun: 'a package',
    'v1.0': { package: 'required string', version: '[string]', specs: '[string]' },
  },
  Dirent: { noun: 'a listing entry', 'v1.0': { entry: `required ${TEXT}`, entryname: TEXT, writable: 'boolean' } },
  Data: { 'v1.0': { class: 'required string', location: 'string', path: 'string', basename: 'string' } },
  Directory: { noun: 'a Directory', extends: ['Data'], 'v1.0': { listing: FILES } },
  File: {
    noun: 'a File',
    extends: ['Data'],
    'v1.0': {
      dirname: 'string',
      nameroot: 'string',
      nameext: 'string',
      checksum: 'string',
      size: 'long',
      format: 'string',
      contents: 'string',
      secondaryFiles: FILES,
    },
  },
};

export const RECORDS: Record<string, RecordEntry> = {
  ...PROCESSES,
  ...STEPS,
  ...PARAMETERS,
  ...BINDINGS,
  ...TYPES,
  ...Object.fromEntries(
    Object.entries(REQUIREMENTS).map(([name, entry]) => [
      name,
      { noun: name, extends: ['ProcessRequirement'], ...entry },
    ]),
  ),
  ...PARTS_OF_REQUIREMENTS,
};

/** A list that may also be written as a map. */
export interface MapForm {
  /** The field that each key gives. */
  key: string;
  /** The field that a value gives when it is not an object. */
  short?: string;
}

export const MAP_FORMS: Record<string, MapForm> = {
  inputs: { key: 'id', short: 'type' },
  outputs: { key: 'id', short: 'type' },
  steps: { key: 'id' },
  in: { key: 'id', short: 'source' },
  requirements: { key: 'class' },
  hints: { key: 'class' },
  fields: { key: 'name', short: 'type' },
  envDef: { key: 'envName', short: 'envValue' },
  packages: { key: 'package', short: 'specs' },
};

/** An optional field may be left empty, which is as good as absent. With these, cwltool fails. */
export const NEVER_EMPTY = ['id', 'name', 'requirements', 'hints', 'source', 'outputSource', 'scatter'];

const DATA = 'File | Directory';
const STAGED = `null | ${DATA} | Dirent`;
const AMOUNT = 'null | boolean | double';

/**
 * What an expression must give, by field, in the notation above. Each entry has all that either the specification or
 * cwltool takes, for which `true` is a number. A field that is absent takes any value, or the type of its parameter.
 */
export const RESULTS: Record<string, Partial<Record<Version, string>>> = {
  when: { 'v1.2': 'boolean' },
  stdin: { 'v1.0': 'null | string' },
  stdout: { 'v1.0': 'string' },
  stderr: { 'v1.0': 'string' },
  envValue: { 'v1.0': 'string' },
  entryname: { 'v1.0': 'string' },
  entry: { 'v1.0': `${STAGED} | string`, 'v1.1': `${STAGED} | string | [${DATA}]`, 'v1.2': 'Any | null' },
  listing: { 'v1.0': `${STAGED} | boolean | [${STAGED} | [Any]]` },
  glob: { 'v1.0': 'null | boolean | string | [string]' },
  format: { 'v1.0': 'null | string | [string]' },
  position: { 'v1.1': AMOUNT },
  timelimit: { 'v1.1': AMOUNT },
  networkAccess: { 'v1.1': 'boolean' },
  ...Object.fromEntries(
    Object.keys(resources('')).map((name) => [
      name,
      { 'v1.0': `${AMOUNT} | string`, ...(/^(ram|tmpdir|outdir)Min$/.test(name) && { 'v1.1': AMOUNT }) },
    ]),
  ),
};
