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
  requestsPerHost: 6,
  retryAfterSeconds: 30,
  networkSeconds: 120,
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
} as const;

export const mebibytes = (bytes: number): string => `${bytes / MIB} MiB`;
