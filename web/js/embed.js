// The host's side of embed.html: it steps the frame, and hears where the frame is.
{
  const frame = document.querySelector("iframe")?.contentWindow;
  const output = document.querySelector("output");

  for (const button of document.querySelectorAll("button")) {
    button.addEventListener("click", () => frame?.postMessage({ sublists: button.value }, "*"));
  }

  addEventListener("message", (event) => {
    if (!output || event.source !== frame) return;
    /** @type {Sublists.Report} */
    const report = event.data;
    if (report.sublists === "at") output.value = `Level ${report.level} of ${report.levels}`;
  });
}
