export { withInternal as default } from '../../config/tsup.js';
