import { executionAsyncResource } from 'node:async_hooks'

const kept: object[] = []

/**
 * Keeps one of Node's `nextTick` records alive. If a full garbage collection finds none, as on a server that
 * is idle, V8 forgets their shape and makes every later one slowly, which costs a quarter of the throughput.
 */
export function keepTicksFast(): void {
  process.nextTick(() => {
    kept[0] ??= executionAsyncResource()
  })
}
