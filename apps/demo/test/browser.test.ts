// The suites run from one file, so that they share one browser.
import './browser/watch.js';
import './browser/picture.js';
import './browser/solve.js';
import './browser/solve-undo.js';
import './browser/solve-tables.js';
import './browser/compare.js';
import './browser/page.js';
import './browser/policy.js';
