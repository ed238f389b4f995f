export type Severity = 'error' | 'warning' | 'notice';

interface RuleDescription {
  severity: Severity;
  summary: string;
  /** What a user should do about a finding of this rule. */
  advice: string;
}

/** Every rule, by id. Users store the ids in configuration files and ignore comments, so an id never changes. */
export const RULES = {
  'missing-target': {
    severity: 'error',
    summary: 'A reference names a file, folder or URL that does not exist.',
    advice: 'Correct the path, or add the file. Letter case counts on every system.',
  },
  'empty-target': {
    severity: 'error',
    summary: 'A target that must be parsed holds only white space or comments.',
    advice: 'Give the target its content, or remove the reference.',
  },
  'invalid-target': {
    severity: 'error',
    summary: 'A target exists, but is not what the reference needs.',
    advice: 'Mend the target, or point the reference at the right file.',
  },
  'unreachable-target': {
    severity: 'error',
    summary: 'A remote document could not be fetched, even after retries.',
    advice: 'Check the URL and its server, map it to a local copy with path-map, or run offline.',
  },
  'missing-fragment': {
    severity: 'error',
    summary: 'The part after "#" names nothing in the target.',
    advice: 'Use one of the ids that the message lists.',
  },
  'unknown-type': {
    severity: 'error',
    summary: 'No SchemaDefRequirement in scope defines a type name.',
    advice: 'Import the type, and name it by the file that defines it: types.yml#Name.',
  },
  'invalid-reference': {
    severity: 'error',
    summary: 'A reference is malformed.',
    advice: 'Give it one plain path or URL, with no other field beside $import or $include.',
  },
  'reference-cycle': {
    severity: 'error',
    summary: 'Imports, includes, runs or the sources of steps lead back to where they started.',
    advice: 'Remove one reference of the chain, or move what is shared to a file of its own.',
  },
  'invalid-document': {
    severity: 'error',
    summary: 'A CWL document, a job, or a JSON file with includes, is empty or does not parse.',
    advice: 'Mend the syntax at the place shown.',
  },
  'invalid-field': {
    severity: 'error',
    summary: 'A field of a CWL document is unknown, misplaced or absent, or its value is of the wrong kind.',
    advice: 'Correct its spelling, indentation or value. A field of your own needs a namespace.',
  },
  'not-utf8': {
    severity: 'error',
    summary: 'A document is not encoded as UTF-8.',
    advice: 'Save it as UTF-8.',
  },
  'missing-input': {
    severity: 'error',
    summary: 'A step, or a declared job, gives nothing for an input that has no default and does not take null.',
    advice: 'Give the input a value, or give it a default in the process.',
  },
  'unknown-output': {
    severity: 'error',
    summary: 'The out of a step names no output of its process.',
    advice: 'Use the name that the process has for it, here and in each source that takes it.',
  },
  'unknown-source': {
    severity: 'error',
    summary: 'A source, outputSource or scatter names nothing that the workflow or step has.',
    advice: 'Name a workflow input, or STEP/OUTPUT for an output that the step lists in its out.',
  },
  'type-mismatch': {
    severity: 'error',
    summary: 'No value of a source can fit where it goes, or a value in a declared job does not fit its input.',
    advice: 'Change one of the types, or bridge them with scatter, linkMerge or valueFrom.',
  },
  'missing-requirement': {
    severity: 'error',
    summary: 'A feature is used without the requirement that allows it.',
    advice: 'Add the requirement to the process, or to every workflow that runs it.',
  },
  'invalid-expression': {
    severity: 'error',
    summary: 'An expression does not parse, throws whatever its inputs are, or gives nothing that fits its field.',
    advice: 'Correct the name or the syntax. Text that is meant for the shell needs a backslash before its "$".',
  },
  'invalid-tool': {
    severity: 'error',
    summary: 'A tool cannot be staged or started, or its output cannot be collected.',
    advice: 'Make the staged names, the command and the outputs agree, as the message says.',
  },
  'format-mismatch': {
    severity: 'error',
    summary: 'An input demands a format, and its File has none, or another while no ontology is named.',
    advice: 'Give the File that format where it comes from, or take the format off the input.',
  },
  'missing-secondary-file': {
    severity: 'error',
    summary: 'A primary file is there, and a secondary file that it needs is not.',
    advice: 'Add the secondary file, correct the pattern, or mark the pattern optional.',
  },
  'invalid-pattern': {
    severity: 'error',
    summary: 'A secondaryFiles entry is malformed or misplaced, or its expression is faulty.',
    advice: 'Write a pattern or a {pattern, required} object, beside the type of the parameter.',
  },
  'missing-image': {
    severity: 'error',
    summary: 'The registry has no such tag or digest for the image in a dockerPull.',
    advice: 'Correct the name or the tag, or push the image.',
  },
  'private-image': {
    severity: 'warning',
    summary: 'The registry denies anonymous access to an image, so it is private or misspelt.',
    advice: 'Check the spelling. If the image is private, ignore it, or its whole registry, by target.',
  },
  'undeclared-secondary-file': {
    severity: 'warning',
    summary: 'A step needs a secondary file that its source does not carry.',
    advice: 'Add the pattern to the workflow input or step output that the message names.',
  },
  'unknown-input': {
    severity: 'warning',
    summary: 'A step or a job gives a value that nothing takes, or JavaScript reads an input that is not declared.',
    advice: 'Use the name that the process has for the input, or remove what is left over.',
  },
  'suspect-expression': {
    severity: 'warning',
    summary: 'An expression throws for some inputs, or gives undefined or JSON where text was meant.',
    advice: 'Test an optional value before using it, and write .path or .basename for a File in text.',
  },
  'suspect-tool': {
    severity: 'warning',
    summary: 'A tool is likely not to start or not to give its output, unless its image or program makes up for it.',
    advice: 'Stage what the command names and bind each output, or ignore the finding if the image provides it.',
  },
  'job-mismatch': {
    severity: 'warning',
    summary: 'A job that is paired only by inference lacks an input, or has a value of the wrong type.',
    advice: 'Mend the job. If it is a template or is for another process, ignore it or name its process.',
  },
  'default-mismatch': {
    severity: 'warning',
    summary: 'A default does not fit its input, so a run fails unless it is given another value.',
    advice: 'Write the default in the type of the input.',
  },
  'missing-data': {
    severity: 'warning',
    summary: 'A File or Directory in a job or a default, or a $schemas entry, is absent.',
    advice: 'Correct the path, or ignore the finding if the data is kept elsewhere.',
  },
  'empty-text': {
    severity: 'warning',
    summary: 'An $include names an empty file.',
    advice: 'Fill the file, or remove the $include.',
  },
  'not-portable': {
    severity: 'warning',
    summary: 'It works on this machine at most, or only with some runners.',
    advice: 'Follow the message. For a path, name a committed file, or declare the place with path-map or allow-path.',
  },
  unchecked: {
    severity: 'notice',
    summary: 'Whether a reference works could not be decided here.',
    advice: 'Nothing is known to be wrong. The message says what would let the check go further.',
  },
} as const satisfies Record<string, RuleDescription>;

