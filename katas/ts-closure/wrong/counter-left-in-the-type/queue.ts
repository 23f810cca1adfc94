export interface Kiosk {
  taken?: number;
  take(): number;
}

export interface Desk {
  callNext(): number | undefined;
  waiting(): number;
}

export function createQueue(): { kiosk: Kiosk; desk: Desk } {
  let taken = 0;
  let called = 0;

  const kiosk: Kiosk = {
    take() {
      taken++;
      return taken;
    },
  };

  const desk: Desk = {
    callNext() {
      if (called === taken) return undefined;
      called++;
      return called;
    },
    waiting() {
      return taken - called;
    },
  };

  return { kiosk, desk };
}
