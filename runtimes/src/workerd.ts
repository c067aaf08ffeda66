import { builtinModules } from 'node:module'
import type { Plugin } from 'esbuild'
import { convertV4MiniflareOptions, Miniflare, type V4WorkerOptions } from 'miniflare'
import { bundle, type Host, project } from './programs.js'

/** The earliest compatibility date that the docs allow. */
export const EARLIEST_DATE = '2025-09-23'
/** The latest that this release of workerd knows. */
export const LATEST_DATE = '2026-12-08'

/** As Wrangler does: a built-in module stays outside the bundle, and a `require` of one becomes an import. */
const builtIns: Plugin = {
  name: 'built-ins',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(node:.+|${builtinModules.join('|')})$`) }, ({ path, kind }) => ({
      path: path.replace(/^(node:)?/, 'node:'),
      ...(kind === 'require-call' ? { namespace: 'required' } : { external: true }),
    }))
    build.onLoad({ filter: /^/, namespace: 'required' }, ({ path }) => ({
      contents: `import builtIn from '${path}'; module.exports = builtIn`,
    }))
  },
}

/** Bundles a Worker of the project, and runs it in workerd, on this machine. */
export async function startWorker(file: string, options: Partial<V4WorkerOptions> = {}): Promise<Host> {
  const conditions = ['workerd', 'worker', 'browser']
  const script = await bundle(file, { conditions, external: ['cloudflare:*'], plugins: [builtIns] })
  let output = ''
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      // Otherwise it asks Cloudflare where this machine is.
      cf: false,
      rootPath: project,
      modules: true,
      script,
      compatibilityDate: LATEST_DATE,
      compatibilityFlags: ['nodejs_compat'],
      // Past the Worker that miniflare puts in front, which compresses and decompresses.
      unsafeDirectSockets: [{ host: '127.0.0.1' }],
      handleStructuredLogs({ message }) {
        output += `${message}\n`
      },
      ...options,
    }),
  )
  try {
    const { origin } = await miniflare.unsafeGetDirectURL()
    return { url: origin, output: () => output, stop: () => miniflare.dispose() }
  } catch (error) {
    await miniflare.dispose().catch(() => {})
    throw error
  }
}
