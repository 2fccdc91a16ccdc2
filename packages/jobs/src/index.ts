export { type EmbeddedOptions, embeddedJobs } from './embedded.js';
export { watch } from './job-service.js';
export {
  DEFAULT_JOB_LIMITS,
  type JobLimits,
  type JobOutput,
  type JobStatus,
  type Jobs,
  QueueFullError,
  QueueUnavailableError,
  type WorkOptions,
} from './jobs.js';
export { type RedisWorker, type RedisWorkerOptions, redisJobs, startWorker } from './redis/index.js';
