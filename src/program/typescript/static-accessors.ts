// No one way to define a static getter or setter works on all firmware. Before 2v23,
// `Object.defineProperty` refuses a function. From 2v23 on, a `class` calls its static getters once, as
// it is made, and keeps the values. So such a constructor becomes a `class` whose accessors pass on to
// the compiler's descriptors, and those then take their place where they can.

import ts from "typescript";

const { factory } = ts;

const DESCRIPTORS = "__statics";

interface Accessor {
  key: string;
  descriptor: ts.ObjectLiteralExpression;
}

const path = (first: string, ...rest: string[]): ts.Expression =>
  rest.reduce<ts.Expression>(
    (object, name) => factory.createPropertyAccessExpression(object, name),
    factory.createIdentifier(first),
  );

const variable = (name: string | ts.Identifier, value?: ts.Expression): ts.Statement =>
  factory.createVariableStatement(undefined, [
    factory.createVariableDeclaration(name, undefined, undefined, value),
  ]);

/** Reads one of the compiler's `Object.defineProperty(Name, "key", { get, set })`. */
function accessorIn(statement: ts.Statement, owner: string): Accessor | undefined {
  if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression))
    return undefined;
  const [target, key, descriptor] = statement.expression.arguments;
  if (!descriptor || !ts.isObjectLiteralExpression(descriptor)) return undefined;
  const isOfAccessor = descriptor.properties.some(
    (each) => ts.isPropertyAssignment(each) && ts.isAccessor(ts.getOriginalNode(each.initializer)),
  );
  const isPlainName = ts.isStringLiteral(key) && /^[a-z_$][\w$]*$/i.test(key.text);
  return isOfAccessor && isPlainName && ts.isIdentifier(target) && target.text === owner
    ? { key: key.text, descriptor }
    : undefined;
}

/** They do nothing while the class is being made. */
function forwarders({ key, descriptor }: Accessor): ts.ClassElement[] {
  const modifiers = [factory.createModifier(ts.SyntaxKind.StaticKeyword)];
  const bodyOf = (kind: string, ...values: ts.Expression[]): ts.Block => {
    const passOn = factory.createCallExpression(path(DESCRIPTORS, key, kind, "call"), undefined, [
      factory.createThis(),
      ...values,
    ]);
    const result = factory.createLogicalAnd(path(DESCRIPTORS), passOn);
    return factory.createBlock([factory.createReturnStatement(result)]);
  };
  const value = factory.createParameterDeclaration(undefined, undefined, "value");
  return descriptor.properties.flatMap(({ name }): ts.ClassElement[] => {
    const kind = name && ts.isIdentifier(name) && name.text;
    if (kind === "get")
      return [factory.createGetAccessorDeclaration(modifiers, key, [], undefined, bodyOf(kind))];
    if (kind !== "set") return [];
    const body = bodyOf(kind, path("value"));
    return [factory.createSetAccessorDeclaration(modifiers, key, [value], body)];
  });
}

/** Takes any block, and changes only the one in which the compiler has built such a class. */
export function withStaticAccessors(block: ts.Block): ts.Block {
  const maker = block.statements.find(ts.isFunctionDeclaration);
  if (!maker?.name) return block;
  const { name, parameters, body } = maker;
  const found = block.statements.map((statement) => accessorIn(statement, name.text));
  const accessors = found.filter((accessor) => accessor !== undefined);
  if (accessors.length === 0) return block;

  const made = factory.createClassExpression(undefined, undefined, undefined, undefined, [
    factory.createConstructorDeclaration(undefined, parameters, body),
    ...accessors.flatMap(forwarders),
  ]);
  const descriptors = factory.createObjectLiteralExpression(
    accessors.map(({ key, descriptor }) => factory.createPropertyAssignment(key, descriptor)),
  );
  const definitions = accessors.map(({ key }) =>
    factory.createExpressionStatement(
      factory.createCallExpression(path("Object", "defineProperty"), undefined, [
        name,
        factory.createStringLiteral(key),
        path(DESCRIPTORS, key),
      ]),
    ),
  );
  return factory.updateBlock(block, [
    variable(DESCRIPTORS),
    variable(name, made),
    variable(DESCRIPTORS, descriptors),
    factory.createTryStatement(
      factory.createBlock(definitions),
      factory.createCatchClause("refusal", factory.createBlock([])),
      undefined,
    ),
    ...block.statements.filter((each, index) => each !== maker && !found[index]),
  ]);
}
