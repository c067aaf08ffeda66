import { type HttpRequest, HttpResponse } from '@madako/core'

/** What the docs page shows, and where it and the document are below their router. */
export interface DocsPage {
  readonly title: string
  readonly path: string
  readonly docs: string
}

/** Starts Swagger UI. A file and not an inline script, so that it passes the app's Content-Security-Policy. */
export const START_SCRIPT = `SwaggerUIBundle({
  domNode: document.getElementById('docs'),
  url: new URL(document.currentScript.dataset.document, location.href).href,
  oauth2RedirectUrl: new URL('oauth2-redirect.html', document.currentScript.src).href,
  validatorUrl: null,
  deepLinking: true,
})
`

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** The way from the page to its router. It is relative if it can be, to hold behind a proxy that adds a prefix. */
function routerUrl(docs: string, { basePath, path }: HttpRequest): string {
  if (docs === '/') return (basePath + path).replace(/\/$/, '').replace(/^[/\\]+/, '/')
  return `.${'/..'.repeat(docs.split('/').length - 2)}`
}

/** The page that holds Swagger UI. */
export function docsPage({ title, path, docs }: DocsPage, req: HttpRequest): HttpResponse {
  const router = routerUrl(docs, req)
  const files = escaped(router + docs.replace(/\/$/, ''))
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<link rel="icon" href="${files}/favicon-32x32.png">
<link rel="stylesheet" href="${files}/swagger-ui.css">
<div id="docs"></div>
<script src="${files}/swagger-ui-bundle.js"></script>
<script src="${files}/swagger-ui-start.js" data-document="${escaped(router + path)}"></script>
</html>
`
  return new HttpResponse(page, { headers: { 'content-type': 'text/html; charset=utf-8' } })
}
