import { html, type Responder } from 'madako'

/** A room's page. EventSource reconnects by itself, and the hub replays what it missed. */
export function page(room: string): Responder {
  return html`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>#${room}</title>
<style>
  body { font: 1rem/1.5 system-ui; max-width: 40rem; margin: 2rem auto; padding: 0 1rem }
  form { display: flex; flex-wrap: wrap; gap: 0.5rem }
  li { overflow-wrap: anywhere }
</style>
<h1>#${room}</h1>
<p role="status">Connecting…</p>
<ul aria-live="polite"></ul>
<form>
  <label>Name <input name="name" maxlength="40" size="10" required></label>
  <label>Message <input name="text" maxlength="1000" autocomplete="off" required></label>
  <button>Send</button>
</form>
<script type="module">
  const form = document.querySelector('form')
  const say = (text) => (document.querySelector('[role=status]').textContent = text)
  const show = (text) => document.querySelector('ul').appendChild(document.createElement('li')).append(text)

  const events = new EventSource(location.pathname + '/events')
  events.onopen = () => say('Connected')
  events.onerror = () => say(events.readyState === EventSource.CLOSED ? 'Disconnected. Reload the page.' : 'Reconnecting…')
  events.onmessage = (event) => {
    const { name, text } = JSON.parse(event.data)
    show(name + ': ' + text)
  }
  events.addEventListener('gap', () => show('(Some messages may be missing here.)'))

  form.onsubmit = async (event) => {
    event.preventDefault()
    const response = await fetch(location.pathname + '/messages', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(Object.fromEntries(new FormData(form))),
    }).catch(() => undefined)
    if (response?.ok) form.elements.text.value = ''
    say(response?.ok ? 'Connected' : 'That message was not sent.')
  }
</script>
</html>`
}
