import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ts = createRequire(import.meta.url)('typescript');

const isPublic = (symbol) =>
  !symbol.name.startsWith('#') &&
  !(symbol.declarations ?? []).some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

/**
 * Every name that a program can reach from the declarations of one module. A type that is not exported is named by the
 * way to it, as in `Grants.request(1).purposes`, so it may be renamed or moved.
 */
function declaredNames(file: string) {
  const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [], strict: true };
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const isOurs = (symbol) =>
    symbol.declarations?.some((node) => node.getSourceFile().fileName.startsWith(dirname(file)));
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const named = new Set(exported.map(targetOf));

  function* namesIn(type, path, outer = []) {
    if (outer.includes(type)) return;
    const within = (inner, innerPath) => namesIn(inner, innerPath, [...outer, type]);
    const typeArguments =
      type.aliasTypeArguments ?? (type.target?.typeParameters ? checker.getTypeArguments(type) : []);
    for (const argument of typeArguments) yield* within(argument, path);
    if (outer.length > 0 && (named.has(type.aliasSymbol) || named.has(type.symbol))) return;
    if (type.isStringLiteral()) yield `${path} '${type.value}'`;
    for (const part of type.types ?? []) yield* within(part, path);
    if (!(type.flags & ts.TypeFlags.Object)) return;

    for (const member of type.getProperties().filter((each) => isOurs(each) && isPublic(each))) {
      const memberPath = `${path}.${member.name.replace(/^__@(\w+)@\d+$/, '[$1]')}`;
      yield memberPath;
      yield* within(checker.getTypeOfSymbol(member), memberPath);
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (signature.declaration && !isPublic({ name: '', declarations: [signature.declaration] })) continue;
      for (const [index, parameter] of signature.parameters.entries()) {
        yield `${path}(${index + 1})`;
        yield* within(checker.getTypeOfSymbol(parameter), `${path}(${index + 1})`);
      }
      yield* within(signature.getReturnType(), `${path}()`);
    }
  }

  return exported.flatMap((symbol) => {
    const target = targetOf(symbol);
    const { name } = symbol;
    return [
      ...(target.flags & ts.SymbolFlags.Type ? [name, ...namesIn(checker.getDeclaredTypeOfSymbol(target), name)] : []),
      ...(target.flags & ts.SymbolFlags.Value ? namesIn(checker.getTypeOfSymbol(target), `typeof ${name}`) : []),
    ];
  });
}

/** What the package of a built checkout exports: by its declarations, and as it runs. */
export async function sdkNames(checkout: string) {
  const { name, bin, exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const lines = Object.keys(bin).map((command) => `the command ${command}`);
  for (const [path, entry] of Object.entries(exports)) {
    const module = name + path.slice(1);
    lines.push(module);
    if (!entry.types) continue;
    const values = Object.keys(await import(pathToFileURL(join(checkout, entry.default)).href));
    const names = [...values.map((value) => `typeof ${value}`), ...declaredNames(join(checkout, entry.types))];
    lines.push(...names.map((each) => `${module}: ${each}`));
  }
  return lines;
}
