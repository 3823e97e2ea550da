import './corrections.js';
import './roads.js';
import './sources.js';
