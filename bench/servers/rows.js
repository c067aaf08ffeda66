import { z } from 'zod'

/** The response of the filtering scenario. */
export const Rows = z.array(
  z.object({
    id: z.int(),
    name: z.string(),
    email: z.string(),
    age: z.int(),
    isActive: z.boolean(),
    role: z.enum(['admin', 'author']),
    score: z.number(),
    city: z.string(),
    joined: z.string(),
    note: z.string().nullable(),
  }),
)

/** The response of the `api` scenario. */
export const Page = z.object({ viewer: z.string(), sort: z.string(), users: Rows })
