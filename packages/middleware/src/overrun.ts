import { type HttpRequest, key } from '@madako/core'

const Overrun = key<Promise<unknown>>('work that outlived its timeout')

/** Records work that goes on although its request has been answered. */
export function noteOverrun(req: HttpRequest, work: Promise<unknown>): void {
  req.set(Overrun, Promise.all([req.get(Overrun), work]))
}

/** Calls back when all such work has stopped; at once if there is none. */
export function afterOverrun(req: HttpRequest, listener: () => void): void {
  const work = req.get(Overrun)
  if (work === undefined) listener()
  // A timeout further in may have added more in the meantime.
  else void work.then(() => (req.get(Overrun) === work ? listener() : afterOverrun(req, listener)))
}
