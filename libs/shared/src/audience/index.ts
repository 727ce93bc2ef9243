export { Audience, ForwardingAudience } from './audience.js';
export * from './media.js';
export { mapTexts, textsOf, type Operation, type OperationOf } from './operation.js';
