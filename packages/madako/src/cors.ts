export * from '@madako/plugin-cors'
