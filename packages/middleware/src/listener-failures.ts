type Listener = Parameters<AbortSignal['addEventListener']>[1]

/** Hands what a signal's listeners throw or reject with to `report`. Node would end the process with it. */
export function catchListenerFailures(signal: AbortSignal, report: (error: unknown) => void): void {
  const add = signal.addEventListener.bind(signal)
  const remove = signal.removeEventListener.bind(signal)
  const standIns = new WeakMap<Listener, Listener>()

  const call = async (listener: Listener, event: Event): Promise<unknown> =>
    typeof listener === 'function' ? listener.call(signal, event) : listener.handleEvent(event)

  signal.addEventListener = (type: string, listener: Listener, options?: object | boolean) => {
    if (listener && !standIns.has(listener)) {
      standIns.set(listener, (event) => call(listener, event).catch(report))
    }
    add(type, standIns.get(listener) ?? listener, options)
  }
  signal.removeEventListener = (type: string, listener: Listener, options?: object | boolean) =>
    remove(type, standIns.get(listener) ?? listener, options)
}
