export const KEY = Symbol();
