/** The connection on which a hub listens. */
export interface RedisListener {
  subscribe(channel: string): Promise<unknown>
  unsubscribe(channel: string): Promise<unknown>
  on(event: 'message', listener: (channel: string, message: string) => void): unknown
  on(event: 'ready' | 'error' | 'end', listener: () => void): unknown
  ping(): Promise<unknown>
  disconnect(): void
}

/** What a hub needs of a Redis client. An ioredis `Redis` fits. */
export interface RedisHubClient {
  readonly status: string
  readonly options: { readonly db?: number | undefined; readonly keyPrefix?: string | undefined }
  eval(script: string, keyCount: number, ...keysAndArguments: (string | number)[]): Promise<unknown>
  duplicate(options: {
    lazyConnect: boolean
    autoResubscribe: boolean
    enableOfflineQueue: boolean
    maxRetriesPerRequest: null
  }): RedisListener
}

/** Whether a command that failed may succeed later: the connection is down, or Redis is not ready. */
export function isPassing(error: unknown, redis: RedisHubClient): boolean {
  if (redis.status === 'end') return false
  const { name, message } = error as Error
  return name !== 'ReplyError' || /^(?:LOADING|BUSY|MASTERDOWN|READONLY)\b/.test(message)
}
