export function createQueue() {
  const line: number[] = [];
  let next = 1;

  function take(): number {
    line.push(next);
    return next++;
  }

  return Object.freeze({
    kiosk: Object.freeze({ take }),
    desk: Object.freeze({
      callNext: () => line.shift(),
      waiting: () => line.length,
    }),
  });
}
