import { defineConfig } from 'vitest/config'

// Postgres takes a few seconds to set up a new database.
export default defineConfig({ test: { testTimeout: 60_000, hookTimeout: 60_000 } })
