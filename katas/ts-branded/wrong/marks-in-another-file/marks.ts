export const isCents = Symbol();
export const isPercent = Symbol();
