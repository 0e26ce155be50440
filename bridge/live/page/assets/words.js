// Two lines of words. A syllable is [beat, end, text], and is lit once the band has passed its beat.
const PASSED_BEATS = 1e-4;

export class Words {
  constructor(line, nextLine) {
    this.rows = [line, nextLine];
    this.load([]);
  }

  load(lines) {
    this.lines = lines;
    this.shown = null;
  }

  show(position) {
    if (!this.lines.length) return;
    position -= PASSED_BEATS;
    let index = Math.max(0, this.lines.findLastIndex(([[beat]]) => beat < position));
    const isOver = this.lines[index].at(-1)[1] <= position + 2 * PASSED_BEATS;
    if (isOver && index + 1 < this.lines.length) index += 1;
    if (index !== this.shown) this.turnTo(index);
    const line = this.lines[index];
    const current = line.findLastIndex(([beat]) => beat < position);
    const isSounding = current >= 0 && position + 2 * PASSED_BEATS < line[current][1];
    [...this.rows[0].children].forEach((span, at) => {
      let look = at <= current ? "sung" : "";
      if (at === current + !isSounding) look = isSounding ? "lit" : "awaited";
      if (span.className !== look) span.className = look;
    });
  }

  turnTo(index) {
    this.shown = index;
    this.rows.forEach((row, ahead) => {
      row.replaceChildren();
      for (const [, , text] of this.lines[index + ahead] ?? []) {
        const span = document.createElement("span");
        span.textContent = text.trimEnd();
        row.append(span, text.endsWith(" ") ? " " : "");
      }
    });
  }
}
