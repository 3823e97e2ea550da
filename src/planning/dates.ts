export * from '../dates.js';
