import config from '../../jest.config.js';

// The tests that need cwltool. `npm test` does not find them, since their names do not end in .test.ts.
export default {
  ...config,
  rootDir: '../..',
  testMatch: ['<rootDir>/__tests__/differential/*.differential.ts'],
  testTimeout: 3_600_000,
};
