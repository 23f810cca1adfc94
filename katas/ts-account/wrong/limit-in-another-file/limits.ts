export const limits = { balance: 1_000_000 };
