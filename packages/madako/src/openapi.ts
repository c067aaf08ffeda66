export * from '@madako/plugin-openapi'
