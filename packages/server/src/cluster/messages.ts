/** What the primary and a worker tell each other. The key keeps them apart from the app's own messages. */
export type Message = { madako: 'ready' | 'stop' } | { madako: 'failed'; error: string }
