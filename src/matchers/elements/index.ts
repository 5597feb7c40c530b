/** The matchers on elements. */
export const elementMatchers = {};
