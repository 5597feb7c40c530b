import { processorSuite } from 'expect-java/vitest';
import { NamesProcessor } from './names-processor.js';

processorSuite(new URL('cases', import.meta.url), {
  processors: () => [new NamesProcessor()],
  bodies: 'check',
  vary: true,
});
