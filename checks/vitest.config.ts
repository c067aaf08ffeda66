import { defineConfig } from 'vitest/config'

// These tests install the built packages from outside the checkout, so they need a build and the npm registry.
export default defineConfig({
  test: { include: ['install/*.test.ts'], testTimeout: 600_000, hookTimeout: 900_000 },
})
