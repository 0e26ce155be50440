// The sung pitch over the written notes, scrolling in time. Notes to the left of the playhead lie
// where the band played them; those to its right, where the present tempo would put them.
const PAST_SECONDS = 3, COMING_SECONDS = 5;
const LEAST_SEMITONES = 14, MARGIN_SEMITONES = 2;
const LEAP_SEMITONES = 2.5; // the trace is not joined across more
const SETTLING = 0.02; // how much of the way a slow average moves with each reading
const KEY_SEMITONES = 0.8; // a singer must be this far from the key shown before it changes

export class Roll {
  constructor(canvas) {
    this.canvas = canvas;
    const style = getComputedStyle(canvas);
    this.colour = (name) => style.getPropertyValue(`--${name}`);
    this.load({ notes: [], bars: [] });
  }

  load({ notes, bars }) {
    Object.assign(this, { notes, bars, trace: [], bpm: null, range: null, key: 0, above: 0 });
  }

  add(now) {
    if (now.cue !== this.cue) this.trace = [];
    this.cue = now.cue;
    this.trace.push(...now.trace);
    const [seconds, , pitch] = this.trace.at(-1);
    this.trace.splice(0, this.trace.findIndex(([at]) => at >= seconds - PAST_SECONDS));
    this.bpm = settle(this.bpm, now.bpm);
    if (Math.abs(now.tuning - this.key) > KEY_SEMITONES) this.key = Math.round(now.tuning);
    const note = this.notes.findLast(([beat, end]) => beat <= now.position && now.position < end);
    if (note && pitch) this.above = settle(this.above, pitch - this.key - note[2], 5 * SETTLING);
  }

  // Seconds from now at which the band passed a beat, or will.
  when(beat) {
    const [now, position] = this.trace.at(-1);
    if (beat >= position) return ((beat - position) * 60) / this.bpm;
    const [seconds, passed] = this.trace.find(([, at]) => at > beat);
    return seconds - now - ((passed - beat) * 60) / this.bpm;
  }

  draw(now) {
    const { canvas } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    const [across, down] = [width, height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
    const pen = canvas.getContext("2d");
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);

    const from = this.trace[0][1] - (PAST_SECONDS * this.bpm) / 60;
    const to = now.position + (COMING_SECONDS * this.bpm) / 60;
    const notes = this.notes.filter(([beat, end]) => end > from && beat < to);
    const shift = this.key + 12 * Math.round(this.above / 12); // into the written key and octave
    const [low, high] = this.fit(notes.length ? notes.map((note) => note[2]) : this.sung(shift));
    const row = height / (high - low);
    const x = (seconds) => (width * (seconds + PAST_SECONDS)) / (PAST_SECONDS + COMING_SECONDS);
    const y = (pitch) => (high - pitch) * row;

    pen.font = `${getComputedStyle(canvas).fontSize} system-ui, sans-serif`;
    pen.textBaseline = "top";
    for (const [beat, number] of this.bars.filter(([beat]) => from < beat && beat < to)) {
      pen.fillStyle = this.colour("edge");
      pen.fillRect(x(this.when(beat)), 0, 1, height);
      pen.fillStyle = this.colour("dim");
      pen.fillText(number, x(this.when(beat)) + 5, 5);
    }
    const thick = Math.max(6, 1.3 * row);
    for (const [beat, end, pitch] of notes) {
      const [left, right] = [x(this.when(beat)), x(this.when(end))];
      pen.fillStyle = this.colour(beat < now.position && now.position < end ? "lit" : "note");
      pen.fillRect(left, y(pitch) - thick / 2, Math.max(2, right - left - 2), thick);
    }
    pen.fillStyle = this.colour("ink");
    pen.fillRect(x(0) - 1, 0, 2, height);
    if (this.key) pen.fillText(`Sung ${this.key > 0 ? "+" : "−"}${Math.abs(this.key)}`, x(0) + 8, height - 24);
    this.drawTrace(pen, x, (pitch) => y(pitch - shift), Math.max(3, row / 3));
  }

  drawTrace(pen, x, y, thick) {
    const [now] = this.trace.at(-1);
    let before = null;
    pen.beginPath();
    for (const [seconds, , pitch] of this.trace) {
      const isJoined = before && Math.abs(pitch - before) < LEAP_SEMITONES;
      if (pitch) pen[isJoined ? "lineTo" : "moveTo"](x(seconds - now), y(pitch));
      before = pitch;
    }
    pen.lineJoin = pen.lineCap = "round";
    for (const [name, lineWidth] of [["ground", thick + 3], ["sung", thick]]) {
      Object.assign(pen, { strokeStyle: this.colour(name), lineWidth });
      pen.stroke();
    }
  }

  sung(shift) {
    return this.trace.filter(([, , pitch]) => pitch).map(([, , pitch]) => pitch - shift);
  }

  // The pitches at the bottom and the top, which glide to take in those given.
  fit(pitches) {
    if (!pitches.length) return this.range ?? [55, 55 + LEAST_SEMITONES];
    const [low, high] = [Math.min(...pitches), Math.max(...pitches)];
    const margin = Math.max(MARGIN_SEMITONES, (LEAST_SEMITONES - (high - low)) / 2);
    const wanted = [low - margin, high + margin];
    return (this.range = wanted.map((pitch, end) => settle(this.range?.[end], pitch, 2 * SETTLING)));
  }
}

function settle(value, target, rate = SETTLING) {
  return value == null ? target : value + rate * (target - value);
}
