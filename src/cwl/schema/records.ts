// The records and fields of each CWL version. scripts/check-records.js compares this table with the published schemas.
// A field's entry lists its types: `a | b` is a union, `[a]` a list, `"a"` a literal, and the name of an abstract
// record means any record that extends it. `Expression` is a string that contains an expression, and marks the fields
// that are evaluated. A field is optional unless it says `required`.

export const VERSIONS = ['v1.0', 'v1.1', 'v1.2'] as const;

export type Version = (typeof VERSIONS)[number];

/** A record. Each version's key lists the fields that the version adds, changes or, with null, removes. */
export interface RecordEntry extends Partial<Record<Version, Record<string, string | null>>> {
  /** The record's name in messages. A record without a noun is abstract. */
  noun?: string;
  /** The first version that has the record, if not v1.0. */
  since?: Version;
  extends?: string[];
  /** For a record that a `class` names, a one-line description for the editor. */
  about?: string;
  /**
   * One line of help on each field, with any unit or default. A record inherits the help of the records that it
   * extends.
   */
  help?: Record<string, string>;
}

const STRINGS = 'string | [string]';
const TEXT = 'string | Expression';
const LOAD_LISTING = '"no_listing" | "shallow_listing" | "deep_listing"';
const FILES = '[File | Directory]';

/** The help on fields that unrelated records share. */
const HELP = {
  type: 'The values that are allowed. File? is optional, File[] is an array, and a list allows any of its types.',
  streamable: 'Whether the file is read or written once from start to end, so that a pipe would do. Default: false.',
  secondaryFiles:
    'Files that go beside the primary file. Each pattern is a suffix, and each leading ^ removes an extension.',
  inputFormat: 'The formats that a File may have, as IRIs of an ontology such as EDAM.',
  outputFormat: 'The format to give the File, as an IRI of an ontology such as EDAM.',
  loadContents: "Reads a text file of at most 64 KiB into the File's contents, for expressions. Default: false.",
  loadListing:
    'How much of a Directory is listed for expressions. Default: as LoadListingRequirement says, or no_listing.',
  inputBinding: 'How the value appears on the command line. Without a binding, it does not.',
  outputBinding: 'How the value is collected from the output directory after the program ends.',
};

const oneOrMore = (one: string): string => `${one} | [${one}]`;

/**
 * Tool inputs, tool outputs, and the inputs and outputs of other processes each have a family of type records. The
 * families differ in their bindings.
 */
const typeIn = (family: string): string =>
  `required ${oneOrMore(`TypeName | ${family}RecordSchema | ${family}EnumSchema | ${family}ArraySchema`)}`;

const resources = (takes: string): Record<string, string> =>
  Object.fromEntries(
    ['cores', 'ram', 'tmpdir', 'outdir'].flatMap((resource) => ['Min', 'Max'].map((end) => [resource + end, takes])),
  );

