export class Shelf {
  jars = 2;

  sell(): void {
    this.jars--;
  }

  stock(): number {
    return this.jars;
  }
}
