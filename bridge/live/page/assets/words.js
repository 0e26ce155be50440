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

  // A band that holds at the end of a syllable is waiting for the singer to finish it.
  show(position, isUnderWay) {
    if (!this.lines.length) return;
    const hasBegun = ([beat]) => position > beat + PASSED_BEATS;
    const isOver = ([, end]) => position > end + (isUnderWay ? PASSED_BEATS : -PASSED_BEATS);
    let index = Math.max(0, this.lines.findLastIndex(([first]) => hasBegun(first)));
    if (isOver(this.lines[index].at(-1)) && index + 1 < this.lines.length) index += 1;
    if (index !== this.shown) this.turnTo(index);
    const current = this.lines[index].findLastIndex(hasBegun);
    const isSounding = current >= 0 && !isOver(this.lines[index][current]);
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
