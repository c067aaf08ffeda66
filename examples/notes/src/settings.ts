import { existsSync } from 'node:fs'
import { z } from 'zod'

if (existsSync('.env')) process.loadEnvFile()

const Settings = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: z.coerce.number().int().min(1).max(65_535).default(3000),
  PROXIES: z.coerce.number().int().min(0).default(0),
  DATABASE_URL: z.string().default('file:notes.db'),
  SESSION_SECRET: z.string().min(32),
})

const parsed = Settings.safeParse(process.env)
if (!parsed.success) {
  console.error(`The settings are not valid:\n${z.prettifyError(parsed.error)}`)
  process.exit(1)
}

export const settings = parsed.data
