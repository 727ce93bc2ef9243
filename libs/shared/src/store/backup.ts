export { restoreBackup, type Restored } from './backup/restore-backup.js';
export { writeBackup } from './backup/write-backup.js';
