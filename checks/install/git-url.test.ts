import { beforeAll } from 'vitest'
import { itServesAnApp } from './meta-package.js'
import { copyRepository, install, scratchFolder, TYPESCRIPT } from './project.js'

const [repository, project] = [scratchFolder(), scratchFolder()]

beforeAll(() => {
  copyRepository(repository)
  install(project, `git+file://${repository}`, 'zod@4', ...TYPESCRIPT)
})

itServesAnApp(project)
