// Listens to the follower, shows its readings, and connects again whenever it must.
import { connectControls } from "./controls.js";
import { Roll } from "./roll.js";
import { Words } from "./words.js";

const SILENCE_MS = 3000; // the server speaks twice a second, so a line this quiet is dead
const RETRY_MS = 700;
const NOTICE_MS = 15000;
const MOST_NOTICES = 3;
const STATES = { offline: "Not connected", quiet: "Not hearing", counting: "Count-in" };

const $ = (id) => document.getElementById(id);
const words = new Words($("line"), $("next-line"));
const roll = new Roll($("roll"));
let source, watchdog, newest;

function write(id, text) {
  if ($(id).textContent !== String(text)) $(id).textContent = text;
}

function showState(state) {
  if (document.body.dataset.state !== state) document.body.dataset.state = state;
  $("controls").disabled = state === "offline";
  write("state", STATES[state] ?? state[0].toUpperCase() + state.slice(1));
}

function showSong(song) {
  const { number, titles } = song;
  document.title = `${song.title} – Colla Voce`;
  write("title", song.title);
  write("number", titles.length > 1 ? `${number}/${titles.length}` : "");
  write("coming", number < titles.length ? `then ${titles[number]}` : "");
  $("previous").hidden = $("next").hidden = titles.length < 2;
  $("previous").disabled = number === 1;
  $("next").disabled = number === titles.length;
  $("words").hidden = !song.lines.length;
  newest = null;
  words.load(song.lines);
  roll.load(song);
}

function takeNow(now) {
  roll.add(now);
  if (!newest) requestAnimationFrame(draw);
  newest = now;
}

function draw() {
  const now = newest;
  newest = null;
  if (!now) return;
  showState(now.state);
  write("bar", now.bar);
  write("beat", now.beat);
  write("beats", `/${now.beats}`);
  write("tempo", Math.round(now.bpm));
  $("confidence").value = now.confidence ?? 0;
  $("level").value = now.level ?? $("level").min;
  for (const [id, isOn] of Object.entries(now.switches)) $(id).setAttribute("aria-pressed", isOn);
  words.show(now.position, ["playing", "holding"].includes(now.state));
  roll.draw(now);
}

function showNotice(text) {
  for (const old of [...$("notices").children]) if (old.textContent === text) old.remove();
  const notice = document.createElement("li");
  notice.textContent = text;
  notice.onclick = () => notice.remove();
  $("notices").prepend(notice);
  $("notices").children[MOST_NOTICES]?.remove();
  setTimeout(() => notice.remove(), NOTICE_MS);
}

function after(ms, action) {
  clearTimeout(watchdog);
  watchdog = setTimeout(action, ms);
}

function lose() {
  source.close();
  newest = null;
  showState("offline");
  after(RETRY_MS, connect);
}

// A hidden page lets go, as a browser allows only six connections to one server.
function connect() {
  source?.close();
  clearTimeout(watchdog);
  if (document.hidden) return;
  navigator.wakeLock?.request("screen").catch(() => {});
  source = new EventSource("events");
  source.onerror = lose;
  after(SILENCE_MS, lose);
  const takers = { song: showSong, now: takeNow, notice: showNotice, quiet: () => showState("quiet") };
  for (const [kind, take] of Object.entries(takers)) {
    source.addEventListener(kind, (event) => {
      after(SILENCE_MS, lose);
      take(JSON.parse(event.data));
    });
  }
}

connectControls(showNotice);
document.addEventListener("visibilitychange", connect);
connect();
