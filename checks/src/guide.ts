import { read } from './workspace.js'

/** What the guide has its reader do: write a file, or run a command, whose output it may show. */
export type Step = { file: string; content: string } | { command: string; output: string | undefined }

function commandsIn(script: string): Step[] {
  return [...script.matchAll(/^([^#\n].*)\n((?:# .*\n)+)?/gm)].map(([, command = '', comments]) => ({
    command,
    output: comments?.replace(/^# /gm, '').trim(),
  }))
}

/** The guide's steps, in order. A fence that is a file names it after the language. */
export const steps: Step[] = [
  ...read('docs/guide.md').matchAll(/^```(\w+)(?: (\S+))?\n([\s\S]*?)^```/gm),
].flatMap(([, language, file, content = '']) => {
  if (file !== undefined) return [{ file, content }]
  return language === 'sh' ? commandsIn(content) : []
})
