// `npm run grammar`
import { grammarText } from './grammar-text.js';

console.log(grammarText());
