import { randomUUID } from 'node:crypto'
import { checkOptionNames } from '@madako/core'
import { checkedLimits, checkUse } from './checks.js'
import { serialize } from './entry.js'
import type { Hub, HubOptions, SubscribeOptions, Subscription } from './hub.js'
import type { RedisHubClient, RedisListener } from './redis-client.js'
import { PUBLISH, streamKey } from './redis-format.js'
import { RedisTopic, type TopicHost } from './redis-topic.js'
import { Subscriber } from './subscriber.js'

export type { RedisHubClient } from './redis-client.js'

/** How much a hub on Redis keeps, and where. */
export interface RedisHubOptions extends HubOptions {
  /** Starts every key and channel. Hubs with the same prefix share their topics. `madako:pubsub:` by default. */
  prefix?: string | undefined
}

const RENEW_MS = 15_000

function ignore(): void {}

/**
 * A hub for several processes or machines, on Redis Streams. It opens one more connection, at the first
 * subscription. `close()` closes that one, and leaves `redis` to you.
 */
export function redisHub<T = unknown>(redis: RedisHubClient, options: RedisHubOptions = {}): Hub<T> {
  if (typeof redis?.eval !== 'function' || typeof redis.duplicate !== 'function' || 'nodes' in redis) {
    throw new TypeError('redisHub() needs an ioredis client, as new Redis(url) makes. A Cluster will not do.')
  }
  checkOptionNames('redisHub', options, ['history', 'buffer', 'retentionMs', 'prefix'])
  const { history, buffer, retentionMs } = checkedLimits(options)
  const { prefix = 'madako:pubsub:' } = options
  if (typeof prefix !== 'string')
    throw new TypeError(`A hub's prefix must be a string, not ${typeof prefix}.`)

  const sender = randomUUID()
  const unanswered = new Set<number>()
  /** By channel. */
  const topics = new Map<string, RedisTopic<T>>()
  let calls = 0
  let listener: RedisListener | undefined
  let renewal: NodeJS.Timeout | undefined
  let closed = false
  const host: TopicHost = { redis, retentionMs, flush: () => listener?.ping().catch(ignore) }

  // Unlike keys, channels are shared by all databases, and ioredis does not put its own prefix on them.
  const channelOf = (key: string): string => `${redis.options.keyPrefix ?? ''}${key}@${redis.options.db ?? 0}`

  function connect(): RedisListener {
    const connection = redis.duplicate({
      lazyConnect: false,
      autoResubscribe: false,
      enableOfflineQueue: true,
      maxRetriesPerRequest: null,
    })
    // The app's own client reports the same outage.
    connection.on('error', ignore)
    connection.on('message', (channel, message) => topics.get(channel)?.receive(message))
    connection.on('ready', () => {
      for (const [channel, topic] of topics) topic.listen(connection.subscribe(channel))
    })
    connection.on('end', () => {
      listener = undefined
      const error = new Error("The hub's connection to Redis has ended, as its retryStrategy gave up.")
      for (const topic of topics.values()) topic.end({ error })
    })
    // Often enough that a stream with subscribers never expires.
    renewal ??= setInterval(renew, Math.min(RENEW_MS, retentionMs / 4)).unref()
    return connection
  }

  function renew(): void {
    for (const topic of topics.values()) void topic.renew()
  }

  function open(name: string): RedisTopic<T> {
    const key = streamKey(prefix, name)
    const channel = channelOf(key)
    let topic = topics.get(channel)
    if (topic === undefined) {
      topic = new RedisTopic<T>(host, key, () => {
        topics.delete(channel)
        listener?.unsubscribe(channel).catch(ignore)
      })
      topics.set(channel, topic)
      listener ??= connect()
      topic.listen(listener.subscribe(channel))
    }
    return topic
  }

  return {
    async publish(name: string, data: T): Promise<string> {
      checkUse(name, closed)
      const json = serialize(data)
      const key = streamKey(prefix, name)
      const call = ++calls
      const [oldest = call] = unanswered.add(call)
      try {
        const args = [json, history, retentionMs, channelOf(key), call, oldest]
        return (await redis.eval(PUBLISH, 2, key, `${key}:${sender}`, ...args)) as string
      } finally {
        unanswered.delete(call)
      }
    },

    subscribe(name: string, subscribeOptions: SubscribeOptions = {}): Subscription<T> {
      checkUse(name, closed)
      return new Subscriber(open(name), buffer, subscribeOptions)
    },

    async close(): Promise<void> {
      closed = true
      clearInterval(renewal)
      listener?.disconnect()
      listener = undefined
      for (const topic of topics.values()) topic.end()
    },
  }
}
