export { CAPABILITIES, missingCapabilities, neededCapabilities } from './capabilities.js';
export type { Capability } from './capabilities.js';
export {
  COUNTDOWN_FIELDS,
  countdownFields,
  createDisplayRegistry,
} from './countdown-placeholders.js';
export type { CountdownField, CountdownSource, NetworkView } from './countdown-placeholders.js';
export { previewDisplays, type Preview, type PreviewRequest } from './preview.js';
export { targetsServer } from './targets.js';
export { formatTime } from './time-format.js';
