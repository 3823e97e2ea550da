// The rules that hold between lenders.
import './alternation.js';
import './group.js';
import './separation.js';
