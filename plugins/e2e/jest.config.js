import project from '../../jest.config.js';

export default { ...project, rootDir: '../..', roots: ['plugins/e2e'], testTimeout: 120_000 };
