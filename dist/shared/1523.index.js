"use strict";
exports.id = 1523;
exports.ids = [1523];
exports.modules = {

/***/ 18518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pb: () => (/* binding */ createGlobFilter),
/* harmony export */   oW: () => (/* binding */ createGenerator),
/* harmony export */   vm: () => (/* binding */ applyAssumedRoot),
/* harmony export */   z_: () => (/* binding */ findMarkedRoots)
/* harmony export */ });
/* harmony import */ var _config_file_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72141);

/**
 * Maps each site root to its first file whose path matches `marker`. The root is the path before
 * the match: `/(^|\/)\.vuepress\//` gives `docs` for `docs/.vuepress/config.js`.
 */
function findMarkedRoots(tree, marker) {
    const roots = new Map();
    for (const file of tree.files) {
        const match = marker.exec(file);
        if (!match || file.includes('node_modules/'))
            continue;
        const root = file.slice(0, match.index);
        if (!roots.has(root))
            roots.set(root, file);
    }
    return roots;
}
/** Returns the `found` roots or, if there are none, `assumedRoot` without a config file. */
function applyAssumedRoot(found, { assumedRoot }) {
    const roots = [...found];
    return roots.length > 0 || assumedRoot === undefined ? roots : [[assumedRoot, undefined]];
}
/** A generator with one site in each directory that has a `marker` file which `isSite` accepts. */
function createGenerator(marker, describe, isSite = () => true) {
    return (detection) => {
        const found = [...findMarkedRoots(detection.tree, marker)].filter((root) => isSite(detection.tree, ...root));
        return applyAssumedRoot(found, detection).flatMap((root) => describe(detection, ...root) ?? []);
    };
}
/** Returns a predicate for paths that match one of `globs` and no negated (`!`) glob. */
function createGlobFilter(globs) {
    const usable = globs.filter((glob) => /[^!]/.test(glob));
    const negated = usable.filter((glob) => /^!(?!\()/.test(glob));
    const isIncluded = createAnyGlobMatcher(usable.filter((glob) => !negated.includes(glob)));
    const isExcluded = createAnyGlobMatcher(negated.map((glob) => glob.slice(1)));
    return (path) => isIncluded(path) && !isExcluded(path);
}
function createAnyGlobMatcher(globs) {
    const matchers = globs.map((glob) => (0,_config_file_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileBoundedGlob */ .Bi)(glob, { dot: false }));
    return (path) => matchers.some((matches) => matches(path));
}


/***/ }),

/***/ 63548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ ScriptReader)
});

// EXTERNAL MODULE: ./node_modules/@babel/parser/lib/index.js
var lib = __webpack_require__(46411);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/repo/tree.ts
var tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var util_data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/project.ts
var project = __webpack_require__(72230);
// EXTERNAL MODULE: ./src/resolve/generators/config/operations.ts
var operations = __webpack_require__(65846);
// EXTERNAL MODULE: ./src/resolve/generators/config/value.ts
var config_value = __webpack_require__(37667);
;// CONCATENATED MODULE: ./src/resolve/generators/config/scope.ts

