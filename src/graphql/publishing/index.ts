import './amend.js';
import './audit-event.js';
import './public-timetable.js';
import './publish.js';
import './timetable.js';