const PROCESSES: Record<string, RecordEntry> = {
  Documented: {
    'v1.0': { doc: 'string' },
    'v1.1': { doc: STRINGS },
    help: { doc: 'A description for people to read.' },
  },
  Requiring: {
    extends: ['Documented'],
    'v1.0': { id: 'string', label: 'string', requirements: '[ProcessRequirement]', hints: '[ProcessRequirement]' },
    help: {
      id: 'The name by which other parts of a document refer to this one.',
      label: 'A short title for people to read.',
      requirements: 'What a runner must provide, or else refuse to run. Steps and their processes inherit these.',
      hints: 'Requirements that a runner may ignore. A requirement of the same class wins over a hint.',
    },
  },
  Process: {
    extends: ['Requiring'],
    'v1.0': { class: 'required string', cwlVersion: 'string' },
    'v1.2': { intent: '[string]' },
    help: {
      class: 'The kind of process: CommandLineTool, ExpressionTool, Workflow or, from v1.2, Operation.',
      cwlVersion: 'The version of CWL that the document is written in. Needed at the top of a file.',
      intent: 'What kind of work the process does, as IRIs of an ontology such as EDAM.',
      inputs:
        'The values that the process takes. An input is required unless it has a default or its type allows null.',
      outputs: 'The values that the process gives back.',
    },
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
    about: 'A process that runs one program, with a command line built from its inputs.',
    help: {
      baseCommand: 'The program, and any fixed arguments that come first. Write each word as an item of a list.',
      arguments: 'Words of the command line that belong to no one input. They are sorted with the inputs by position.',
      stdin: 'The path of a file to pipe into the program.',
      stdout: 'The name of a file in the output directory that captures standard output.',
      stderr: 'The name of a file in the output directory that captures standard error.',
      successCodes: 'The exit statuses that count as success. Default: 0.',
      temporaryFailCodes: 'The exit statuses of a failure that a second try might not repeat.',
      permanentFailCodes: 'The exit statuses of a failure that is not worth a second try.',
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
    about: 'A process that computes its outputs from its inputs with an expression, and runs no program.',
    help: { expression: 'An expression that returns an object with a property for each output.' },
  },
  Workflow: {
    noun: 'a Workflow',
    extends: ['Process'],
    'v1.0': {
      inputs: 'required [WorkflowInputParameter]',
      outputs: 'required [WorkflowOutputParameter]',
      steps: 'required [WorkflowStep]',
    },
    about: 'A process made of steps, joined by the values that pass between them.',
    help: { steps: 'The processes to run. A step can start once its inputs are ready, whatever the order here.' },
  },
  Operation: {
    noun: 'an Operation',
    since: 'v1.2',
    extends: ['Process'],
    'v1.2': { inputs: 'required [OperationInputParameter]', outputs: 'required [OperationOutputParameter]' },
    about: 'A placeholder for a process, with inputs and outputs but nothing to run.',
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
    help: {
      id: 'The name of the step. A source names its outputs as step/output.',
      run: 'The process that the step runs: a path, an id, or the process written in place.',
      in: 'Where each input of the process gets its value.',
      out: 'The outputs of the process that the rest of the workflow may use.',
      scatter:
        'The entries of in that are arrays, to run the process once for each item. Needs ScatterFeatureRequirement.',
      scatterMethod:
        'How to combine several scattered arrays: item by item (dotproduct), or every combination, nested or flat.',
      when: "A condition on the step's inputs. If it is false, the step is skipped and its outputs are null.",
    },
  },
  Sink: {
    'v1.0': { linkMerge: '"merge_nested" | "merge_flattened"' },
    'v1.2': { pickValue: '"first_non_null" | "the_only_non_null" | "all_non_null"' },
    help: {
      linkMerge: 'How several sources become one array: an item each, or joined into one level. Default: merge_nested.',
      pickValue: 'Drops nulls from the sources, and keeps the first value, the only value or all values.',
    },
  },
  WorkflowStepInput: {
    noun: 'a step input',
    extends: ['Sink'],
    'v1.0': { id: 'required string', source: STRINGS, default: 'Any', valueFrom: TEXT },
    'v1.1': { label: 'string', loadContents: 'boolean', loadListing: LOAD_LISTING },
    help: {
      id: "The input of the step's process that gets the value. Any other name is seen only by the step's expressions.",
      source:
        'Where the value comes from: a workflow input, or step/output. Several need MultipleInputFeatureRequirement.',
      default: 'The value to use when there is no source, or the source is null.',
      valueFrom:
        'A constant or an expression that replaces the value, which it sees as self. Needs StepInputExpressionRequirement.',
      label: 'A short title for people to read.',
      loadContents: HELP.loadContents,
      loadListing: HELP.loadListing,
    },
  },
  WorkflowStepOutput: {
    noun: 'a step output',
    'v1.0': { id: 'required string' },
    help: { id: "The name of an output of the step's process." },
  },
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
    help: {
      id: 'The name of the parameter, as jobs, steps and expressions write it.',
      label: 'A short title for people to read.',
      doc: 'A description for people to read.',
      type: HELP.type,
      streamable: HELP.streamable,
      secondaryFiles: HELP.secondaryFiles,
    },
  },
  InputParameter: {
    extends: ['Parameter'],
    'v1.0': { type: typeIn('Input'), default: 'Any', format: `${TEXT} | [string]` },
    'v1.1': { loadContents: 'boolean', loadListing: LOAD_LISTING },
    help: {
      default: 'The value to use when the input is absent or null.',
      format: HELP.inputFormat,
      loadContents: HELP.loadContents,
      loadListing: HELP.loadListing,
    },
  },
  OutputParameter: {
    extends: ['Parameter'],
    'v1.0': { type: typeIn('Output'), format: TEXT },
    help: { format: HELP.outputFormat },
  },

  CommandInputParameter: {
    noun: 'a tool input',
    extends: ['InputParameter'],
    'v1.0': { type: typeIn('CommandInput'), inputBinding: 'CommandLineBinding' },
    help: { inputBinding: HELP.inputBinding },
  },
  CommandOutputParameter: {
    noun: 'a tool output',
    extends: ['OutputParameter'],
    'v1.0': { type: typeIn('CommandOutput'), outputBinding: 'CommandOutputBinding' },
    help: { outputBinding: HELP.outputBinding },
  },
  WorkflowInputParameter: {
    noun: 'an input',
    extends: ['InputParameter'],
    'v1.0': { inputBinding: 'CommandLineBinding' },
    'v1.1': { inputBinding: 'InputBinding' },
    help: { inputBinding: 'Useful only for its loadContents, which from v1.1 can stand on the input itself.' },
  },
  WorkflowOutputParameter: {
    noun: 'a workflow output',
    extends: ['OutputParameter', 'Sink', 'OutputBoundInV1'],
    'v1.0': { outputSource: STRINGS },
    help: { outputSource: 'Where the value comes from: step/output, or a workflow input.' },
  },
  ExpressionToolOutputParameter: { noun: 'an output', extends: ['OutputParameter', 'OutputBoundInV1'] },
  OperationInputParameter: { noun: 'an input', since: 'v1.2', extends: ['InputParameter'] },
  OperationOutputParameter: { noun: 'an output', since: 'v1.2', extends: ['OutputParameter'] },

  SecondaryFileSchema: {
    noun: 'a secondaryFiles entry',
    since: 'v1.1',
    'v1.1': { pattern: `required ${TEXT}`, required: 'boolean | Expression' },
    help: {
      pattern: "A suffix for the primary file's name, where each leading ^ removes an extension, or an expression.",
      required: 'Whether the run fails without the file. Default: true for an input, false for an output.',
    },
  },
};

