export const codes = new Map<object, string>();
