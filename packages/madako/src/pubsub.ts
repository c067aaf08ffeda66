export * from '@madako/pubsub'
