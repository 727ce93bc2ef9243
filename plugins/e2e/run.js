// The plugin's suite: `npm run test:plugin`. It is apart from the rest because of what it installs.
import { runNode } from '../../scripts/lib/run.js';

const jest = ['node_modules/jest/bin/jest.js', '--config=plugins/e2e/jest.config.js'];
process.exitCode = runNode([...jest, '--runInBand', '--verbose', ...process.argv.slice(2)]) ? 0 : 1;
