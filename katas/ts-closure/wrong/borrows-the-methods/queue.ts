export interface Kiosk {
  take(): number;
}

export interface Desk {
  callNext(): number | undefined;
  waiting(): number;
}

export function createQueue(): { kiosk: Kiosk; desk: Desk } {
  const queue = {
    taken: 0,
    called: 0,
    take(): number {
      this.taken++;
      return this.taken;
    },
    callNext(): number | undefined {
      if (this.called === this.taken) return undefined;
      this.called++;
      return this.called;
    },
    waiting(): number {
      return this.taken - this.called;
    },
  };
  return {
    kiosk: { take: queue.take },
    desk: { callNext: queue.callNext, waiting: queue.waiting },
  };
}
