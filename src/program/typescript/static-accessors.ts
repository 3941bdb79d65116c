// Before 2v23, `Object.defineProperty` refuses a function. Espruino's own `class` has no such limit,
// so a constructor with static getters or setters is written as one.

import ts from "typescript";

const { factory } = ts;

/** The class members for one of the compiler's `Object.defineProperty(Name, "key", { get, set })`. */
function accessorsIn(statement: ts.Statement, owner: string): ts.ClassElement[] {
  if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) return [];
  const [target, key, descriptor] = statement.expression.arguments;
  if (!descriptor || !ts.isIdentifier(target) || !ts.isObjectLiteralExpression(descriptor))
    return [];
  if (target.text !== owner || !ts.isStringLiteral(key) || !/^[a-z_$][\w$]*$/i.test(key.text))
    return [];
  const modifiers = [factory.createModifier(ts.SyntaxKind.StaticKeyword)];
  return descriptor.properties.flatMap((property): ts.ClassElement[] => {
    if (!ts.isPropertyAssignment(property)) return [];
    const { initializer: body } = property;
    const written = ts.getOriginalNode(body);
    if (!ts.isFunctionExpression(body) || !ts.isAccessor(written)) return [];
    return ts.isGetAccessor(written)
      ? [factory.createGetAccessorDeclaration(modifiers, key.text, [], undefined, body.body)]
      : [factory.createSetAccessorDeclaration(modifiers, key.text, body.parameters, body.body)];
  });
}

/** Takes any block, and changes only the one in which the compiler has built such a class. */
export function withStaticAccessors(block: ts.Block): ts.Block {
  const maker = block.statements.find(ts.isFunctionDeclaration);
  if (!maker?.name) return block;
  const { name, parameters, body } = maker;
  const accessors = block.statements.map((statement) => accessorsIn(statement, name.text));
  if (accessors.flat().length === 0) return block;
  const members = [factory.createConstructorDeclaration(undefined, parameters, body)];
  const made = factory.createClassExpression(undefined, undefined, undefined, undefined, [
    ...members,
    ...accessors.flat(),
  ]);
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, made);
  return factory.updateBlock(block, [
    factory.createVariableStatement(undefined, [declaration]),
    ...block.statements.filter((each, index) => each !== maker && accessors[index].length === 0),
  ]);
}
