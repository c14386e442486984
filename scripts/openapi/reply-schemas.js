// JSON Schemas of the types that a module exports, as the compiler sees them.
import { resolve } from "node:path";
import { API, SymbolFlags, TypeFlags } from "typescript/sync";

function converter(checker, names, wanted) {
  const enclosing = new Set();

  function described(schema, symbol) {
    const description = symbol.getDocumentationComment(checker).replaceAll(/\s+/g, " ");
    return description ? { ...schema, description } : schema;
  }

  function ofUnion(type) {
    const parts = type.getTypes().filter(({ flags }) => !(flags & TypeFlags.Undefined));
    const isBoolean = parts.filter((part) => part.isBooleanLiteralType()).length === 2;
    const rest = parts.filter((part) => !(isBoolean && part.isBooleanLiteralType()));
    const words = rest.filter((part) => part.isStringLiteralType()).map(({ value }) => value);
    const anyOf = [
      ...(words.length > 0 ? [{ type: "string", enum: words }] : []),
      ...(isBoolean ? [{ type: "boolean" }] : []),
      ...rest.filter((part) => !part.isStringLiteralType()).map(schemaOf),
    ];
    return anyOf.length === 1 ? anyOf[0] : { anyOf };
  }

  function ofObject(type) {
    const fields = checker.getPropertiesOfType(type);
    const [index] = checker.getIndexInfosOfType(type);
    const entries = fields.map((field) => [field.name, described(schemaOf(checker.getTypeOfSymbol(field)), field)]);
    return {
      type: "object",
      properties: Object.fromEntries(entries),
      required: fields.filter(({ flags }) => !(flags & SymbolFlags.Optional)).map(({ name }) => name),
      ...(index && { additionalProperties: schemaOf(index.valueType) }),
    };
  }

  function spelledOut(type) {
    const { flags } = type;
    if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return {};
    if (flags & (TypeFlags.Never | TypeFlags.Undefined)) return { not: {} };
    if (type.isLiteralType()) return { const: type.value };
    if (flags & TypeFlags.StringLike) return { type: "string" };
    if (flags & TypeFlags.Number) return { type: "number" };
    if (flags & TypeFlags.Null) return { type: "null" };
    if (type.isUnionType()) return ofUnion(type);
    if (checker.isArrayType(type)) return { type: "array", items: schemaOf(checker.getTypeArguments(type)[0]) };
    if (checker.isTupleType(type)) return { type: "array", prefixItems: checker.getTypeArguments(type).map(schemaOf) };
    return ofObject(type);
  }

  function schemaOf(type) {
    if (names.has(type.id)) return { $ref: `#/components/schemas/${wanted(names.get(type.id))}` };
    // A type that holds itself, and has no name to be referred to by.
    if (enclosing.has(type.id)) return {};
    enclosing.add(type.id);
    const schema = spelledOut(type);
    enclosing.delete(type.id);
    return schema;
  }

  return ({ symbol, type }) => described(spelledOut(type), symbol);
}

/** The schemas of these types, and of the exported ones that they refer to, by name. */
export function schemasOfTypes(file, roots) {
  const api = new API({ cwd: process.cwd() });
  try {
    const [{ checker, program }] = api.createSnapshot({ openProjects: [resolve("tsconfig.types.json")] }).getProjects();
    const exported = new Map();
    for (const each of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(resolve(file))))) {
      const symbol = each.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
      if (symbol.flags & SymbolFlags.Type)
        exported.set(each.name, { symbol, type: checker.getDeclaredTypeOfSymbol(symbol) });
    }
    // An alias of a primitive is that primitive, so every string would be given its name.
    const named = [...exported].filter(([, { type }]) => type.flags & TypeFlags.StructuredType);
    const wanted = new Set(roots);
    const convert = converter(
      checker,
      new Map(named.map(([name, { type }]) => [type.id, name])),
      (name) => wanted.add(name) && name,
    );
    const schemas = {};
    for (const name of wanted) {
      if (!exported.has(name)) throw new Error(`A route replies with ${name}, which ${file} does not export.`);
      schemas[name] = convert(exported.get(name));
    }
    return schemas;
  } finally {
    api.close();
  }
}
