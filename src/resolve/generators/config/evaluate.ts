import type * as t from '@babel/types'
import { once } from '../../../util/memoize.js'
import {
  evaluateBinary,
  callForeign,
  callMethod,
  combineOperands,
  concatenate,
  spreadValues,
} from './operations.js'
import { getKeyName, isFunction, Scope } from './scope.js'
import {
  listChildNodes,
  listFieldSources,
  getMember,
  isUnset,
  limitAlternatives,
  createLiteral,
  getTruthiness,
  unknown,
  type Budget,
  type Value,
  type Values,
} from './value.js'

/** Statically evaluates `node` to its possible values, without executing it. */
export function evaluate(node: t.Node, scope: Scope): Values {
  const evaluateChild = (child: t.Node): Values => scope.context.evaluate(child, scope)
  const { budget } = scope.context
  if (isFunction(node)) return [createFunctionValue(node, scope)]
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return createLiteral(node.value)
    case 'NullLiteral':
      return createLiteral(null)
    case 'RegExpLiteral':
      return [{ kind: 'regexp', pattern: node.pattern, flags: node.flags }]
    case 'TemplateLiteral':
      return concatenate(
        node.quasis.flatMap(({ value }, index) => [
          createLiteral(value.cooked),
          ...node.expressions.slice(index, index + 1).map(evaluateChild),
        ]),
        budget,
      )
    case 'Identifier':
      return scope.lookUp(node.name)
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return evaluateChild(node.expression)
    case 'AwaitExpression':
      return evaluateChild(node.argument)
    case 'ImportExpression':
      return loadModule([evaluateChild(node.source)], scope)
    case 'ArrayExpression':
      return [{ kind: 'array', items: evaluateItems(node.elements, evaluateChild, budget) }]
    case 'ObjectExpression':
      return [evaluateObject(node, evaluateChild, budget)]
    case 'ConditionalExpression': {
      const test = evaluateChild(node.test)
      return [
        ...(mayBe(true, test) ? evaluateChild(node.consequent) : []),
        ...(mayBe(false, test) ? evaluateChild(node.alternate) : []),
      ]
    }
    case 'LogicalExpression':
      return evaluateLogical(node.operator, evaluateChild(node.left), () =>
        evaluateChild(node.right),
      )
    case 'BinaryExpression':
      return evaluateBinary(
        node.operator,
        evaluateChild(node.left),
        evaluateChild(node.right),
        budget,
      )
    case 'UnaryExpression':
      return node.operator === '!'
        ? combineOperands([evaluateChild(node.argument)], budget, (value) => createLiteral(!value))
        : unknown
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      if (node.object.type === 'MetaProperty' && getKeyName(node.property) === 'dirname') {
        return scope.lookUp('__dirname')
      }
      return combineOperands(
        [node.computed ? evaluateChild(node.property) : createLiteral(getKeyName(node.property))],
        budget,
        (key) => getMember(evaluateChild(node.object), String(key), budget),
      )
    case 'CallExpression':
    case 'OptionalCallExpression':
      return evaluateCall(node, scope, evaluateChild)
    default:
      return unknown
  }
}

/** The budget steps of an object's field and of a function's scope, by their memory use. */
const fieldSteps = 5
const scopeSteps = 8

type Evaluate = (node: t.Node) => Values

function mayBe(truth: boolean, test: Values): boolean {
  return test.some((value) => getTruthiness(value) !== !truth)
}

function evaluateLogical(operator: string, left: Values, evaluateRight: () => Values): Values {
  const isShortCircuiting = (value: Value): boolean | undefined => {
    const truth = getTruthiness(value)
    if (truth === undefined) return undefined
    return operator === '??' ? !isUnset(value) : truth === (operator === '||')
  }
  // A falsy left operand of `&&` becomes `false`, so that it is not read as a setting.
  const shortCircuitValues = left
    .filter((value) => isShortCircuiting(value) !== false)
    .flatMap((value) => (operator === '&&' ? createLiteral(false) : [value]))
  return left.every(isShortCircuiting)
    ? shortCircuitValues
    : [...shortCircuitValues, ...evaluateRight()]
}

function evaluateItems(
  elements: (t.Node | null)[],
  evaluateChild: Evaluate,
  budget: Budget,
): Values[] {
  if (!budget.consumeSteps(elements.length)) return [unknown]
  return elements.flatMap((element) => {
    if (element?.type === 'SpreadElement')
      return spreadValues(evaluateChild(element.argument), budget)
    return [element ? evaluateChild(element) : createLiteral(undefined)]
  })
}

