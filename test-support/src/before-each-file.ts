import { statSync } from 'node:fs'

// While the last thing that Node 20 has examined is a socket or a pipe, `require` stops following symbolic links, and
// so loses its way in pnpm's folders. An earlier test file in this process may have left it so.
statSync(process.cwd())
