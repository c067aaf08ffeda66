import { rmSync, writeFileSync } from 'node:fs'
import { findProgram, listen, socketPath, startProgram } from '@madako/test-support'
import { makeCertificate } from '@madako/test-support/certificates'
import { afterAll, describe, expect, test } from 'vitest'
import { echoApp } from './support.js'

const [curl, nghttp, h2load] = ['curl', 'nghttp', 'h2load'].map((name) => findProgram(name))
const tls = makeCertificate()
const [certFile, largeFile] = [`${socketPath()}.pem`, `${socketPath()}.bin`]
writeFileSync(certFile, tls.cert)
writeFileSync(largeFile, Buffer.alloc(20_000_000))
afterAll(() => [certFile, largeFile].forEach((file) => void rmSync(file)))

async function run(program: string | undefined, ...args: string[]): Promise<string> {
  const child = startProgram(program as string, args)
  expect(await child.exited, child.output()).toBe(0)
  return child.output()
}

describe.skipIf(!curl)('curl', () => {
  const call = (...args: string[]) => run(curl, '-qsS', '--noproxy', '*', '--cacert', certFile, ...args)

  test.each([
    [{ tls }, '--http2', 'https 2.0'],
    [{ tls }, '--http1.1', 'https 1.1'],
    [{ http2: true }, '--http2-prior-knowledge', 'http 2.0'],
    [{ http2: true }, '--http2', 'http 1.1'],
    [{}, '--http1.0', 'http 1.0'],
  ])('is served, and sees the refusal of a large upload (%#)', async (options, flag, version) => {
    const { url } = await listen(echoApp(), options)
    expect(await call(flag, `${url}/version`)).toBe(version)
    expect(await call(flag, url, '--data', 'echo')).toBe('echo')
    expect(await call(flag, url, '-H', 'Expect:', '--data-binary', `@${largeFile}`)).toContain(
      'body_too_large',
    )
  })

  test('reaches a Unix socket', async () => {
    const path = socketPath()
    await listen(echoApp(), { path })
    expect(await call('--unix-socket', path, 'http://localhost/')).toBe('hello')
  })
})

describe.each([{ tls }, { http2: true }])('nghttp2 (%#)', (options) => {
  test.skipIf(!nghttp)('nghttp is served, and sees the refusal of a large upload', async () => {
    const { url } = await listen(echoApp(), options)
    expect(await run(nghttp, '-y', `${url}/version`)).toMatch(/^https? 2.0$/)
    expect(await run(nghttp, '-y', '-d', largeFile, url)).toContain('body_too_large')
  })

  test.skipIf(!h2load)('h2load gets an answer to every request', async () => {
    const { url } = await listen(echoApp(), options)
    expect(await run(h2load, '-n', '1000', '-c', '4', '-m', '100', '-d', certFile, url)).toContain('1000 2xx')
  })
})
