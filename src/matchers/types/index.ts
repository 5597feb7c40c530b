/** The matchers on types. */
export const typeMatchers = {};
