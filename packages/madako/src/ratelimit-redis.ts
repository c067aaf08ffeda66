export * from '@madako/plugin-ratelimit/redis'
