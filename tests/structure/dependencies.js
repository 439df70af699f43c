// Follows each path in a crate, through any re-exports, to the module that defines what it names.

/** @typedef {import("./modules.js").Module} Module */

/**
 * What a name stands for: a module, or an item that is defined in one. One name can be both.
 * @typedef {{ module: Module, isItem: boolean }} Meaning
 */

/** @typedef {{ from: Module, to: Module, path: string }} Dependency */

/**
 * Every use of an item from another file, in this module and below it. Naming a module is not yet a use
 * of it, and neither is re-exporting an item.
 * @param {Module} from
 * @returns {Dependency[]}
 */
export function dependencies(from) {
  const imported = from.imports.filter(({ isReexport }) => !isReexport).map(({ path }) => path);
  const paths = new Set([...imported, ...from.mentions].map((path) => path.join("::")));
  const own = [...paths].flatMap((path) =>
    resolve(from, path.split("::"), new Set())
      .filter(({ module, isItem }) => isItem && module.file !== from.file)
      .map(({ module }) => ({ from, to: module, path })),
  );
  return [...own, ...[...from.children.values()].flatMap(dependencies)];
}

/**
 * The meanings of a path, or none if it leads out of the crate. `Type::method` counts as `Type`.
 * @param {Module} scope
 * @param {string[]} path
 * @param {Set<object>} following the imports that led here, which must not be followed again
 * @returns {Meaning[]}
 */
function resolve(scope, [first, ...rest], following) {
  let meanings = lookUp(scope, first, following);
  for (const name of rest) {
    const module = meanings.find(({ isItem }) => !isItem)?.module;
    if (!module) break;
    meanings = lookUp(module, name, following);
    // The crate compiles, so a name that is neither written out nor imported there comes from a macro.
    if (meanings.length === 0 && !module.imports.some((entry) => entry.name === name)) {
      meanings = [{ module, isItem: true }];
    }
  }
  return meanings;
}

/**
 * The meanings of one name inside a module.
 * @param {Module} module
 * @param {string} name
 * @param {Set<object>} following
 * @returns {Meaning[]}
 */
function lookUp(module, name, following) {
  if (name === "crate" && module.parent) return lookUp(module.parent, name, following);
  if (name === "crate" || name === "self") return [{ module, isItem: false }];
  if (name === "super") return module.parent ? [{ module: module.parent, isItem: false }] : [];

  const importsOf = (wanted) => module.imports.filter((entry) => entry.name === wanted && !following.has(entry));
  const meanings = importsOf(name).flatMap((entry) => resolve(module, entry.path, new Set(following).add(entry)));
  if (module.children.has(name)) meanings.unshift({ module: module.children.get(name), isItem: false });
  if (module.items.has(name)) meanings.push({ module, isItem: true });
  if (meanings.length > 0 || importsOf(name).length > 0) return meanings;

  // A glob supplies only the names that nothing else does.
  const globs = importsOf("*");
  const further = new Set([...following, ...globs]);
  return globs
    .flatMap(({ path }) => resolve(module, path, further))
    .flatMap((source) => (source.isItem ? [] : lookUp(source.module, name, further)));
}
