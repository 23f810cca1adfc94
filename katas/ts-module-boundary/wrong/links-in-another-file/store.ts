export const links = new Map<
  string,
  { readonly url: string; visits: number }
>();
