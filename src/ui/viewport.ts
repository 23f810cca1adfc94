import type { Span, View } from './screen.ts';

/** Which lines of a body are in view. */
export class Viewport {
  #top = 0;
  #height = 1;
  #page: string | undefined;
  #focus: string | undefined;

  scroll(lines: number): void {
    this.#top += lines;
  }

  scrollPages(pages: number): void {
    this.scroll(pages * Math.max(1, this.#height - 2));
  }

  fit({ body, page, focus }: View, height: number): Span {
    if (page !== this.#page) this.#top = 0;
    if (focus && (page !== this.#page || height !== this.#height || focus.join() !== this.#focus)) {
      this.#top = Math.min(focus[0], Math.max(this.#top, focus[1] - height));
    }
    this.#top = Math.max(0, Math.min(this.#top, body.length - height));
    this.#page = page;
    this.#focus = focus?.join();
    this.#height = height;
    return [this.#top, Math.min(body.length, this.#top + height)];
  }
}