const BINDINGS: Record<string, RecordEntry> = {
  InputBinding: {
    noun: 'an inputBinding outside a CommandLineTool',
    since: 'v1.1',
    'v1.1': { loadContents: 'boolean' },
    help: { loadContents: HELP.loadContents },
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
    help: {
      position: 'The key by which the words of the command line are sorted, lowest first. Default: 0.',
      prefix:
        'A word to put before the value, such as --threads. For a boolean, the prefix alone is written if it is true.',
      separate: 'Whether the prefix and the value are two words. If false, they are joined. Default: true.',
      itemSeparator: 'Joins the items of an array into one word, with this between them.',
      valueFrom: 'A constant or an expression to write in place of the value, which it sees as self.',
      shellQuote: 'Under ShellCommandRequirement, whether the value is quoted for the shell. Default: true.',
      loadContents: HELP.loadContents,
    },
  },
  CommandOutputBinding: {
    noun: 'an outputBinding',
    'v1.0': { glob: oneOrMore(TEXT), loadContents: 'boolean', outputEval: TEXT },
    'v1.1': { outputEval: 'Expression', loadListing: LOAD_LISTING },
    help: {
      glob: 'Patterns for the files or directories to collect, relative to the output directory.',
      loadContents: HELP.loadContents,
      outputEval: "An expression that gives the output's value. It sees what glob matched as the array self.",
      loadListing: HELP.loadListing,
    },
  },
  // Abstract records that supply a binding field. The records ending in `InV1` have the field only in v1.0.
  InputBound: { 'v1.0': { inputBinding: 'CommandLineBinding' }, help: { inputBinding: HELP.inputBinding } },
  InputBoundInV1: { extends: ['InputBound'], 'v1.1': { inputBinding: null } },
  OutputBound: { 'v1.0': { outputBinding: 'CommandOutputBinding' }, help: { outputBinding: HELP.outputBinding } },
  OutputBoundInV1: { extends: ['OutputBound'], 'v1.1': { outputBinding: null } },
};

