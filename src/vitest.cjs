// What `require('expect-java/vitest')` gets. Vitest refuses to be required, so this loads the ES module.
try {
  module.exports = require('./vitest.js');
} catch (cause) {
  if (cause.code !== 'ERR_REQUIRE_ESM' && cause.code !== 'ERR_REQUIRE_ASYNC_MODULE') throw cause;
  throw new Error(
    "This Node cannot require 'expect-java/vitest', since Vitest is an ES module. Use import, or list " +
      "'expect-java/vitest' in test.setupFiles of the Vitest configuration.",
    { cause },
  );
}
