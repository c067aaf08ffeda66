export type { SseEvent } from './frame.js'
export { lastEventId } from './last-event-id.js'
export { type SseOptions, type SseSource, sse } from './sse.js'
