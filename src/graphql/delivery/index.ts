import './driver-schedule.js';
import './municipalities.js';
import './outcome.js';
import './visitors.js';
