import { Redis } from 'ioredis'
import { serve } from 'madako'
import { memoryHub } from 'madako/pubsub'
import { redisHub } from 'madako/pubsub/redis'
import { chatApp, type Message } from './app.js'

const redis = process.env.REDIS_URL ? new Redis(process.env.REDIS_URL) : undefined
const hub = redis ? redisHub<Message>(redis, { prefix: 'chat:' }) : memoryHub<Message>()

const app = chatApp(hub).onClose(async () => {
  await hub.close()
  redis?.disconnect()
})

const server = await serve(app, { port: Number(process.env.PORT ?? 3000), handleSignals: true })
console.log(`Listening on ${server.url}`)