/** The array, enum, record and field records of one family of types. `bases` lists what else each record extends. */
function family(
  name: string,
  bases: Record<'array' | 'enum' | 'record' | 'field', string[]>,
): Record<string, RecordEntry> {
  return {
    [`${name}ArraySchema`]: {
      noun: 'an array type',
      extends: ['Schema', ...bases.array],
      'v1.0': { type: 'required "array"', items: typeIn(name) },
    },
    [`${name}EnumSchema`]: {
      noun: 'an enum type',
      extends: ['Schema', ...bases.enum],
      'v1.0': { type: 'required "enum"', symbols: 'required [string]' },
    },
    [`${name}RecordSchema`]: {
      noun: 'a record type',
      extends: ['Schema', ...bases.record],
      'v1.0': { type: 'required "record"', fields: `required [${name}RecordField]` },
    },
    [`${name}RecordField`]: { noun: 'a record field', extends: bases.field, 'v1.0': { type: typeIn(name) } },
  };
}

const TYPES: Record<string, RecordEntry> = {
  Schema: {
    'v1.0': { name: 'string', label: 'string' },
    'v1.1': { doc: STRINGS },
    help: {
      name: 'The name by which parameters refer to this type.',
      label: 'A short title for people to read.',
      doc: 'A description for people to read.',
      type: 'The kind of type: array, enum or record.',
      items: 'The type of each item of the array.',
      symbols: 'The words that a value of the enum may be.',
      fields: "The names and types of the record's members.",
    },
  },
  Field: {
    extends: ['Documented'],
    'v1.0': { name: 'required string' },
    'v1.1': { label: 'string', streamable: 'boolean', secondaryFiles: oneOrMore(`${TEXT} | SecondaryFileSchema`) },
    help: {
      name: 'The key of this field in a value of the record.',
      type: HELP.type,
      label: 'A short title for people to read.',
      streamable: HELP.streamable,
      secondaryFiles: HELP.secondaryFiles,
    },
  },
  InputField: {
    extends: ['Field'],
    'v1.0': { label: 'string' },
    'v1.1': { format: `${TEXT} | [string]`, loadContents: 'boolean', loadListing: LOAD_LISTING },
    help: { format: HELP.inputFormat, loadContents: HELP.loadContents, loadListing: HELP.loadListing },
  },
  OutputField: { extends: ['Field'], 'v1.1': { format: TEXT }, help: { format: HELP.outputFormat } },
  BoundRecord: { 'v1.1': { inputBinding: 'CommandLineBinding' }, help: { inputBinding: HELP.inputBinding } },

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
    about: 'Runs the tool in a container.',
    help: {
      dockerPull: 'The image to pull from a registry, such as debian:12.',
      dockerLoad: 'The URL of a saved image to download and load.',
      dockerFile: 'The text of a Dockerfile to build the image from.',
      dockerImport: 'The URL of a file system archive to download and import as the image.',
      dockerImageId: 'The image to run once it is pulled, loaded or built. Default: dockerPull.',
      dockerOutputDirectory: 'The path of the output directory inside the container.',
    },
  },
  EnvVarRequirement: {
    'v1.0': { envDef: 'required [EnvironmentDef]' },
    about: 'Sets environment variables for the tool.',
    help: { envDef: 'The variables, and the value of each.' },
  },
  InitialWorkDirRequirement: {
    'v1.0': { listing: `required ${TEXT} | [${TEXT} | File | Directory | Dirent]` },
    'v1.1': { listing: `required Expression | [null | Expression | File | Directory | Dirent | ${FILES}]` },
    about: 'Puts files and directories in the output directory before the tool starts.',
    help: {
      listing:
        'What to put there: Files, Directories, entries with a name and content, or expressions that give those.',
    },
  },
  InlineJavascriptRequirement: {
    'v1.0': { expressionLib: '[string]' },
    about: 'Allows JavaScript (ECMAScript 5.1) in expressions. Without it, only parameter references work.',
    help: { expressionLib: 'Code to run before each expression, mostly to declare functions.' },
  },
  InplaceUpdateRequirement: {
    since: 'v1.1',
    'v1.1': { inplaceUpdate: 'required boolean' },
    about: 'Lets the tool change its writable inputs themselves, and not copies.',
    help: { inplaceUpdate: 'Whether writable entries of the listing are changed in place.' },
  },
  LoadListingRequirement: {
    since: 'v1.1',
    'v1.1': { loadListing: LOAD_LISTING },
    about: 'Sets how much of each Directory is listed for expressions.',
    help: {
      loadListing:
        'The depth for parameters that state none: nothing, the top level, or every level. Default: no_listing.',
    },
  },
  MultipleInputFeatureRequirement: { about: 'Allows several sources for one step input or workflow output.' },
  NetworkAccess: {
    since: 'v1.1',
    'v1.1': { networkAccess: 'required boolean | Expression' },
    about: 'Says whether the tool needs the network.',
    help: {
      networkAccess: 'Whether the tool may connect to other hosts. Unless it is true, a runner may cut the tool off.',
    },
  },
  ResourceRequirement: {
    'v1.0': { ...resources(`long | ${TEXT}`), coresMax: `int | ${TEXT}` },
    'v1.1': { ...resources('long | Expression'), coresMax: 'int | Expression' },
    'v1.2': resources('long | float | Expression'),
    about: 'The cores, memory and disk space to reserve for the tool.',
    help: {
      coresMin: 'The fewest CPU cores to reserve; from v1.2 it may be a fraction. Default: coresMax, or else 1.',
      coresMax: 'The most CPU cores to reserve. Default: coresMin.',
      ramMin: 'The least memory to reserve, in MiB. Default: ramMax, or else 256 from v1.1.',
      ramMax: 'The most memory to reserve, in MiB. Default: ramMin.',
      tmpdirMin:
        'The least space to reserve for the temporary directory, in MiB. Default: tmpdirMax, or else 1024 from v1.1.',
      tmpdirMax: 'The most space to reserve for the temporary directory, in MiB. Default: tmpdirMin.',
      outdirMin:
        'The least space to reserve for the output directory, in MiB. Default: outdirMax, or else 1024 from v1.1.',
      outdirMax: 'The most space to reserve for the output directory, in MiB. Default: outdirMin.',
    },
  },
  ScatterFeatureRequirement: { about: 'Allows scatter in the steps of a workflow.' },
  SchemaDefRequirement: {
    'v1.0': { types: 'required [InputRecordSchema | InputEnumSchema | InputArraySchema]' },
    'v1.1': { types: 'required [CommandInputRecordSchema | CommandInputEnumSchema | CommandInputArraySchema]' },
    about: 'Declares named types for parameters to use.',
    help: { types: 'The records, enums and arrays, or imports of them. A type must come after those that it uses.' },
  },
  ShellCommandRequirement: {
    about: 'Runs the command line through a shell, so that words with shellQuote: false can be pipes or redirections.',
  },
  SoftwareRequirement: {
    'v1.0': { packages: 'required [SoftwarePackage]' },
    about: 'Names the software that must be installed for the tool.',
    help: { packages: 'The packages, each with the versions that will do.' },
  },
  StepInputExpressionRequirement: { about: 'Allows valueFrom in the inputs of a step.' },
  SubworkflowFeatureRequirement: { about: 'Allows a step to run a workflow.' },
  ToolTimeLimit: {
    since: 'v1.1',
    'v1.1': { timelimit: 'required long | Expression' },
    about: 'Limits how long the tool may run.',
    help: { timelimit: 'The wall-clock time after which the tool may be stopped, in seconds. 0 means no limit.' },
  },
  WorkReuse: {
    since: 'v1.1',
    'v1.1': { enableReuse: 'boolean | Expression' },
    about: 'Says whether the results of an earlier, identical run may be used again.',
    help: { enableReuse: 'Whether a runner may use cached results and not run the process. Default: true.' },
  },
};

