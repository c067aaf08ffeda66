// typed-client.test.ts compiles this file with the types that it generates in place of the import, and runs it.
import createClient from 'openapi-fetch'
import type { paths } from './generated.js'

export async function callTheApi(baseUrl: string, token: string) {
  const api = createClient<paths>({ baseUrl, headers: { authorization: `Bearer ${token}` } })

  const added = await api.POST('/api/tasks', { body: { title: 'Typed', status: 'doing' } })
  if (added.error) throw new Error(added.error.code)
  const params = { path: { id: added.data.id } }

  await api.PUT('/api/tasks/{id}/file', {
    params,
    body: { file: new File(['notes'], 'notes.txt') },
    bodySerializer(body) {
      const form = new FormData()
      form.set('file', body.file)
      return form
    },
  })
  const listed = await api.GET('/api/tasks', { params: { query: { status: 'doing', limit: 5 } } })
  await api.DELETE('/api/tasks/{id}', { params })
  const gone = await api.GET('/api/tasks/{id}', { params })

  const createdAt: string = added.data.createdAt
  return { createdAt, files: listed.data?.map((task) => task.fileName), code: gone.error?.code }
}
