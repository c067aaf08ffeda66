// A set-up file. On a Node that it does not know, the server takes the public way to everything.
Object.defineProperty(process.versions, 'node', { value: '99.0.0' })