const PARTS_OF_REQUIREMENTS: Record<string, RecordEntry> = {
  ProcessRequirement: { 'v1.0': { class: 'required string' }, help: { class: 'The kind of requirement or hint.' } },
  EnvironmentDef: {
    noun: 'an environment variable',
    'v1.0': { envName: 'required string', envValue: `required ${TEXT}` },
    help: {
      envName: 'The name of the variable.',
      envValue: 'The value of the variable: a string, or an expression that gives one.',
    },
  },
  SoftwarePackage: {
    noun: 'a package',
    'v1.0': { package: 'required string', version: '[string]', specs: '[string]' },
    help: {
      package: 'The name of the software.',
      version: 'The versions that are known to work.',
      specs: 'IRIs that identify the software, such as its page in a package index.',
    },
  },
  Dirent: {
    noun: 'a listing entry',
    'v1.0': { entry: `required ${TEXT}`, entryname: TEXT, writable: 'boolean' },
    help: {
      entry: 'The text of a new file, or an expression that gives text, a File or a Directory.',
      entryname: 'The name to give the entry. Default: the basename of the File or Directory.',
      writable: 'Whether the tool may change the entry, which is then a copy. Default: false.',
    },
  },
  Data: {
    'v1.0': { class: 'required string', location: 'string', path: 'string', basename: 'string' },
    help: {
      class: 'Whether the object is a File or a Directory.',
      location: 'Where the data is, as a URI, or a reference relative to this document.',
      path: 'Where the data is, as a local path. During a run, where the tool finds it.',
      basename: 'The name that the tool sees, with no directory. Default: the last part of the location.',
    },
  },
  Directory: {
    noun: 'a Directory',
    extends: ['Data'],
    'v1.0': { listing: FILES },
    about: 'A directory, given by its location or its listing.',
    help: { listing: 'The Files and Directories that the directory holds.' },
  },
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
    about: 'A file, given by its location or its contents.',
    help: {
      dirname: 'The path without its last part. The runner sets it.',
      nameroot: 'The basename without its last extension. The runner sets it.',
      nameext: 'The last extension of the basename, with its dot. The runner sets it.',
      checksum: 'A hash of the content, written as sha1$ and hexadecimal digits.',
      size: 'The length of the content, in bytes.',
      format: 'The format of the content, as the IRI of a term in an ontology such as EDAM.',
      contents: 'The text of the file, at most 64 KiB. With no location or path, the runner makes the file from it.',
      secondaryFiles: 'The Files and Directories to put beside this file, such as an index.',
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
  /** The field that each key supplies (Schema Salad's `mapSubject`). */
  key: string;
  /** The field that a value supplies when it is not an object (Schema Salad's `mapPredicate`). */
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

/** The optional fields for which cwltool rejects null. For any other optional field, null means absent. */
export const NEVER_EMPTY = ['id', 'name', 'requirements', 'hints', 'source', 'outputSource', 'scatter'];

const DATA = 'File | Directory';
const STAGED = `null | ${DATA} | Dirent`;
const AMOUNT = 'null | boolean | double';

/**
 * The types that an expression must return, by field, in the notation above. Each entry has every type that either the
 * specification or cwltool accepts, and cwltool accepts a boolean as a number. A field that is not listed accepts any
 * value, or the type of its parameter.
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
