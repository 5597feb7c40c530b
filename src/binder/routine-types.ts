export { isVoid } from './unit.js';
