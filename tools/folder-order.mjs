// Fails if folders of a workspace depend on each other. Type imports and tests count.
// Usage: node tools/folder-order.mjs [--print] [WORKSPACE…]. `--print` lists each order, from the bottom up.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import ts from 'typescript';
import { root } from './workspace.mjs';

const SOURCE = /\.[cm]?[jt]sx?$/;
const NOT_OURS = new Set(['node_modules', 'dist']);
/** The files that lie directly in a folder count as one more folder beside its subfolders. */
const OWN_FILES = '*';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function allWorkspaces() {
  const expand = (pattern) =>
    pattern.endsWith('/*')
      ? readdirSync(join(root, dirname(pattern))).map((name) => join(dirname(pattern), name))
      : [pattern];
  return [...readJson(join(root, 'package.json')).workspaces.flatMap(expand), 'bench'].map((path) => join(root, path));
}

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_OURS.has(entry.name) ? [] : sourcesIn(path);
    return SOURCE.test(entry.name) ? [path] : [];
  });
}

/** From the syntax tree, since TypeScript's quick scanner misses the imports that follow an apostrophe in JSX. */
function specifiersIn(file) {
  const specifiers = [];
  const visit = (node) => {
    const isLateImport = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = isLateImport
      ? node.arguments[0]
      : ts.isImportTypeNode(node)
        ? node.argument.literal
        : node.moduleSpecifier;
    if (specifier && ts.isStringLiteralLike(specifier)) specifiers.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return specifiers;
}

/** Pairs of files, by their paths from the workspace. Importing one's own package is importing its index. */
function importsIn(workspace) {
  const manifest = join(workspace, 'package.json');
  const ownName = existsSync(manifest) ? readJson(manifest).name : undefined;
  const targetOf = (file, specifier) => {
    if (specifier === ownName) return [join('src', 'index.ts')];
    return specifier.startsWith('.') ? [relative(workspace, resolve(dirname(file), specifier))] : [];
  };
  return sourcesIn(workspace).flatMap((file) =>
    specifiersIn(file)
      .flatMap((specifier) => targetOf(file, specifier))
      .filter((target) => !target.startsWith('..'))
      .map((target) => [relative(workspace, file), target]),
  );
}

/** An import ties the two folders at which the files' paths part, so a folder answers for all that is inside it. */
function foldersTied(file, target) {
  const [from, to] = [file, target].map((path) => [...path.split(sep).slice(0, -1), OWN_FILES]);
  const parting = from.findIndex((name, depth) => name !== to[depth]);
  return parting === -1 ? undefined : [from, to].map((names) => names.slice(0, parting + 1).join('/'));
}

/** For each folder, the folders that it depends on, each with the imports that make it so. */
function dependenciesIn(workspace) {
  const dependencies = new Map();
  for (const [file, target] of importsIn(workspace)) {
    const tied = foldersTied(file, target);
    if (!tied) continue;
    for (const folder of tied) if (!dependencies.has(folder)) dependencies.set(folder, new Map());
    const [from, to] = tied;
    dependencies.get(from).set(to, [...(dependencies.get(from).get(to) ?? []), `${file} imports ${target}`]);
  }
  return dependencies;
}

function shortestCircle(dependencies, start) {
  const paths = [[start]];
  const reached = new Set();
  for (const path of paths) {
    for (const next of dependencies.get(path.at(-1)).keys()) {
      if (next === start) return path;
      if (!reached.has(next)) paths.push([...path, next]);
      reached.add(next);
    }
  }
  return undefined;
}

function circlesIn(dependencies) {
  const circles = [...dependencies.keys()].map((folder) => shortestCircle(dependencies, folder)).filter(Boolean);
  return [...new Map(circles.map((circle) => [circle.toSorted().join(), circle])).values()];
}

function describeCircle(dependencies, circle) {
  const imports = circle.flatMap((folder, step) => dependencies.get(folder).get(circle[(step + 1) % circle.length]));
  return [[...circle, circle[0]].join(' → '), ...imports].join('\n  ');
}

function describeOrder(dependencies) {
  const placed = new Set();
  const lines = [];
  while (placed.size < dependencies.size) {
    const isNext = (folder) =>
      !placed.has(folder) && [...dependencies.get(folder).keys()].every((to) => placed.has(to));
    const layer = [...dependencies.keys()].filter(isNext).sort();
    for (const folder of layer) placed.add(folder);
    lines.push(`  ${layer.join(', ')}`);
  }
  return lines.join('\n');
}

const { values, positionals } = parseArgs({ options: { print: { type: 'boolean' } }, allowPositionals: true });
for (const workspace of positionals.length > 0 ? positionals.map((path) => resolve(path)) : allWorkspaces()) {
  const name = relative(root, workspace);
  const dependencies = dependenciesIn(workspace);
  const circles = circlesIn(dependencies);
  for (const circle of circles) {
    console.error(`${name}: folders depend on each other: ${describeCircle(dependencies, circle)}`);
    process.exitCode = 1;
  }
  if (values.print && circles.length === 0 && dependencies.size > 0)
    console.log(`${name}\n${describeOrder(dependencies)}`);
}
