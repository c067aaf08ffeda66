import { sessions } from 'madako/session'
import { z } from 'zod'
import { settings } from '../settings.js'

export const User = z.object({ id: z.int(), name: z.string() })

export const login = sessions({ schema: User, secrets: [settings.SESSION_SECRET] })
