import { parse } from '@babel/parser'
import type { Node, Program } from '@babel/types'
import { getPage } from '../../../extract/page.js'
import { getParentPath, type Tree } from '../../../repo/tree.js'
import { parseJson } from '../../../util/data.js'
import { getErrorMessage } from '../../../util/errors.js'
import { memoize } from '../../../util/memoize.js'
import type { Detection } from '../../routes/site.js'
import { resolveImport } from '../javascript/project.js'
import { evaluate, createFunctionScope } from './evaluate.js'
import { parseLocatedJson } from './located-data.js'
import { getKeyName, isFunction, Scope, type Context } from './scope.js'
import { Setting } from './setting.js'
import {
  Budget,
  listChildNodes,
  fromJson,
  getMember,
  limitAlternatives,
  createLiteral,
  maxStepsPerSite,
  maxStepsPerTree,
  unknown,
  type SourceRange,
  type Values,
} from './value.js'

/** A statically evaluated JavaScript or TypeScript file. It is never executed. */
export interface Script {
  source: string
  /** The default export. */
  config: Setting
  /** Finds the calls whose function name or package matches `callee`. */
  findCalls(callee: RegExp): Call[]
}

export interface Call {
  /** The last argument. */
  options: Setting
  source: string
  /** The variable that the result is assigned to. */
  variable: string | undefined
}

interface Module {
  program: Program
  scope: Scope
  exports: Values
}

const maxEvaluationDepth = 120

/** The budget steps per import, whose resolution tries many paths. */
const importSteps = 200

const treeBudgets = new WeakMap<Tree, Budget>()

/** Parses `source`, a script in `file`. The scan cache stores the syntax tree as JSON. */
function parseProgram(tree: Tree, file: string, source: string): Program {
  const parseToJson = (): string => {
    const { program } = parse(source, {
      sourceType: 'module',
      errorRecovery: true,
      attachComment: false,
      plugins: /\.[cm]?ts$/.test(file) ? ['typescript'] : ['typescript', 'jsx'],
    })
    const isUsed = (key: string, value: unknown): boolean =>
      key !== 'loc' && key !== 'extra' && typeof value !== 'bigint'
    return JSON.stringify(program, (key, value: unknown) =>
      isUsed(key, value) ? value : undefined,
    )
  }
  return JSON.parse(getPage(tree, file).getCachedValue('script', parseToJson, source)) as Program
}

/** Evaluates the scripts of the site at `root`. An unreadable script yields an unknown setting. */
export class ScriptReader {
  private readonly modules = new Map<string, Module | undefined>()
  private readonly budget: Budget
  private depth = 0

  constructor(
    private readonly detection: Detection,
    private readonly root: string,
  ) {
    const { tree, log } = detection
    const createBudget = (subject: string, maxSteps: number, parent?: Budget): Budget => {
      const warn = (): void => {
        log.warn(
          `Evaluating ${subject} exceeds the limit of ${maxSteps.toLocaleString('en')} steps, so the remaining computed settings are unknown. ` +
            'Write the settings that affect routes as literals.',
        )
      }
      return new Budget(maxSteps, warn, parent)
    }
    const treeBudget =
      treeBudgets.get(tree) ?? createBudget("the repository's JavaScript configs", maxStepsPerTree)
    treeBudgets.set(tree, treeBudget)
    this.budget = createBudget(
      `the JavaScript config in ${root || '.'}`,
      maxStepsPerSite,
      treeBudget,
    )
  }

  readScript(file: string | undefined): Script {
    const source = (file !== undefined && this.detection.tree.text(file)) || ''
    const exports = file === undefined ? unknown : this.loadExports(file)
    const module = file === undefined ? undefined : this.modules.get(file)
    return {
      source,
      config: new Setting(exports, this.budget).get('default'),
      findCalls: (callee) => (module ? collectCalls(module.program, module.scope, callee) : []),
    }
  }

  /** Evaluates inline `source`, such as a `<script>` of the HTML file `host`. */
  readInline(host: string, source: string): Setting {
    const exports = this.parseModule(host, source)?.exports ?? unknown
    return new Setting(exports, this.budget).get('default')
  }

  private readonly loadExports = memoize((file: string): Values => {
    const source = this.detection.tree.text(file) ?? ''
    if (file.endsWith('.json')) {
      if (parseJson(source) === undefined) return unknown
      const data = parseLocatedJson(file, source)
      const fields = new Map(data[0]?.kind === 'object' ? data[0].fields : [])
      for (const name of ['default', 'module.exports']) fields.set(name, () => data)
      return [{ kind: 'object', fields, isOpen: false }]
    }
    if (!/\.[cm]?[jt]sx?$/.test(file)) return unknown
    if (!this.modules.has(file)) {
      // The placeholder stops a cycle of `export *`.
      this.modules.set(file, undefined)
      this.modules.set(file, this.parseModule(file, source))
    }
    return this.modules.get(file)?.exports ?? unknown
  })

