export type { Gap, Hub, HubEvent, HubOptions, SubscribeOptions, Subscription } from './hub.js'
export { type MemoryHubOptions, memoryHub } from './memory.js'