function isFunction(node) {
    return /^(Function(Declaration|Expression)|ArrowFunctionExpression|ObjectMethod)$/.test(node.type);
}
function getKeyName(key) {
    if (key.type === 'Identifier')
        return key.name;
    return key.type === 'StringLiteral' || key.type === 'NumericLiteral'
        ? String(key.value)
        : undefined;
}
/** The variables of a module or function. A variable may have any value that is assigned to it. */
class Scope {
    context;
    parent;
    assignments = new Map();
    /** The property assignments of each variable, in source order. */
    updates = new Map();
    cachedValues = new Map();
    constructor(context, parent) {
        this.context = context;
        this.parent = parent;
    }
    lookUp(name) {
        const assignments = this.assignments.get(name);
        const updates = this.updates.get(name) ?? [];
        const lookUpOuter = () => this.parent?.lookUp(name) ?? getGlobalValue(name);
        if (!assignments && updates.length === 0)
            return lookUpOuter();
        if (!this.cachedValues.has(name)) {
            // The placeholder stops the recursion of a self-referential definition.
            this.cachedValues.set(name, config_value/* unknown */.L5);
            const initial = assignments?.flatMap((getValues) => getValues()) ?? lookUpOuter();
            this.cachedValues.set(name, updates.reduce((values, update) => update(values), (0,config_value/* limitAlternatives */.ag)(initial)));
        }
        return this.cachedValues.get(name) ?? config_value/* unknown */.L5;
    }
    assign(name, getValues) {
        const assignments = this.assignments.get(name) ?? [];
        assignments.push(getValues);
        this.assignments.set(name, assignments);
    }
    /** Assigns to a name, or to each name of a destructuring pattern. */
    bind(pattern, getValues) {
        const createMemberGetter = (key) => () => key === undefined ? config_value/* unknown */.L5 : (0,config_value/* getMember */.Xf)(getValues(), key, this.context.budget);
        if (pattern.type === 'Identifier') {
            this.assign(pattern.name, getValues);
        }
        else if (pattern.type === 'AssignmentPattern') {
            const evaluateDefault = () => this.context.evaluate(pattern.right, this);
            this.bind(pattern.left, () => [...getValues(), ...evaluateDefault()]);
        }
        else if (pattern.type === 'ObjectPattern') {
            for (const property of pattern.properties) {
                if (property.type === 'ObjectProperty')
                    this.bind(property.value, createMemberGetter(getKeyName(property.key)));
            }
        }
        else if (pattern.type === 'ArrayPattern') {
            pattern.elements.forEach((element, index) => {
                if (element)
                    this.bind(element, createMemberGetter(String(index)));
            });
        }
    }
    /** Assigns to the property `target`. If `isConditional`, its previous values remain possible. */
    assignProperty(target, getValues, isConditional) {
        const keys = [];
        for (; target.type === 'MemberExpression'; target = target.object) {
            const key = getKeyName(target.property);
            if (key === undefined || (target.computed && target.property.type === 'Identifier'))
                return;
            keys.unshift(key);
        }
        if (target.type !== 'Identifier')
            return;
        const update = (previous) => [
            ...(isConditional ? previous : []),
            ...getValues(),
        ];
        const updates = this.updates.get(target.name) ?? [];
        updates.push((values) => (0,config_value/* updateMember */.ON)(values, keys, update, this.context.budget));
        this.updates.set(target.name, updates);
    }
    /** Registers the declarations and assignments under `node`, excluding nested functions. */
    declare(node, isConditional = false) {
        const createValueGetter = (expression) => () => this.context.evaluate(expression, this);
        if (node.type === 'FunctionDeclaration' && node.id)
            this.bind(node.id, createValueGetter(node));
        else if (node.type === 'VariableDeclarator' && node.init)
            this.bind(node.id, createValueGetter(node.init));
        else if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression')
            this.assignProperty(node.left, createValueGetter(node.right), isConditional || node.operator !== '=');
        else if (node.type === 'AssignmentExpression')
            this.bind(node.left, createValueGetter(node.right));
        else if (node.type === 'ImportDeclaration')
            this.declareImports(node);
        else if (node.type === 'CallExpression')
            this.declarePush(node);
        else if (!isFunction(node)) {
            isConditional ||= !/^(?:Program|BlockStatement|ExpressionStatement)$/.test(node.type);
            for (const child of (0,config_value/* listChildNodes */.q3)(node)) {
                this.declare(child, isConditional);
                // A branch may return early, and skip the statements after it.
                isConditional ||= child.type === 'IfStatement' && containsReturn(child);
            }
        }
    }
    declareImports({ source, specifiers, }) {
        for (const specifier of specifiers) {
            const name = specifier.type === 'ImportSpecifier' ? getKeyName(specifier.imported) : 'default';
            this.bind(specifier.local, () => {
                const exports = this.context.load(source.value);
                if (specifier.type === 'ImportNamespaceSpecifier')
                    return exports;
                return (0,config_value/* getMember */.Xf)(exports, name ?? '', this.context.budget);
            });
        }
    }
    /** Treats `list.push(a)` as an additional alternative `[a]` of the list. */
    declarePush({ callee, arguments: args, }) {
        if (callee.type !== 'MemberExpression' || getKeyName(callee.property) !== 'push')
            return;
        const getValues = () => [
            { kind: 'array', items: args.map((arg) => this.context.evaluate(arg, this)) },
        ];
        if (callee.object.type === 'MemberExpression')
            this.assignProperty(callee.object, getValues, true);
        else
            this.bind(callee.object, getValues);
    }
}
function containsReturn(node) {
    return (node.type === 'ReturnStatement' ||
        (!isFunction(node) && (0,config_value/* listChildNodes */.q3)(node).some(containsReturn)));
}
function getGlobalValue(name) {
    return name === 'undefined' ? (0,config_value/* createLiteral */.KW)(undefined) : [{ kind: 'foreign', name, args: [] }];
}