  private parseModule(file: string, source: string): Module | undefined {
    try {
      const program = parseProgram(this.detection.tree, file, source)
      const scope = new Scope(this.createContext(file, source))
      scope.assign('__dirname', () => createLiteral(`/${getParentPath(file)}`))
      scope.declare(program)
      return { program, scope, exports: collectExports(program, scope) }
    } catch (error) {
      this.detection.log.warn(
        `Could not parse ${file}, so the generator's defaults apply: ${getErrorMessage(error)}`,
      )
      return undefined
    }
  }

  private createContext(file: string, source: string): Context {
    return {
      source,
      budget: this.budget,
      evaluate: (node, scope) => {
        const isConstant = /^(?:String|Numeric|Boolean|Null)Literal$/.test(node.type)
        if ((!this.budget.consumeSteps(1) && !isConstant) || this.depth >= maxEvaluationDepth)
          return unknown
        this.depth++
        try {
          return addRanges(file, node, limitAlternatives(evaluate(node, scope)))
        } finally {
          this.depth--
        }
      },
      load: memoize((specifier: string): Values => {
        if (!this.budget.consumeSteps(importSteps)) return unknown
        const local = resolveImport({ tree: this.detection.tree, root: this.root }, file, specifier)
        if (local !== undefined) return this.loadExports(local)
        return specifier.startsWith('.')
          ? unknown
          : [{ kind: 'foreign', name: specifier, args: [] }]
      }),
    }
  }
}

/** Adds the range of `node` to its `values`, if it is a string, array or object literal. */
function addRanges(file: string, node: Node, values: Values): Values {
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0
  if (!isPlainTemplate && !/^(?:StringLiteral|(?:Array|Object)Expression)$/.test(node.type))
    return values
  const getRange = ({ start, end }: Node): SourceRange => ({
    file,
    start: start ?? 0,
    end: end ?? 0,
  })
  const keys = (node.type === 'ObjectExpression' ? node.properties : []).flatMap((property) =>
    property.type === 'ObjectProperty' && property.key.type === 'StringLiteral'
      ? [[property.key.value, getRange(property.key)] as const]
      : [],
  )
  const keyRanges = keys.length > 0 ? new Map(keys) : undefined
  return values.map((value) => ({ ...value, range: getRange(node), keyRanges }))
}

function collectExports(program: Program, scope: Scope): Values {
  const { context } = scope
  const fields = new Map<string, () => Values>()
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') {
      fields.set('default', () => context.evaluate(statement.declaration, scope))
    } else if (statement.type === 'ExportAllDeclaration') {
      const [exports] = context.load(statement.source.value)
      for (const [name, getValues] of exports?.kind === 'object' ? exports.fields : [])
        if (name !== 'default' && !fields.has(name)) fields.set(name, getValues)
    } else if (statement.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source } = statement
      for (const name of listDeclaredNames(declaration)) fields.set(name, () => scope.lookUp(name))
      for (const specifier of specifiers) {
        if (specifier.type !== 'ExportSpecifier') continue
        const name = getKeyName(specifier.local) ?? ''
        fields.set(getKeyName(specifier.exported) ?? '', () =>
          source ? getMember(context.load(source.value), name, context.budget) : scope.lookUp(name),
        )
      }
    } else if (
      statement.type === 'ExpressionStatement' &&
      statement.expression.type === 'AssignmentExpression'
    ) {
      const { left, right } = statement.expression
      if (getNodeSource(left, scope) !== 'module.exports') continue
      for (const name of ['default', 'module.exports'])
        fields.set(name, () => context.evaluate(right, scope))
    }
  }
  return [{ kind: 'object', fields, isOpen: true }]
}

function listDeclaredNames(declaration: Node | null | undefined): string[] {
  if (declaration?.type === 'VariableDeclaration') {
    return declaration.declarations.flatMap(({ id }) => getKeyName(id) ?? [])
  }
  return declaration?.type === 'FunctionDeclaration' && declaration.id ? [declaration.id.name] : []
}

function getNodeSource(node: Node, scope: Scope): string {
  return scope.context.source.slice(node.start ?? 0, node.end ?? 0)
}

function collectCalls(node: Node, outer: Scope, calleePattern: RegExp, variable?: string): Call[] {
  const scope = isFunction(node) ? createFunctionScope(node, outer, []) : outer
  const name = node.type === 'VariableDeclarator' ? getKeyName(node.id) : variable
  const inner = listChildNodes(node).flatMap((child) =>
    collectCalls(child, scope, calleePattern, name),
  )
  if (node.type !== 'CallExpression') return inner
  const { budget } = scope.context
  const origin = new Setting(scope.context.evaluate(node.callee, scope), budget).origin ?? ''
  if (!calleePattern.test(getKeyName(node.callee) ?? '') && !calleePattern.test(origin))
    return inner
  const last = node.arguments.at(-1)
  const options = new Setting(last ? scope.context.evaluate(last, scope) : fromJson({}), budget)
  return [{ options, source: getNodeSource(node, scope), variable }, ...inner]
}
