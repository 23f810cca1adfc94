export const numbers = new WeakMap<object, string>();
