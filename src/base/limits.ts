const MIB = 1024 * 1024;

/** Bounds that keep a hostile repository from exhausting the run. docs/limits.md explains each. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  tokens: 1_500_000,
  nesting: 256,
  aliasedValues: 250_000,
  chain: 256,
  documentsAtOnce: 4000,
  resolvedValues: 1_000_000,
  resolvedCharacters: 32 * MIB,
  resolvedNesting: 512,
  pathLength: 4096,
  linkHops: 40,
  globWildcards: 8,
  globWildcardsPerName: 4,
  remoteBytes: 8 * MIB,
  remoteBytesPerRun: 64 * MIB,
  remoteUrls: 1000,
  redirects: 10,
  contentEncodings: 2,
  requestsPerHost: 6,
  retryAfterSeconds: 30,
  networkSeconds: 120,
  registryFailures: 6,
  scriptBytes: MIB,
  expressionMemoryBytes: 32 * MIB,
  expressionStackBytes: MIB / 4,
  expressionResultCharacters: MIB,
  expressionSeconds: 1,
  expressionSecondsPerDocument: 3,
  expressionSecondsPerRun: 7,
  diagramParts: 50_000,
  layoutBoxes: 1000,
  layoutArrows: 1000,
  layoutSeconds: 10,

  // Fields, types and wiring.
  unknownFields: 16,
  typeComparisons: 10_000,
  arrayNesting: 16,
  missingInputs: 100,
  callerContexts: 256,
  processesOfOneName: 64,

  // Type inference in expressions.
  inferenceDepth: 400,
  enumSymbols: 32,
  unionMembers: 64,
  inferenceStepsPerAnalysis: 10_000_000,
  optionalInputsSearched: 64,
  faultsPerExpression: 20,
  unknownInputsPerExpression: 20,
  undefinedNamesPerExpression: 10,

  // Data flow.
  conditionsPerConstraint: 8,
  constraintsPerProcess: 256,
  valueFaultsPerStep: 10,
  symbolicValueSize: 64,
  patternExtensions: 16,

  // Suggestions and renames, which compare every pair.
  spellingWordLength: 255,
  spellingCandidates: 500,
  spellingComparisons: 1_000_000,
  renameComparisons: 10_000,
  renameNodes: 20_000,

  // Reports. GitHub refuses more SARIF results, more jobs in a matrix, and job outputs of over 1 MB in UTF-16.
  sarifResults: 25_000,
  matrixRows: 256,
  matrixLength: 450_000,
  affectedInSummary: 20,

  // The editor.
  brokenLines: 3,
  reparsedBytes: 2 * MIB,
  importersFollowed: 8,
  completionSources: 2000,
  completionUnlistedOutputs: 50,
  completionPaths: 1000,
  completionWordLength: 256,
  hoverMembers: 60,
  hoverValueLength: 200,
  hoverDocLength: 4000,
  findingsPerCodeAction: 20,
  copiedTypeNodes: 500,
  jobSnippets: 20,
  workspaceSymbols: 1000,
  watchedFolders: 8192,
  protocolHeaderLength: 1024,
  editorCacheBytes: 16 * MIB,
  sandboxCacheLength: 4_000_000,
} as const;

export const mebibytes = (bytes: number): string => `${bytes / MIB} MiB`;
