export * from '../clock.js';
