export { exportNetwork } from './export-network.js';
export { importFiles, type ImportOptions, type ImportReport } from './import-files.js';
export { readSourceFiles } from './source-files.js';
