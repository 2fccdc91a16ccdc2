export { type App, type AppOptions, createApp } from './app.js';
export { DEFAULT_REQUEST_LIMITS, type RequestLimits } from './limits.js';
