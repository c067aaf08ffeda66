export * from '@madako/plugin-ratelimit'
