/** What the scenarios with a list answer. */
export const rows = Array.from({ length: 20 }, (_, id) => ({
  id,
  name: `User ${id}`,
  email: `user${id}@example.com`,
  age: 20 + id,
  isActive: id % 2 === 0,
  role: 'author',
  score: id * 1.5,
  city: 'Osaka',
  joined: '2020-01-02',
  note: null,
}))

/** The same as a database has them, with a field that must not go out. */
export const storedRows = rows.map((row) => ({ ...row, passwordHash: 'secret' }))
