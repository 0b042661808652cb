const common = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: {'\\.ts$': ['ts-jest', {useESM: true, tsconfig: 'test/tsconfig.json'}]},
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/bench/'],
}

export default {
  testTimeout: 120_000,
  // The tests mostly wait for child processes.
  maxWorkers: 3,
  projects: [
    {
      ...common,
      displayName: 'main',
      testMatch: ['**/test/**/*.test.ts'],
      testPathIgnorePatterns: ['/node_modules/', '/oracles/'],
    },
    {...common, displayName: 'oracles', testMatch: ['**/test/oracles/*.test.ts']},
  ],
}
