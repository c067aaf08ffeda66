process.env.ENGINE = 'direct'
await import('./madako.js')
