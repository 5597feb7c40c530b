// These are functions since making a pattern with Unicode properties takes time, which every start would otherwise pay.

/** JLS 3.8, with the keywords. */
export const javaName = (): RegExp =>
  /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]*/uy;

/** The name of a block tag or an inline tag. */
export const tagName = (): RegExp => /\p{ID_Start}[\p{ID_Continue}.:-]*/uy;

/** The name of an HTML element or entity. */
export const htmlName = (): RegExp => /\p{ID_Start}\p{ID_Continue}*/uy;

/** The name of an HTML attribute. */
export const attributeName = (): RegExp => /\p{ID_Start}[\p{ID_Continue}-]*/uy;
