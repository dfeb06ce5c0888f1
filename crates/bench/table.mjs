// Markdown tables, printed a row at a time because some rows take seconds.

/** @param {(string | number)[]} cells */
export function printRow(cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/**
 * Starts a table under a title. Every column but the first is aligned to the right.
 * @param {string} title
 * @param {string[]} columns
 */
export function printHeading(title, columns) {
  console.log(`\n### ${title}\n`);
  printRow(columns);
  console.log(`|---|${"--:|".repeat(columns.length - 1)}`);
}
