// Jest runs CommonJS, so swc also converts the dependencies that ship only as ES modules.
const esmOnly = ['@nestjs', 'path-to-regexp', 'content-disposition', 'cookie'];

export default {
  roots: ['apps', 'libs', 'test'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 60_000,
  // Most tests wait on real seconds, so even two cores gain from running files side by side.
  maxWorkers: '100%',
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
  moduleNameMapper: {
    '^#shared/(.*)\\.js$': '<rootDir>/libs/shared/src/$1',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?(${esmOnly.join('|')})/)`],
  transform: {
    '\\.[jt]s$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
        module: { type: 'commonjs' },
      },
    ],
  },
};
