// Lists what a module offers, one fact a line, so that two releases can be compared.
import ts from 'typescript';

/** What a caller may rely on, and what a caller must supply. */
export interface Surface {
  /** Every path, such as `maxFlow(3).rule`, and each of its types, such as `maxFlow(3).rule: "fifo"`. */
  offers: Set<string>;
  /** The arguments and options that cannot be left out, each with the path that holds it. */
  demands: Map<string, string>;
}

/** Who makes a value: the caller or the library. One of a `choice` of shapes demands nothing. */
type Role = 'input' | 'output' | 'choice';

/** The caller gives the arguments of the library's functions, and gets those of its own callbacks. */
const OF_ARGUMENTS = { input: 'output', output: 'input', choice: 'choice' } as const;

/** Deep enough for an option of a method's argument, or a field of a list in its result. */
const DEPTH = 5;

interface Argument {
  type: ts.Type;
  arity: 'required' | 'optional' | 'rest';
}

/** A signature's arguments as a caller sees them, for whom `...rest: [a, b?]` is two. */
function argumentsOf(checker: ts.TypeChecker, signature: ts.Signature): Argument[] {
  return signature.parameters.flatMap((parameter): Argument[] => {
    const type = checker.getTypeOfSymbol(parameter);
    const node = parameter.valueDeclaration as ts.ParameterDeclaration;
    if (!node.dotDotDotToken) {
      return [{ type, arity: checker.isOptionalParameter(node) ? 'optional' : 'required' }];
    }
    if (!checker.isTupleType(type)) return [{ type, arity: 'rest' }];
    const tuple = type as ts.TupleTypeReference;
    return checker.getTypeArguments(tuple).map((element, index) => ({
      type: element,
      arity: index < tuple.target.minLength ? 'required' : 'optional',
    }));
  });
}

/** The exports of a file: `f(0)` is a first argument, `f()` a result, and `T<0>` a type argument. */
export function surfaceOf(program: ts.Program, file: string): Surface {
  const checker = program.getTypeChecker();
  const surface: Surface = { offers: new Set(), demands: new Map() };

  // `Omit` and its like are declared elsewhere, but their fields are ours.
  const isForeign = (type: ts.Type): boolean =>
    !(
      (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped && type.getProperties().length > 0
    ) &&
    (type.symbol?.declarations?.[0].getSourceFile().fileName.includes('/node_modules/') ?? false);

  function visit(declared: ts.Type, path: string, role: Role, depth: number): void {
    surface.offers.add(path);
    const type = checker.getBaseConstraintOfType(declared) ?? declared;
    if (depth > DEPTH || type.flags & ts.TypeFlags.Instantiable) return;
    if (type.isUnion()) {
      const isChoice = type.types.filter(({ flags }) => flags & ts.TypeFlags.Object).length > 1;
      for (const member of type.types) visit(member, path, isChoice ? 'choice' : role, depth);
      return;
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
      surface.offers.add(`${path}: ${checker.typeToString(type)}`);
      return;
    }
    // A list that is also something else is still that list.
    const list =
      type.isIntersection() && type.types.find((part) => part.symbol?.name === 'ArrayLike');
    if (list) return visit(list, path, role, depth);
    const step = (next: ts.Type, name: string, nextRole = role): void =>
      visit(next, path + name, nextRole, depth + 1);
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const isTuple = checker.isTupleType(type);
    if (signatures.length === 0 && (isTuple || isForeign(type))) {
      const [first, ...others] = checker.getTypeArguments(type as ts.TypeReference);
      // A tuple counts as a list, so that one of names may grow.
      if (first) for (const item of isTuple ? [first, ...others] : [first]) step(item, '<0>');
      if (!isTuple) surface.offers.add(`${path}: ${type.symbol.name}`);
      return;
    }
    for (const property of type.getProperties()) {
      const declaration = property.declarations?.[0];
      const modifiers = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
      if (/^(#|__[#@])/.test(property.name) || modifiers & ts.ModifierFlags.Private) continue;
      if (declaration?.getSourceFile().fileName.includes('/node_modules/')) continue;
      step(checker.getTypeOfSymbol(property), `.${property.name}`);
      // Only the library makes the instances of its classes, so those may gain members.
      const isPlain = !(type.symbol?.flags & ts.SymbolFlags.Class);
      if (role === 'input' && isPlain && !(property.flags & ts.SymbolFlags.Optional)) {
        surface.demands.set(`${path}.${property.name}`, path);
      }
    }
    const others = surface.demands;
    const demands = signatures.map((signature) => {
      surface.demands = new Map();
      for (const [index, { type, arity }] of argumentsOf(checker, signature).entries()) {
        const place = `${path}(${index})`;
        step(type, `(${index})`, OF_ARGUMENTS[role]);
        if (arity === 'optional') surface.offers.add(`${place}: undefined`);
        if (arity === 'required' && role === 'output') surface.demands.set(place, path);
      }
      step(signature.getReturnType(), '()');
      return surface.demands;
    });
    // A caller chooses among overloads, so only what all of them demand is demanded.
    const shared = [...(demands.at(0) ?? [])].filter(([place]) =>
      demands.every((its) => its.has(place)),
    );
    for (const [place, holder] of shared) others.set(place, holder);
    surface.demands = others;
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  for (const exported of checker.getExportsOfModule(module)) {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    if (symbol.flags & ts.SymbolFlags.Value && !isTypeOnly) {
      visit(checker.getTypeOfSymbol(symbol), exported.name, 'output', 0);
    }
    if (symbol.flags & ts.SymbolFlags.Type) {
      visit(checker.getDeclaredTypeOfSymbol(symbol), `type ${exported.name}`, 'output', 0);
    }
  }
  return surface;
}

/** What a program written against `before` would miss in `now`. Additions are no break. */
export function breaksBetween(before: Surface, now: Surface): string[] {
  const lost = [...before.offers].filter((fact) => !now.offers.has(fact));
  const demanded = [...now.demands].filter(
    ([path, holder]) => before.offers.has(holder) && !before.demands.has(path),
  );
  return [...lost.map((fact) => `lost ${fact}`), ...demanded.map(([path]) => `now needs ${path}`)];
}
