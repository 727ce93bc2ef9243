export type { CommandParts, CommandSender } from './call.js';
export { CountdownCommand } from './countdown-command.js';
