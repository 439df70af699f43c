// Finds the import cycles of a crate: between files, and between sibling modules taken whole.
import { dependencies } from "./dependencies.js";
import { readCrate } from "./modules.js";

/** @typedef {import("./modules.js").Module} Module */

/** @typedef {{ from: string, to: string, reason: string }} Edge */

/**
 * Describes each cycle: a line such as "a.rs → b.rs → a.rs", then a line for the cause of each arrow.
 * @param {string} workspace
 * @param {string} root the crate's root file, relative to the workspace
 * @returns {string[]}
 */
export function importCycles(workspace, root) {
  const [betweenFiles, betweenSiblings] = [[], []];
  for (const { from, to, path } of dependencies(readCrate(workspace, root))) {
    const reason = `${from.file} uses ${path}`;
    betweenFiles.push({ from: from.file, to: to.file, reason });
    const [users, used] = [ancestry(from), ancestry(to)];
    const fork = users.findIndex((module, depth) => module !== used[depth]);
    // A module and its own descendant have no siblings between them.
    if (used[fork]) betweenSiblings.push({ from: wholeName(users[fork]), to: wholeName(used[fork]), reason });
  }
  const described = new Map();
  for (const cycle of [...shortestCycles(betweenFiles), ...shortestCycles(betweenSiblings)]) {
    const members = cycle.map(({ from }) => from);
    const text = [[...members, members[0]].join(" → "), ...cycle.map(({ reason }) => `    ${reason}`)].join("\n");
    const key = members.toSorted().join();
    if (!described.has(key)) described.set(key, text);
  }
  return [...described.values()];
}

/**
 * The modules from the crate's root down to this one. An inline module counts as the file that holds it.
 * @param {Module} module
 * @returns {Module[]}
 */
function ancestry(module) {
  if (!module.parent) return [module];
  return module.file === module.parent.file ? ancestry(module.parent) : [...ancestry(module.parent), module];
}

/**
 * The module's folder if it has other files below it, and otherwise its file.
 * @param {Module} module
 * @returns {string}
 */
function wholeName({ file, folder, children }) {
  return [...children.values()].some((child) => child.file !== file) ? `${folder}/` : file;
}

/**
 * For each node that is on a cycle, a shortest cycle through it.
 * @param {Edge[]} edges
 * @returns {Edge[][]}
 */
function shortestCycles(edges) {
  const starts = [...new Set(edges.map(({ from }) => from))].sort();
  return starts.flatMap((start) => {
    // A map visits the entries that are added while it is iterated, so this search is breadth-first.
    const routes = new Map([[start, []]]);
    for (const [node, route] of routes) {
      for (const edge of edges.filter(({ from }) => from === node)) {
        if (edge.to === start) return [[...route, edge]];
        if (!routes.has(edge.to)) routes.set(edge.to, [...route, edge]);
      }
    }
    return [];
  });
}
