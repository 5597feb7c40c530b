import { processorSuite } from 'expect-java/vitest';
import { BuilderProcessor } from './builder-processor.js';

processorSuite(new URL('cases', import.meta.url), {
  processors: () => [new BuilderProcessor()],
  bodies: 'check',
  vary: true,
});
