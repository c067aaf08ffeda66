import { expect, it } from 'vitest'
import { typeCost } from '../src/type-cost.js'

it("type-checks 1,000 validated routes with at most a quarter of Hono's instantiations", () => {
  expect(typeCost('madako', 'one').instantiations).toBeLessThanOrEqual(
    typeCost('hono', 'one').instantiations / 4,
  )
}, 300_000)
