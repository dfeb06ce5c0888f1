import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-js";
import { expect, link, test } from "../fixtures.mjs";

const AWKWARD = "<b> a&b 50% x_1 \\";
const FIGURES = [
  [{ xs: AWKWARD, level: 3, half: 1, array: 1 }, ["lattice", "trees", "pascal"]],
  [{ xs: "#$ {} ^~ |- `'", level: 2, view: "up", step: 12 }, ["up", "result"]],
  [{ xs: "abcd", view: "topdown", step: 20 }, ["calltree", "chart"]],
  [{ view: "laws", level: 3, step: 4 }, ["law"]],
  [{ problem: "tsp", level: 5 }, ["lattice", "map"]],
  [{ problem: "schedule", level: 5 }, ["gantt"]],
  [{ xs: "abcdefghijklmnopqrst", level: 10 }, ["lattice", "trees"]],
];

/** Each of the figures in this format, with a name for a failure's message. */
async function* exported(app, format) {
  for (const [keys, panels] of FIGURES) {
    await app.open(link(keys));
    for (const panel of panels) {
      const source = await app.call("figure", { panel, format });
      yield [`${panel} at ${link(keys)}`, source];
    }
  }
}

/** How many pixels are neither paper nor a pale wash. */
function ink(svg) {
  const { pixels } = new Resvg(svg, { fitTo: { mode: "width", value: 1200 } }).render();
  // A pixel is four bytes, of which red is the first.
  const reds = pixels.filter((_, index) => index % 4 === 0);
  return reds.filter((red) => red < 200).length;
}

/** What a LaTeX engine prints for a document that holds only this picture. */
function compile(engine, picture, info, packages = "") {
  const preamble = `\\documentclass{standalone}\\usepackage{tikz}${packages}`;
  writeFileSync(info.outputPath("figure.tex"), `${preamble}\\begin{document}\n${picture}\\end{document}\n`);
  const args = ["-interaction=nonstopmode", "-halt-on-error", "figure.tex"];
  return spawnSync(engine, args, { cwd: info.outputDir, encoding: "utf8" }).stdout;
}

test("resvg draws each SVG, lines and labels both", async ({ app }) => {
  for await (const [name, svg] of exported(app, "svg")) {
    const unlabelled = ink(svg.replaceAll(/<text.*?<\/text>/g, ""));
    expect(unlabelled, name).toBeGreaterThan(300);
    expect(ink(svg), name).not.toBe(unlabelled);
  }
});

test("LaTeX compiles each TikZ picture", async ({ app }, info) => {
  for await (const [name, picture] of exported(app, "tikz")) {
    expect(compile("pdflatex", picture, info), name).toContain("Output written on figure.pdf (1 page");
  }
});

test("accented and bold labels compile with the packages that the file names", async ({ app }, info) => {
  await app.open(link({ problem: "schedule", text: "Dąbrowa,1,1\nÆrø,2,2", level: 2 }));
  const pictures = [];
  for (const panel of ["gantt", "trees"]) pictures.push(await app.call("figure", { panel, format: "tikz" }));
  expect(pictures.join()).toMatch(/Dąbrowa.*\\bfseries/s);
  const packages = pictures[0].match(/\\usepackage\S*\}/g).join("");
  expect(compile("pdflatex", pictures.join(""), info, packages)).toContain("Output written");
  expect(readFileSync(info.outputPath("figure.log"), "latin1")).not.toContain("Font Warning");
});

test("other scripts are left to LuaLaTeX", async ({ app }, info) => {
  await app.open(link({ xs: "甲乙★😀", level: 2 }));
  const picture = await app.call("figure", { panel: "trees", format: "tikz" });
  expect(picture).toContain("{甲😀}");
  expect(compile("lualatex", picture, info)).toContain("Output written on figure.pdf (1 page");
});
