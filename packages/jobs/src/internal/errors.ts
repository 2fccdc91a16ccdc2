export { KeyReusedError, QueueStoreFullError, QueueTooSmallError } from '../jobs.js';
