// These tests run on the built packages, and miniflare needs Node 22 or later. `pnpm test:runtimes` sees to the rest.
export default {
  test: {
    include: ['test/*.test.ts'],
    globalSetup: 'src/install.ts',
    env: { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' },
    testTimeout: 30_000,
    hookTimeout: 300_000,
    expect: { requireAssertions: true, poll: { timeout: 10_000, interval: 20 } },
  },
}
