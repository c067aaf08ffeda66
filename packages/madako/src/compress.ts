export * from '@madako/plugin-compress'
