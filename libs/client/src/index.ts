export { ApiError } from './api-error.js';
export { createClient, dataOf, type Client, type ClientOptions, type Schemas } from './client.js';
export { followEvents, type FollowOptions, type StreamItem } from './events.js';
