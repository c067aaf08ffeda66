export * from '@madako/pubsub/redis'
