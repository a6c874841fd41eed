import ts from 'typescript';

const PRIMITIVES: [ts.TypeFlags, string][] = [
  [ts.TypeFlags.String, 'string'],
  [ts.TypeFlags.Number, 'number'],
  [ts.TypeFlags.Undefined, 'undefined'],
];

/** Whether a value is, at run time, of a type that the compiler has worked out. */
export function fits(value: unknown, type: ts.Type, checker: ts.TypeChecker): boolean {
  const isA = (child: unknown, wanted: ts.Type) => fits(child, wanted, checker);
  if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any)) return true;
  if (type.isUnion()) return type.types.some((member) => isA(value, member));
  if (type.isIntersection()) return type.types.every((member) => isA(value, member));
  if (type.isLiteral()) return value === type.value;
  if (!(type.flags & ts.TypeFlags.Object)) {
    const primitive = PRIMITIVES.find(([flag]) => type.flags & flag);
    // What is left is spelled as its value is: null, true and false. Nothing fits `never`.
    if (primitive) return typeof value === primitive[1];
    return typeof value !== 'string' && String(value) === checker.typeToString(type);
  }

  const [first, second] = checker.getTypeArguments(type as ts.TypeReference) ?? [];
  if (checker.isTupleType(type)) return fitsTuple(value, type as ts.TupleTypeReference, checker);
  if (checker.isArrayType(type)) {
    return Array.isArray(value) && [...value].every((element) => isA(element, first));
  }
  if (type.symbol?.name.endsWith('Set')) {
    return value instanceof Set && [...value].every((member) => isA(member, first));
  }
  if (type.symbol?.name.endsWith('Map')) {
    return (
      value instanceof Map &&
      [...value].every(([key, child]) => isA(key, first) && isA(child, second))
    );
  }

  // A list or a Map has no wrong field, but it is not the object that the type describes.
  if (value === null || value === undefined) return false;
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  const indexed = type.getStringIndexType();
  return (
    (!indexed || Object.values(value).every((child) => isA(child, indexed))) &&
    type.getProperties().every((field) => {
      if (field.name in (value as object))
        return isA(value[field.name], checker.getTypeOfSymbol(field));
      return field.flags & ts.SymbolFlags.Optional;
    })
  );
}

/** The generated tuples have a rest element only at their end. */
function fitsTuple(value: unknown, type: ts.TupleTypeReference, checker: ts.TypeChecker): boolean {
  const { minLength, fixedLength, combinedFlags } = type.target;
  const elements = checker.getTypeArguments(type);
  const maxLength = combinedFlags & ts.ElementFlags.Rest ? Infinity : fixedLength;
  return (
    Array.isArray(value) &&
    value.length >= minLength &&
    value.length <= maxLength &&
    [...value].every((child, at) => fits(child, elements[Math.min(at, fixedLength)], checker))
  );
}