export type Rule = keyof typeof RULES;

export const RULE_IDS = Object.keys(RULES) as [Rule, ...Rule[]];

/** The reasons for an `unchecked` notice. Reports summarise the notices in one line for each reason. */
export const REASONS = {
  submodule: 'in a submodule that is not checked out',
  sparse: 'outside the sparse checkout',
  lfs: 'stored in Git LFS and not downloaded',
  offline: 'remote, and the run is offline',
  proxy: 'remote, behind a proxy that is not HTTP',
  'private-address': 'at a private address (see --allow-host)',
  'outside-data': 'data that is kept outside the repository, or named by absolute path (see --path-map)',
  'remote-data': 'remote data or $schemas (see --remote-data)',
  scheme: 'a URL scheme that reflint cannot fetch',
  registry: 'an image whose registry did not say whether it exists',
  'templated-image': 'an image named by a template, or for another engine than Docker',
  'unpaired-job': 'a job whose process is not known (see cwl:tool, or jobs in .reflint.yml)',
  template: 'a Jinja template, or a job that is taken for a template since none of its data is here',
  'other-branch': 'in a Dockstore entry for another branch or a tag',
  expression: 'an expression that needs values from a run',
  budget: 'past a budget of time or memory',
  dialect: 'written for another program, or in a version of CWL that reflint does not read',
  unread: 'a file, or a part of one, that could not be read',
} as const;

export type Reason = keyof typeof REASONS;
