import './alternation.js';
import './calendar.js';
import './calendar-feed.js';
import './comparison.js';
import './currency.js';
import './download.js';
import './explanation.js';
import './file.js';
import './fit.js';
import './lender-edit.js';
import './edit-preview.js';
import './map-tiles.js';
import './member.js';
import './obstacle.js';
import './pin-edit.js';
import './pin.js';
import './plan-edit.js';
import './scenario-edit.js';
import './solve.js';
import './publishing/index.js';
import './viewer.js';
import './warning.js';
import './travel/index.js';
import './working-plan.js';
import { builder } from './builder.js';
import { metered } from './cost/meter.js';

// The files above, and those that they import, add their types to the builder.
export const schema = metered(builder.toSchema());