;// CONCATENATED MODULE: ./src/resolve/generators/config/evaluate.ts




/** Statically evaluates `node` to its possible values, without executing it. */
function evaluate(node, scope) {
    const evaluateChild = (child) => scope.context.evaluate(child, scope);
    const { budget } = scope.context;
    if (isFunction(node))
        return [createFunctionValue(node, scope)];
    switch (node.type) {
        case 'StringLiteral':
        case 'NumericLiteral':
        case 'BooleanLiteral':
            return (0,config_value/* createLiteral */.KW)(node.value);
        case 'NullLiteral':
            return (0,config_value/* createLiteral */.KW)(null);
        case 'RegExpLiteral':
            return [{ kind: 'regexp', pattern: node.pattern, flags: node.flags }];
        case 'TemplateLiteral':
            return (0,operations/* concatenate */.u1)(node.quasis.flatMap(({ value }, index) => [
                (0,config_value/* createLiteral */.KW)(value.cooked),
                ...node.expressions.slice(index, index + 1).map(evaluateChild),
            ]), budget);
        case 'Identifier':
            return scope.lookUp(node.name);
        case 'TSAsExpression':
        case 'TSSatisfiesExpression':
        case 'TSNonNullExpression':
        case 'TSTypeAssertion':
            return evaluateChild(node.expression);
        case 'AwaitExpression':
            return evaluateChild(node.argument);
        case 'ImportExpression':
            return loadModule([evaluateChild(node.source)], scope);
        case 'ArrayExpression':
            return [{ kind: 'array', items: evaluateItems(node.elements, evaluateChild, budget) }];
        case 'ObjectExpression':
            return [evaluateObject(node, evaluateChild, budget)];
        case 'ConditionalExpression': {
            const test = evaluateChild(node.test);
            return [
                ...(mayBe(true, test) ? evaluateChild(node.consequent) : []),
                ...(mayBe(false, test) ? evaluateChild(node.alternate) : []),
            ];
        }
        case 'LogicalExpression':
            return evaluateLogical(node.operator, evaluateChild(node.left), () => evaluateChild(node.right));
        case 'BinaryExpression':
            return (0,operations/* evaluateBinary */.vI)(node.operator, evaluateChild(node.left), evaluateChild(node.right), budget);
        case 'UnaryExpression':
            return node.operator === '!'
                ? (0,operations/* combineOperands */.oj)([evaluateChild(node.argument)], budget, (value) => (0,config_value/* createLiteral */.KW)(!value))
                : config_value/* unknown */.L5;
        case 'MemberExpression':
        case 'OptionalMemberExpression':
            if (node.object.type === 'MetaProperty' && getKeyName(node.property) === 'dirname') {
                return scope.lookUp('__dirname');
            }
            return (0,operations/* combineOperands */.oj)([node.computed ? evaluateChild(node.property) : (0,config_value/* createLiteral */.KW)(getKeyName(node.property))], budget, (key) => (0,config_value/* getMember */.Xf)(evaluateChild(node.object), String(key), budget));
        case 'CallExpression':
        case 'OptionalCallExpression':
            return evaluateCall(node, scope, evaluateChild);
        default:
            return config_value/* unknown */.L5;
    }
}
/** The budget steps of an object's field and of a function's scope, by their memory use. */
const fieldSteps = 5;
const scopeSteps = 8;
function mayBe(truth, test) {
    return test.some((value) => (0,config_value/* getTruthiness */.WE)(value) !== !truth);
}
function evaluateLogical(operator, left, evaluateRight) {
    const isShortCircuiting = (value) => {
        const truth = (0,config_value/* getTruthiness */.WE)(value);
        if (truth === undefined)
            return undefined;
        return operator === '??' ? !(0,config_value/* isUnset */.K$)(value) : truth === (operator === '||');
    };
    // A falsy left operand of `&&` becomes `false`, so that it is not read as a setting.
    const shortCircuitValues = left
        .filter((value) => isShortCircuiting(value) !== false)
        .flatMap((value) => (operator === '&&' ? (0,config_value/* createLiteral */.KW)(false) : [value]));
    return left.every(isShortCircuiting)
        ? shortCircuitValues
        : [...shortCircuitValues, ...evaluateRight()];
}
function evaluateItems(elements, evaluateChild, budget) {
    if (!budget.consumeSteps(elements.length))
        return [config_value/* unknown */.L5];
    return elements.flatMap((element) => {
        if (element?.type === 'SpreadElement')
            return (0,operations/* spreadValues */._K)(evaluateChild(element.argument), budget);
        return [element ? evaluateChild(element) : (0,config_value/* createLiteral */.KW)(undefined)];
    });
}
function evaluateObject(node, evaluateChild, budget) {
    budget.consumeSteps(node.properties.length * fieldSteps);
    const fields = new Map();
    let isOpen = false;
    for (const property of node.properties) {
        if (property.type === 'SpreadElement') {
            const alternatives = evaluateChild(property.argument);
            for (const alternative of alternatives) {
                const objects = (0,config_value/* listFieldSources */.JB)(alternative, budget);
                const fieldCount = objects.reduce((sum, object) => sum + object.fields.size, 0);
                if (!budget.consumeSteps(fieldCount * fieldSteps))
                    return { kind: 'unknown' };
                isOpen ||=
                    alternative.kind !== 'literal' &&
                        (objects.length === 0 || objects.some((item) => item.isOpen));
                for (const [key, getValues] of objects.flatMap((object) => [...object.fields])) {
                    const earlier = alternatives.length > 1 ? fields.get(key) : undefined;
                    fields.set(key, earlier ? (0,memoize/* once */.Oo)(() => (0,config_value/* limitAlternatives */.ag)([...earlier(), ...getValues()])) : getValues);
                }
            }
            continue;
        }
        const [key] = property.computed
            ? evaluateChild(property.key)
            : (0,config_value/* createLiteral */.KW)(getKeyName(property.key));
        const value = property.type === 'ObjectProperty' ? property.value : property;
        if (key?.kind === 'literal')
            fields.set(String(key.value), (0,memoize/* once */.Oo)(() => evaluateChild(value)));
        else
            isOpen = true;
    }
    return { kind: 'object', fields, isOpen };
}
/** Returns the exports of the module that the `args` of `import` or `require` name. */
function loadModule(args, scope) {
    return (0,operations/* combineOperands */.oj)(args, scope.context.budget, (specifier) => scope.context.load(String(specifier)));
}
function evaluateCall(node, scope, evaluateChild) {
    const { callee } = node;
    const { budget } = scope.context;
    const args = evaluateItems(node.arguments, evaluateChild, budget);
    if (getKeyName(callee) === 'require')
        return loadModule(args, scope).flatMap(getRequireResult);
    const apply = (value) => {
        if (value.kind === 'function')
            return value.apply(args);
        // Assume that an unknown wrapper function returns its argument.
        if (value.kind !== 'foreign')
            return (0,operations/* callForeign */.dl)('', args, budget);
        return budget.isExceeded ? config_value/* unknown */.L5 : (0,operations/* callForeign */.dl)(value.name, [...value.args, ...args], budget);
    };
    if (callee.type !== 'MemberExpression')
        return evaluateChild(callee).flatMap(apply);
    const method = getKeyName(callee.property) ?? '';
    if (getKeyName(callee.object) === 'require')
        return (0,operations/* callForeign */.dl)(`require.${method}`, args, budget);
    return evaluateChild(callee.object).flatMap((receiver) => (0,operations/* callMethod */.g9)(receiver, method, args, budget) ??
        (0,config_value/* getMember */.Xf)([receiver], method, budget).flatMap(apply));
}
/** Returns the result of `require`: `module.exports` if the module sets it. */
function getRequireResult(exports) {
    return (exports.kind === 'object' && exports.fields.get('module.exports')?.()) || [exports];
}
/** Creates the scope of a function call. A parameter without an argument is unknown. */
function createFunctionScope(node, outer, args) {
    const scope = new Scope(outer.context, outer);
    node.params.forEach((parameter, index) => {
        scope.bind(parameter, () => args[index] ?? config_value/* unknown */.L5);
    });
    scope.declare(node.body);
    return scope;
}
function createFunctionValue(node, outer) {
    const source = outer.context.source.slice(node.start ?? 0, node.end ?? 0);
    const apply = (args) => {
        // Each call traverses the function's syntax tree.
        if (!outer.context.budget.consumeSteps(scopeSteps + Math.ceil(source.length / 8)))
            return config_value/* unknown */.L5;
        const scope = createFunctionScope(node, outer, args);
        const evaluateChild = (child) => scope.context.evaluate(child, scope);
        if (node.body.type !== 'BlockStatement')
            return evaluateChild(node.body);
        const results = [];
        if (!collectReturns(node.body, evaluateChild, results))
            results.push(...(0,config_value/* createLiteral */.KW)(undefined));
        return (0,config_value/* limitAlternatives */.ag)(results);
    };
    const applyWithoutArgs = (0,memoize/* once */.Oo)(() => apply([]));
    return {
        kind: 'function',
        source,
        apply: (args) => (args.length === 0 ? applyWithoutArgs() : apply(args)),
    };
}
/** Appends the values that `node` may return to `results`. Returns whether it always returns. */
function collectReturns(node, evaluateChild, results) {
    const collect = (child) => collectReturns(child, evaluateChild, results);
    if (node.type === 'ReturnStatement') {
        results.push(...(node.argument ? evaluateChild(node.argument) : (0,config_value/* createLiteral */.KW)(undefined)));
        return true;
    }
    if (node.type === 'BlockStatement')
        return node.body.some(collect);
    if (node.type === 'IfStatement') {
        const test = evaluateChild(node.test);
        const whenTrue = !mayBe(true, test) || collect(node.consequent);
        const whenFalse = !mayBe(false, test) || (node.alternate ? collect(node.alternate) : false);
        return whenTrue && whenFalse;
    }
    if (!isFunction(node))
        (0,config_value/* listChildNodes */.q3)(node).forEach(collect);
    return false;
}

