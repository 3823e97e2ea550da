import './amend.js';
import './audit-event.js';
import './holiday.js';
import './public-changes.js';
import './public-timetable.js';
import './publish-preview.js';
import './school-terms.js';
import './stop-visibility.js';
