import { cors } from '@madako/plugin-cors'
import { Router } from '@madako/router'
import { expect, it } from 'vitest'

const origin = 'https://app.example'

it.each<[unknown, string]>([
  [{ origin: '*', credentials: true }, 'List the origins'],
  [{ credentials: true }, 'List the origins'],
  [{ origin: ['null'], credentials: true }, 'Any site can send the origin "null"'],
  [{ origin: undefined }, "not undefined. For any origin, write origin: '*'"],
  [{ origin: true }, 'a string or a RegExp, not true'],
  [{ origin: [origin, '*'] }, "Write origin: '*' alone"],
  [{ origin: 'https://*.example.com' }, 'or a RegExp'],
  [{ origin: `${origin}/` }, `Write '${origin}'`],
  [{ origin: 'HTTPS://App.Example:443/login' }, `Write '${origin}'`],
  [{ origin: ` ${origin}` }, `Write '${origin}'`],
  [{ origin: 'https://bücher.example' }, "Write 'https://xn--bcher-kva.example'"],
  [{ origin: 'app.example' }, 'a scheme and a host'],
  [{ origin: 'localhost:3000' }, 'a scheme and a host'],
  [{ origin: '' }, 'a scheme and a host'],
  [{ origin: `${origin},https://b.example` }, 'several origins as a list'],
  [{ origin: /app\.example$/ }, 'Start it with ^ and end it with $'],
  [{ origin: /^https:\/\/app\.example/ }, 'Start it with ^ and end it with $'],
  [{ origins: [origin] }, 'cors() has no option "origins"'],
  [origin, 'cors() takes its options as an object'],
  [/^https:\/\/app\.example$/, 'cors() takes its options as an object'],
  [{ origin, credentials: 'false' }, 'true or false'],
  [{ methods: 'GET, PUT' }, "a list of names, such as ['GET', 'PUT']"],
  [{ allowHeaders: ['x-a, x-b'] }, 'allowHeaders is a list of names'],
  [{ origin, credentials: true, exposeHeaders: ['*'] }, "do not read '*' in exposeHeaders as a wildcard"],
  [{ maxAge: 600_000 }, 'in seconds, not milliseconds'],
  [{ maxAge: -1 }, 'from 0 to 86400'],
])('refuses %o at start-up', async (options, fix) => {
  await expect(new Router().use(cors(options as never)).build()).rejects.toThrow(fix)
})

it('lists its problems with the others, each with its place', async () => {
  const app = new Router().use(cors({ credentials: true }))
  app.get('/a', () => 'ok').use(cors({ maxAge: 0.5 }))
  await expect(app.build()).rejects.toMatchObject({
    problems: [expect.stringMatching(/^router \/: plugin "cors"/), expect.stringMatching(/^GET \/a: plugin/)],
  })
})
