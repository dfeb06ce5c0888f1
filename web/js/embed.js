// The host's side of embed.html: it steps the frame, and hears where the frame is.
{
  const frame = document.querySelector("iframe")?.contentWindow;
  const output = document.querySelector("output");

  for (const button of document.querySelectorAll("button")) {
    button.addEventListener("click", () => frame?.postMessage({ sublists: button.value }, "*"));
  }

  addEventListener("message", (/** @type {MessageEvent<Sublists.Report>} */ { source, data }) => {
    if (output && source === frame && data.sublists === "at") {
      output.value = `Level ${data.level} of ${data.levels}`;
    }
  });
}
