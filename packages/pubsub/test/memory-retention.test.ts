import { type Hub, memoryHub } from '@madako/pubsub'
import { expect, onTestFinished, test, vi } from 'vitest'
import { take } from './support.js'

/** Whether a topic can still be resumed from an id. */
async function resumes(hub: Hub<unknown>, topic: string, after: string): Promise<boolean> {
  const subscription = hub.subscribe(topic, { after })
  await hub.publish(topic, 'probe')
  const [item] = await take(subscription, 1)
  await subscription.return()
  return item?.event !== 'gap'
}

test('an id from before a restart is not taken for a current one', async () => {
  const [before, after] = [memoryHub(), memoryHub()]
  const id = await before.publish('t', 1)
  await after.publish('t', 1)
  await after.publish('t', 2)
  expect(await resumes(after, 't', id)).toBe(false)
})

test('a topic is dropped after retentionMs without a subscriber or an event', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const hub = memoryHub({ retentionMs: 1000 })
  const [idle, busy, followed] = [
    await hub.publish('idle', 1),
    await hub.publish('busy', 1),
    await hub.publish('followed', 1),
  ]
  hub.subscribe('followed')
  vi.advanceTimersByTime(999)
  await hub.publish('busy', 2)
  vi.advanceTimersByTime(1)
  expect(await resumes(hub, 'idle', idle)).toBe(false)
  expect(await resumes(hub, 'busy', busy)).toBe(true)
  expect(await resumes(hub, 'followed', followed)).toBe(true)
  await hub.close()
  expect(vi.getTimerCount()).toBe(0)
})

test('beyond maxIdleTopics, the topic that has been idle longest goes', async () => {
  const hub = memoryHub({ maxIdleTopics: 2 })
  const [a, b] = [await hub.publish('a', 1), await hub.publish('b', 1)]
  await hub.publish('a', 2)
  await hub.subscribe('c').return()
  expect([await resumes(hub, 'a', a), await resumes(hub, 'b', b)]).toEqual([true, false])
})

test('memory stays flat with many topics, and with a subscriber that never reads', async () => {
  const hub = memoryHub({ maxIdleTopics: 100 })
  const stalled = hub.subscribe('busy')
  async function heapAfter(from: number): Promise<number> {
    for (let i = from; i < from + 20_000; i++) {
      await hub.subscribe(`topic ${i}`).return()
      await hub.publish('busy', { i })
    }
    gc?.()
    return process.memoryUsage().heapUsed
  }
  const first = await heapAfter(0)
  expect((await heapAfter(20_000)) - first).toBeLessThan(1_000_000)
  await stalled.return()
})
