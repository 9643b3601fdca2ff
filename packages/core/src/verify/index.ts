export type { Verdict, Violation } from './verdict.js';
export { verifyFlow } from './verify-flow.js';