function evaluateObject(node: t.ObjectExpression, evaluateChild: Evaluate, budget: Budget): Value {
  budget.consumeSteps(node.properties.length * fieldSteps)
  const fields = new Map<string, () => Values>()
  let isOpen = false
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const alternatives = evaluateChild(property.argument)
      for (const alternative of alternatives) {
        const objects = listFieldSources(alternative, budget)
        const fieldCount = objects.reduce((sum, object) => sum + object.fields.size, 0)
        if (!budget.consumeSteps(fieldCount * fieldSteps)) return { kind: 'unknown' }
        isOpen ||=
          alternative.kind !== 'literal' &&
          (objects.length === 0 || objects.some((item) => item.isOpen))
        for (const [key, getValues] of objects.flatMap((object) => [...object.fields])) {
          const earlier = alternatives.length > 1 ? fields.get(key) : undefined
          fields.set(
            key,
            earlier ? once(() => limitAlternatives([...earlier(), ...getValues()])) : getValues,
          )
        }
      }
      continue
    }
    const [key] = property.computed
      ? evaluateChild(property.key)
      : createLiteral(getKeyName(property.key))
    const value = property.type === 'ObjectProperty' ? property.value : property
    if (key?.kind === 'literal')
      fields.set(
        String(key.value),
        once(() => evaluateChild(value)),
      )
    else isOpen = true
  }
  return { kind: 'object', fields, isOpen }
}

/** Returns the exports of the module that the `args` of `import` or `require` name. */
function loadModule(args: Values[], scope: Scope): Values {
  return combineOperands(args, scope.context.budget, (specifier) =>
    scope.context.load(String(specifier)),
  )
}

function evaluateCall(
  node: t.CallExpression | t.OptionalCallExpression,
  scope: Scope,
  evaluateChild: Evaluate,
): Values {
  const { callee } = node
  const { budget } = scope.context
  const args = evaluateItems(node.arguments, evaluateChild, budget)
  if (getKeyName(callee) === 'require') return loadModule(args, scope).flatMap(getRequireResult)
  const apply = (value: Value): Values => {
    if (value.kind === 'function') return value.apply(args)
    // Assume that an unknown wrapper function returns its argument.
    if (value.kind !== 'foreign') return callForeign('', args, budget)
    return budget.isExceeded ? unknown : callForeign(value.name, [...value.args, ...args], budget)
  }
  if (callee.type !== 'MemberExpression') return evaluateChild(callee).flatMap(apply)
  const method = getKeyName(callee.property) ?? ''
  if (getKeyName(callee.object) === 'require') return callForeign(`require.${method}`, args, budget)
  return evaluateChild(callee.object).flatMap(
    (receiver) =>
      callMethod(receiver, method, args, budget) ??
      getMember([receiver], method, budget).flatMap(apply),
  )
}

/** Returns the result of `require`: `module.exports` if the module sets it. */
function getRequireResult(exports: Value): Values {
  return (exports.kind === 'object' && exports.fields.get('module.exports')?.()) || [exports]
}

type FunctionNode = Extract<t.Node, { params: unknown; body: t.Node }>

/** Creates the scope of a function call. A parameter without an argument is unknown. */
export function createFunctionScope(node: FunctionNode, outer: Scope, args: Values[]): Scope {
  const scope = new Scope(outer.context, outer)
  node.params.forEach((parameter, index) => {
    scope.bind(parameter, () => args[index] ?? unknown)
  })
  scope.declare(node.body)
  return scope
}

function createFunctionValue(node: FunctionNode, outer: Scope): Value {
  const source = outer.context.source.slice(node.start ?? 0, node.end ?? 0)
  const apply = (args: Values[]): Values => {
    // Each call traverses the function's syntax tree.
    if (!outer.context.budget.consumeSteps(scopeSteps + Math.ceil(source.length / 8)))
      return unknown
    const scope = createFunctionScope(node, outer, args)
    const evaluateChild = (child: t.Node): Values => scope.context.evaluate(child, scope)
    if (node.body.type !== 'BlockStatement') return evaluateChild(node.body)
    const results: Values = []
    if (!collectReturns(node.body, evaluateChild, results))
      results.push(...createLiteral(undefined))
    return limitAlternatives(results)
  }
  const applyWithoutArgs = once(() => apply([]))
  return {
    kind: 'function',
    source,
    apply: (args) => (args.length === 0 ? applyWithoutArgs() : apply(args)),
  }
}

/** Appends the values that `node` may return to `results`. Returns whether it always returns. */
function collectReturns(node: t.Node, evaluateChild: Evaluate, results: Values): boolean {
  const collect = (child: t.Node): boolean => collectReturns(child, evaluateChild, results)
  if (node.type === 'ReturnStatement') {
    results.push(...(node.argument ? evaluateChild(node.argument) : createLiteral(undefined)))
    return true
  }
  if (node.type === 'BlockStatement') return node.body.some(collect)
  if (node.type === 'IfStatement') {
    const test = evaluateChild(node.test)
    const whenTrue = !mayBe(true, test) || collect(node.consequent)
    const whenFalse = !mayBe(false, test) || (node.alternate ? collect(node.alternate) : false)
    return whenTrue && whenFalse
  }
  if (!isFunction(node)) listChildNodes(node).forEach(collect)
  return false
}
