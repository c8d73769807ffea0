import type { Node } from '@babel/types'
import {
  createLiteral,
  getMember,
  limitAlternatives,
  listChildNodes,
  unknown,
  updateMember,
  type Budget,
  type Values,
} from './value.js'

/** The per-module state and callbacks that a scope uses. */
export interface Context {
  source: string
  budget: Budget
  evaluate(node: Node, scope: Scope): Values
  /** Returns the exports of the module that `specifier` names. */
  load(specifier: string): Values
}

export function isFunction(node: Node): node is Extract<Node, { params: unknown; body: Node }> {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression|ObjectMethod)$/.test(node.type)
}

export function getKeyName(key: Node): string | undefined {
  if (key.type === 'Identifier') return key.name
  return key.type === 'StringLiteral' || key.type === 'NumericLiteral'
    ? String(key.value)
    : undefined
}

/** The variables of a module or function. A variable may have any value that is assigned to it. */
export class Scope {
  private readonly assignments = new Map<string, (() => Values)[]>()
  /** The property assignments of each variable, in source order. */
  private readonly updates = new Map<string, ((values: Values) => Values)[]>()
  private readonly cachedValues = new Map<string, Values>()

  constructor(
    readonly context: Context,
    private readonly parent?: Scope,
  ) {}

  lookUp(name: string): Values {
    const assignments = this.assignments.get(name)
    const updates = this.updates.get(name) ?? []
    const lookUpOuter = (): Values => this.parent?.lookUp(name) ?? getGlobalValue(name)
    if (!assignments && updates.length === 0) return lookUpOuter()
    if (!this.cachedValues.has(name)) {
      // The placeholder stops the recursion of a self-referential definition.
      this.cachedValues.set(name, unknown)
      const initial = assignments?.flatMap((getValues) => getValues()) ?? lookUpOuter()
      this.cachedValues.set(
        name,
        updates.reduce((values, update) => update(values), limitAlternatives(initial)),
      )
    }
    return this.cachedValues.get(name) ?? unknown
  }

  assign(name: string, getValues: () => Values): void {
    const assignments = this.assignments.get(name) ?? []
    assignments.push(getValues)
    this.assignments.set(name, assignments)
  }

  /** Assigns to a name, or to each name of a destructuring pattern. */
  bind(pattern: Node, getValues: () => Values): void {
    const createMemberGetter = (key: string | undefined) => (): Values =>
      key === undefined ? unknown : getMember(getValues(), key, this.context.budget)
    if (pattern.type === 'Identifier') {
      this.assign(pattern.name, getValues)
    } else if (pattern.type === 'AssignmentPattern') {
      const evaluateDefault = (): Values => this.context.evaluate(pattern.right, this)
      this.bind(pattern.left, () => [...getValues(), ...evaluateDefault()])
    } else if (pattern.type === 'ObjectPattern') {
      for (const property of pattern.properties) {
        if (property.type === 'ObjectProperty')
          this.bind(property.value, createMemberGetter(getKeyName(property.key)))
      }
    } else if (pattern.type === 'ArrayPattern') {
      pattern.elements.forEach((element, index) => {
        if (element) this.bind(element, createMemberGetter(String(index)))
      })
    }
  }

  /** Assigns to the property `target`. If `isConditional`, its previous values remain possible. */
  private assignProperty(target: Node, getValues: () => Values, isConditional: boolean): void {
    const keys: string[] = []
    for (; target.type === 'MemberExpression'; target = target.object) {
      const key = getKeyName(target.property)
      if (key === undefined || (target.computed && target.property.type === 'Identifier')) return
      keys.unshift(key)
    }
    if (target.type !== 'Identifier') return
    const update = (previous: Values): Values => [
      ...(isConditional ? previous : []),
      ...getValues(),
    ]
    const updates = this.updates.get(target.name) ?? []
    updates.push((values) => updateMember(values, keys, update, this.context.budget))
    this.updates.set(target.name, updates)
  }

  /** Registers the declarations and assignments under `node`, excluding nested functions. */
  declare(node: Node, isConditional = false): void {
    const createValueGetter = (expression: Node) => (): Values =>
      this.context.evaluate(expression, this)
    if (node.type === 'FunctionDeclaration' && node.id) this.bind(node.id, createValueGetter(node))
    else if (node.type === 'VariableDeclarator' && node.init)
      this.bind(node.id, createValueGetter(node.init))
    else if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression')
      this.assignProperty(
        node.left,
        createValueGetter(node.right),
        isConditional || node.operator !== '=',
      )
    else if (node.type === 'AssignmentExpression')
      this.bind(node.left, createValueGetter(node.right))
    else if (node.type === 'ImportDeclaration') this.declareImports(node)
    else if (node.type === 'CallExpression') this.declarePush(node)
    else if (!isFunction(node)) {
      isConditional ||= !/^(?:Program|BlockStatement|ExpressionStatement)$/.test(node.type)
      for (const child of listChildNodes(node)) {
        this.declare(child, isConditional)
        // A branch may return early, and skip the statements after it.
        isConditional ||= child.type === 'IfStatement' && containsReturn(child)
      }
    }
  }

  private declareImports({
    source,
    specifiers,
  }: Extract<Node, { type: 'ImportDeclaration' }>): void {
    for (const specifier of specifiers) {
      const name = specifier.type === 'ImportSpecifier' ? getKeyName(specifier.imported) : 'default'
      this.bind(specifier.local, () => {
        const exports = this.context.load(source.value)
        if (specifier.type === 'ImportNamespaceSpecifier') return exports
        return getMember(exports, name ?? '', this.context.budget)
      })
    }
  }

  /** Treats `list.push(a)` as an additional alternative `[a]` of the list. */
  private declarePush({
    callee,
    arguments: args,
  }: Extract<Node, { type: 'CallExpression' }>): void {
    if (callee.type !== 'MemberExpression' || getKeyName(callee.property) !== 'push') return
    const getValues = (): Values => [
      { kind: 'array', items: args.map((arg) => this.context.evaluate(arg, this)) },
    ]
    if (callee.object.type === 'MemberExpression')
      this.assignProperty(callee.object, getValues, true)
    else this.bind(callee.object, getValues)
  }
}

function containsReturn(node: Node): boolean {
  return (
    node.type === 'ReturnStatement' ||
    (!isFunction(node) && listChildNodes(node).some(containsReturn))
  )
}

function getGlobalValue(name: string): Values {
  return name === 'undefined' ? createLiteral(undefined) : [{ kind: 'foreign', name, args: [] }]
}
