export default {
  testMatch: ['<rootDir>/{apps,libs,test,examples}/**/*.{spec,e2e-spec}.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
        },
      },
    ],
  },
  moduleNameMapper: {
    '^#(design-package)/(.+)$': '<rootDir>/libs/$1/src/$2.ts',
    '^#(accounts|database|design-package|jobs|keelmark|report|review|rule-engine|rules|settings)$':
      '<rootDir>/libs/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
  },
  // End-to-end tests start real servers; no test measures time.
  testTimeout: 120_000,
};
