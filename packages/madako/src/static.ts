export * from '@madako/plugin-static'
