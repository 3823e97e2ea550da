import './corrections.js';
import './roads.js';
import './sources.js';
import './road-map.js';
import './map-places.js';