// EXTERNAL MODULE: ./src/resolve/generators/config/located-data.ts
var located_data = __webpack_require__(18813);
// EXTERNAL MODULE: ./src/resolve/generators/config/setting.ts
var setting = __webpack_require__(72738);
;// CONCATENATED MODULE: ./src/resolve/generators/config/script.ts












const maxEvaluationDepth = 120;
/** The budget steps per import, whose resolution tries many paths. */
const importSteps = 200;
const treeBudgets = new WeakMap();
/** Parses `source`, a script in `file`. The scan cache stores the syntax tree as JSON. */
function parseProgram(tree, file, source) {
    const parseToJson = () => {
        const { program } = (0,lib/* parse */.qg)(source, {
            sourceType: 'module',
            errorRecovery: true,
            attachComment: false,
            plugins: /\.[cm]?ts$/.test(file) ? ['typescript'] : ['typescript', 'jsx'],
        });
        const isUsed = (key, value) => key !== 'loc' && key !== 'extra' && typeof value !== 'bigint';
        return JSON.stringify(program, (key, value) => isUsed(key, value) ? value : undefined);
    };
    return JSON.parse((0,page/* getPage */.WE)(tree, file).getCachedValue('script', parseToJson, source));
}
/** Evaluates the scripts of the site at `root`. An unreadable script yields an unknown setting. */
class ScriptReader {
    detection;
    root;
    modules = new Map();
    budget;
    depth = 0;
    constructor(detection, root) {
        this.detection = detection;
        this.root = root;
        const { tree, log } = detection;
        const createBudget = (subject, maxSteps, parent) => {
            const warn = () => {
                log.warn(`Evaluating ${subject} exceeds the limit of ${maxSteps.toLocaleString('en')} steps, so the remaining computed settings are unknown. ` +
                    'Write the settings that affect routes as literals.');
            };
            return new config_value/* Budget */.__(maxSteps, warn, parent);
        };
        const treeBudget = treeBudgets.get(tree) ?? createBudget("the repository's JavaScript configs", config_value/* maxStepsPerTree */.Z9);
        treeBudgets.set(tree, treeBudget);
        this.budget = createBudget(`the JavaScript config in ${root || '.'}`, config_value/* maxStepsPerSite */.C8, treeBudget);
    }
    readScript(file) {
        const source = (file !== undefined && this.detection.tree.text(file)) || '';
        const exports = file === undefined ? config_value/* unknown */.L5 : this.loadExports(file);
        const module = file === undefined ? undefined : this.modules.get(file);
        return {
            source,
            config: new setting/* Setting */.B(exports, this.budget).get('default'),
            findCalls: (callee) => (module ? collectCalls(module.program, module.scope, callee) : []),
        };
    }
    /** Evaluates inline `source`, such as a `<script>` of the HTML file `host`. */
    readInline(host, source) {
        const exports = this.parseModule(host, source)?.exports ?? config_value/* unknown */.L5;
        return new setting/* Setting */.B(exports, this.budget).get('default');
    }
    loadExports = (0,memoize/* memoize */.Bj)((file) => {
        const source = this.detection.tree.text(file) ?? '';
        if (file.endsWith('.json')) {
            if ((0,util_data/* parseJson */.qF)(source) === undefined)
                return config_value/* unknown */.L5;
            const data = (0,located_data/* parseLocatedJson */.Ml)(file, source);
            const fields = new Map(data[0]?.kind === 'object' ? data[0].fields : []);
            for (const name of ['default', 'module.exports'])
                fields.set(name, () => data);
            return [{ kind: 'object', fields, isOpen: false }];
        }
        if (!/\.[cm]?[jt]sx?$/.test(file))
            return config_value/* unknown */.L5;
        if (!this.modules.has(file)) {
            // The placeholder stops a cycle of `export *`.
            this.modules.set(file, undefined);
            this.modules.set(file, this.parseModule(file, source));
        }
        return this.modules.get(file)?.exports ?? config_value/* unknown */.L5;
    });
    parseModule(file, source) {
        try {
            const program = parseProgram(this.detection.tree, file, source);
            const scope = new Scope(this.createContext(file, source));
            scope.assign('__dirname', () => (0,config_value/* createLiteral */.KW)(`/${(0,tree/* getParentPath */._6)(file)}`));
            scope.declare(program);
            return { program, scope, exports: collectExports(program, scope) };
        }
        catch (error) {
            this.detection.log.warn(`Could not parse ${file}, so the generator's defaults apply: ${(0,errors/* getErrorMessage */.u1)(error)}`);
            return undefined;
        }
    }
    createContext(file, source) {
        return {
            source,
            budget: this.budget,
            evaluate: (node, scope) => {
                const isConstant = /^(?:String|Numeric|Boolean|Null)Literal$/.test(node.type);
                if ((!this.budget.consumeSteps(1) && !isConstant) || this.depth >= maxEvaluationDepth)
                    return config_value/* unknown */.L5;
                this.depth++;
                try {
                    return addRanges(file, node, (0,config_value/* limitAlternatives */.ag)(evaluate(node, scope)));
                }
                finally {
                    this.depth--;
                }
            },
            load: (0,memoize/* memoize */.Bj)((specifier) => {
                if (!this.budget.consumeSteps(importSteps))
                    return config_value/* unknown */.L5;
                const local = (0,project/* resolveImport */.Ui)({ tree: this.detection.tree, root: this.root }, file, specifier);
                if (local !== undefined)
                    return this.loadExports(local);
                return specifier.startsWith('.')
                    ? config_value/* unknown */.L5
                    : [{ kind: 'foreign', name: specifier, args: [] }];
            }),
        };
    }
}
/** Adds the range of `node` to its `values`, if it is a string, array or object literal. */
function addRanges(file, node, values) {
    const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
    if (!isPlainTemplate && !/^(?:StringLiteral|(?:Array|Object)Expression)$/.test(node.type))
        return values;
    const getRange = ({ start, end }) => ({
        file,
        start: start ?? 0,
        end: end ?? 0,
    });
    const keys = (node.type === 'ObjectExpression' ? node.properties : []).flatMap((property) => property.type === 'ObjectProperty' && property.key.type === 'StringLiteral'
        ? [[property.key.value, getRange(property.key)]]
        : []);
    const keyRanges = keys.length > 0 ? new Map(keys) : undefined;
    return values.map((value) => ({ ...value, range: getRange(node), keyRanges }));
}
function collectExports(program, scope) {
    const { context } = scope;
    const fields = new Map();
    for (const statement of program.body) {
        if (statement.type === 'ExportDefaultDeclaration') {
            fields.set('default', () => context.evaluate(statement.declaration, scope));
        }
        else if (statement.type === 'ExportAllDeclaration') {
            const [exports] = context.load(statement.source.value);
            for (const [name, getValues] of exports?.kind === 'object' ? exports.fields : [])
                if (name !== 'default' && !fields.has(name))
                    fields.set(name, getValues);
        }
        else if (statement.type === 'ExportNamedDeclaration') {
            const { declaration, specifiers, source } = statement;
            for (const name of listDeclaredNames(declaration))
                fields.set(name, () => scope.lookUp(name));
            for (const specifier of specifiers) {
                if (specifier.type !== 'ExportSpecifier')
                    continue;
                const name = getKeyName(specifier.local) ?? '';
                fields.set(getKeyName(specifier.exported) ?? '', () => source ? (0,config_value/* getMember */.Xf)(context.load(source.value), name, context.budget) : scope.lookUp(name));
            }
        }
        else if (statement.type === 'ExpressionStatement' &&
            statement.expression.type === 'AssignmentExpression') {
            const { left, right } = statement.expression;
            if (getNodeSource(left, scope) !== 'module.exports')
                continue;
            for (const name of ['default', 'module.exports'])
                fields.set(name, () => context.evaluate(right, scope));
        }
    }
    return [{ kind: 'object', fields, isOpen: true }];
}
function listDeclaredNames(declaration) {
    if (declaration?.type === 'VariableDeclaration') {
        return declaration.declarations.flatMap(({ id }) => getKeyName(id) ?? []);
    }
    return declaration?.type === 'FunctionDeclaration' && declaration.id ? [declaration.id.name] : [];
}
function getNodeSource(node, scope) {
    return scope.context.source.slice(node.start ?? 0, node.end ?? 0);
}
function collectCalls(node, outer, calleePattern, variable) {
    const scope = isFunction(node) ? createFunctionScope(node, outer, []) : outer;
    const name = node.type === 'VariableDeclarator' ? getKeyName(node.id) : variable;
    const inner = (0,config_value/* listChildNodes */.q3)(node).flatMap((child) => collectCalls(child, scope, calleePattern, name));
    if (node.type !== 'CallExpression')
        return inner;
    const { budget } = scope.context;
    const origin = new setting/* Setting */.B(scope.context.evaluate(node.callee, scope), budget).origin ?? '';
    if (!calleePattern.test(getKeyName(node.callee) ?? '') && !calleePattern.test(origin))
        return inner;
    const last = node.arguments.at(-1);
    const options = new setting/* Setting */.B(last ? scope.context.evaluate(last, scope) : (0,config_value/* fromJson */.Rf)({}), budget);
    return [{ options, source: getNodeSource(node, scope), variable }, ...inner];
}


/***/ })

};
;