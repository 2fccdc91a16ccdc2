export { KeyReusedError, QueueTooSmallError } from '../jobs.js';
