export default {
  testEnvironment: 'node',
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/editors/'],
  extensionsToTreatAsEsm: ['.ts'],
  // Source files import one another by the names that they have once compiled.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  globalSetup: '<rootDir>/__tests__/support/setup.js',
  globalTeardown: '<rootDir>/__tests__/support/teardown.js',
  // Jest leaks the modules of each test file, and a large process is slow to fork git. So workers are replaced early.
  workerIdleMemoryLimit: '300MB',
  maxWorkers: '100%',
  // A guard against hangs, not a measure of speed.
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.ts'],
};
