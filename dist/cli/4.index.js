"use strict";
exports.id = 4;
exports.ids = [4];
exports.modules = {

/***/ 3004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readDockerfile: () => (/* binding */ readDockerfile)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/dockerfile-ast/lib/main.js
var main = __webpack_require__(8390);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/analyze/file-types/languages.ts
var languages = __webpack_require__(7956);
// EXTERNAL MODULE: ./src/analyze/callers/alterations.ts
var alterations = __webpack_require__(5893);
// EXTERNAL MODULE: ./src/analyze/callers/places.ts
var places = __webpack_require__(1159);
;// CONCATENATED MODULE: ./src/analyze/callers/image.ts
// Which file of the tree is at a place in an image.



class Image {
    dockerfile;
    tree;
    copies;
    /** The folders that may be the build context. */
    contexts;
    constructor(dockerfile, tree, copies = []) {
        this.dockerfile = dockerfile;
        this.tree = tree;
        this.copies = copies;
        this.contexts = [...(0,paths/* foldersAbove */.Zv)([dockerfile])];
    }
    /** A stage that starts from this one. */
    child() {
        return new Image(this.dockerfile, this.tree, [...this.copies]);
    }
    add(copy) {
        this.copies.push(copy);
    }
    /** Nothing unless it is certain. */
    fileAt(place) {
        for (const copy of this.copies.toReversed()) {
            if (!(0,places/* holds */.v9)(copy.destination, place))
                continue;
            if (copy.source === undefined || copy.source.includes(places/* UNKNOWN */.HV))
                return undefined;
            const found = this.contexts.flatMap(context => this.candidates(copy.source, context, place)
                .filter(path => placesOf(copy, path.slice(context.length)).includes(place))
                .map(path => ({ context, path })));
            if (found.length === 0) {
                // It may name a file that is built before the image.
                if (placesOf(copy, copy.source).includes(place))
                    return undefined;
                continue;
            }
            const { context, path } = found[0];
            const isClear = found.length === 1 && (0,places/* isPlain */.$i)(copy.destination) && this.isOnlyFit(context, path);
            return isClear ? { path, setsMode: copy.setsMode } : undefined;
        }
        return undefined;
    }
    candidates(source, context, place) {
        const named = this.tree.named((0,paths/* nameOf */.Vb)(place)).filter(path => path.startsWith(context));
        return [...new Set([...named, context + source])].filter(path => this.tree.has(path));
    }
    /** Away from the Dockerfile, any folder could be the context, so no other may have such a file. */
    isOnlyFit(context, path) {
        if (context === (0,paths/* folderOf */.yS)(this.dockerfile))
            return true;
        const tail = `/${path.slice(context.length)}`;
        return !this.tree.named((0,paths/* nameOf */.Vb)(path)).some(other => other !== path && `/${other}`.endsWith(tail));
    }
    /** What an alteration inside the image means for the tree's files, in whichever context. */
    excuseFor(alteration, isGuess) {
        const { pattern, gives, isChmod, isRecursive } = alteration;
        const copies = [...this.copies];
        const name = (0,paths/* nameOf */.Vb)(pattern);
        const isReached = (copy, place) => {
            if ((0,alterations/* reaches */.O6)(alteration, place))
                return true;
            if (!isChmod)
                return false;
            // Folders are often links to each other, as /bin is to /usr/bin.
            if (name === (0,paths/* nameOf */.Vb)(place))
                return true;
            const isAdrift = isGuess || copy.isGuess || !(0,places/* isPlain */.$i)(copy.destination);
            return isAdrift && (isRecursive || (0,places/* matches */.cK)(name, (0,paths/* nameOf */.Vb)(place)) || !(0,places/* isPlain */.$i)((0,paths/* nameOf */.Vb)(place)));
        };
        return {
            gives,
            isFirm: isChmod && (0,alterations/* isSpecific */.bh)(alteration),
            covers: path => copies.some(copy => this.placesFor(copy, path).some(place => isReached(copy, place))),
        };
    }
    /** For a `COPY --chmod`. */
    excuseBy(copy) {
        return { gives: ['bit'], isFirm: true, covers: path => this.placesFor(copy, path).length > 0 };
    }
    placesFor(copy, path) {
        const contexts = this.contexts.filter(context => path.startsWith(context));
        return contexts.flatMap(context => placesOf(copy, path.slice(context.length)));
    }
}
/** Where a file of the context may land. Without a closing slash, a destination may be a folder or the new name. */
function placesOf({ source, destination, isInto }, path) {
    if (source === undefined)
        return [];
    const inside = (rest) => `${destination.replace(/\/$/, '')}/${rest}`;
    if (source === '.')
        return [inside(path)];
    if ((0,places/* matches */.cK)(source, path))
        return [inside((0,paths/* nameOf */.Vb)(path)), ...(isInto ? [] : [destination])];
    const folder = [...(0,paths/* foldersAbove */.Zv)([path])].find(above => above && (0,places/* matches */.cK)(source, above.slice(0, -1)));
    return folder ? [inside(path.slice(folder.length))] : [];
}

// EXTERNAL MODULE: ./src/analyze/callers/limits.ts
var limits = __webpack_require__(8123);
// EXTERNAL MODULE: ./src/analyze/callers/shell.ts
var callers_shell = __webpack_require__(2073);
// EXTERNAL MODULE: ./src/analyze/callers/snippet.ts
var callers_snippet = __webpack_require__(3670);
// EXTERNAL MODULE: ./src/analyze/callers/trace.ts
var trace = __webpack_require__(2450);
// EXTERNAL MODULE: ./src/analyze/callers/wrappers.ts
var wrappers = __webpack_require__(4863);
;// CONCATENATED MODULE: ./src/analyze/callers/dockerfile.ts
// A Dockerfile: follows files through `COPY` and `WORKDIR` to `RUN`, `CMD` and `ENTRYPOINT`.











const PATH = '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin';
const WINDOWS = /windows|nanoserver|servercore/i;
const WITHOUT_ENTRYPOINT = /^(docker\.io\/)?(library\/)?(scratch|alpine|busybox|debian|ubuntu|fedora|centos|rockylinux|almalinux|amazonlinux|buildpack-deps|python|ruby|golang|rust)([:@]|$)/;
function readDockerfile(text, path, tree) {
    if (text.length > limits/* CALLER_LIMITS */.t.dockerfileBytes)
        throw new RangeError('it is too long');
    const file = main.DockerfileParser.parse(text);
    const build = new Build(path, tree, file.getEscapeCharacter() === '\\');
    for (const instruction of file.getInstructions())
        build.follow(instruction);
    build.start();
    return build.effects;
}
class Build {
    path;
    tree;
    hasUnixEscape;
    trace = new trace/* Trace */.C();
    stages = new Map();
    stage;
    effects = {
        calls: [],
        excuses: [],
        uses: [],
        helpers: [],
        commandNames: this.trace.commandNames,
    };
    constructor(path, tree, hasUnixEscape) {
        this.path = path;
        this.tree = tree;
        this.hasUnixEscape = hasUnixEscape;
    }
    follow(instruction) {
        const keyword = instruction.getKeyword();
        const text = instruction.getArgumentsContent()?.trim() ?? '';
        const snippet = new callers_snippet/* Snippet */.Y(text, withoutComments(instruction.getTextContent()), instruction.getRange().start.line + 1);
        const flags = instruction instanceof main.ModifiableInstruction ? instruction.getFlags().map(String) : [];
        if (keyword === 'FROM')
            return this.from(snippet);
        const { stage } = this;
        if (!stage)
            return;
        if (keyword === 'WORKDIR')
            stage.folder = (0,places/* resolve */.hd)(stage.folder ?? '/', this.filled(text));
        else if (keyword === 'COPY' || keyword === 'ADD')
            this.copy(stage, text, flags);
        else if (keyword === 'SHELL')
            stage.isSure &&= /sh"/.test(text) && !/pwsh/.test(text);
        else if (keyword === 'CMD')
            stage.command = snippet;
        else if (keyword === 'ENTRYPOINT') {
            stage.entrypoint = jsonOf(text)?.length === 0 ? undefined : snippet;
            // It clears a command that came from an earlier stage.
            if (stage.command && stage.command.line < stage.line)
                stage.command = undefined;
        }
        else if (instruction instanceof main.Env) {
            const pairs = instruction
                .getProperties()
                .map(pair => [pair.getName(), this.filled(pair.getValue() ?? '')]);
            stage.variables = { ...stage.variables, ...Object.fromEntries(pairs) };
        }
        else if (keyword === 'RUN') {
            // A bind mount lays other files over those that were copied.
            const isMounted = flags.some(flag => flag.startsWith('--mount') && !/type=(cache|secret|ssh)/.test(flag));
            this.run(stage, withoutHereDocument(snippet), jsonOf(text), { isSure: !isMounted, needsShebang: true });
        }
    }
    from({ text, line }) {
        this.start();
        const [base = '', , name] = text.toLowerCase().split(/\s+/);
        const parent = this.stages.get(base);
        this.stage = parent
            ? { ...parent, line, image: parent.image.child() }
            : {
                line,
                image: new Image(this.path, this.tree),
                variables: { PATH },
                isSure: this.hasUnixEscape && !WINDOWS.test(base),
                isBare: WITHOUT_ENTRYPOINT.test(base),
            };
        if (name)
            this.stages.set(name, this.stage);
    }
    /** An `ARG` can be given another value, so only what `ENV` sets is known. */
    filled(text) {
        const value = withVariables(text.replace(/^(["'])(.*)\1$/, '$2'), this.stage);
        return value.length > limits/* CALLER_LIMITS */.t.pathLength || value.includes('$') ? places/* UNKNOWN */.HV : value;
    }
    copy({ image, folder }, text, flags) {
        const words = (jsonOf(text) ?? text.split('\n')[0].split(/\s+/)).map(word => this.filled(word));
        const last = words.pop() ?? '';
        const isForeign = flags.some(flag => /^--(from|parents|exclude)/.test(flag));
        for (const word of words) {
            const isFromTree = !isForeign && !/^<<|^git@|:\/\/|\.(tar|tgz)(\.\w+)?$/.test(word);
            const copy = {
                source: isFromTree ? external_node_path_.posix.join('/', (0,places/* asGlob */.Hy)(word)).replace(/^\/|\/$/g, '') || '.' : undefined,
                destination: (0,places/* resolve */.hd)(folder ?? '/', last),
                isInto: words.length > 1 || /(^|\/)\.?$/.test(last),
                setsMode: flags.some(flag => flag.startsWith('--chmod')),
                isGuess: folder === undefined && !last.startsWith('/'),
            };
            // From elsewhere, a name with an extension is one file, and not a folder that could hold anything.
            const isOneFile = !isFromTree && copy.isInto && /\w\.(jar|war|json|sh|py|js|txt|conf|ya?ml)$/.test(word);
            image.add(isOneFile ? { ...copy, destination: (0,places/* resolve */.hd)(copy.destination, (0,places/* asGlob */.Hy)((0,paths/* nameOf */.Vb)(word))) } : copy);
            if (copy.setsMode)
                this.effects.excuses.push(image.excuseBy(copy));
            this.trace.spend(1000);
        }
    }
    /** What a container of the stage that has just ended would run. */
    start() {
        const { stage } = this;
        const first = stage?.entrypoint ?? stage?.command;
        if (!stage || !first)
            return;
        const { entrypoint, command, isBare } = stage;
        const words = jsonOf(first.text);
        if (!entrypoint)
            return this.run(stage, first, words, { needsShebang: isBare, isArgument: !isBare && !!words });
        this.run(stage, entrypoint, words, { needsShebang: true });
        if (!command)
            return;
        // Behind any entry point but a wrapper or `sh -c`, the command is an argument.
        const isPassedOn = words !== undefined && ((0,wrappers/* unwrapped */.D)(words).length === 0 || words.at(-1) === '-c');
        const rest = jsonOf(command.text) ?? ['sh', '-c', command.text];
        this.run(stage, command, [...(isPassedOn ? words : []), ...rest], { isSure: isPassedOn });
    }
    /** `isArgument`: the base image may have an entry point, which may be an interpreter. */
    run(stage, snippet, words, { isSure = true, needsShebang = false, isArgument = false }) {
        const { trace, effects } = this;
        const { image, folder, variables } = stage;
        const shell = new callers_shell/* Shell */.$(trace, { folder: folder ?? '/', variables, isSure: isSure && stage.isSure });
        if (words)
            shell.exec(words, snippet, needsShebang);
        else
            shell.run(snippet);
        const fileAt = (place) => {
            trace.spend(100);
            if (place.includes('/'))
                return image.fileAt(place);
            const folders = variables.PATH.split(':').filter(folder => folder.startsWith('/'));
            return folders.map(folder => image.fileAt((0,places/* resolve */.hd)(folder, place))).find(Boolean);
        };
        for (const { place, line, needsShebang } of trace.runs.splice(0)) {
            const file = fileAt(place);
            if (!file || (isArgument && !isForShell(file.path)))
                continue;
            const needs = [
                ...(file.setsMode ? [] : ['bit']),
                ...(needsShebang ? ['shebang'] : []),
            ];
            effects.calls.push({ target: file.path, caller: this.path, line, needs });
        }
        for (const place of trace.started.splice(0))
            effects.helpers.push(...[fileAt(place)?.path ?? []].flat());
        trace.spend(100 * trace.alterations.length);
        const spelt = trace.alterations.length > 0 ? withVariables(snippet.text, stage) : '';
        trace.spend((spelt.length * trace.alterations.length) / 256);
        for (const alteration of trace.alterations.splice(0))
            effects.excuses.push(image.excuseFor(alteration, folder === undefined && !isRooted(spelt, alteration.pattern)));
    }
}
function withVariables(text, { variables }) {
    const valueOf = (name) => (Object.hasOwn(variables, name) ? variables[name] : places/* UNKNOWN */.HV);
    return text.replace(/\$(?:(\w+)|\{([^${}]*)\})/g, (_, bare, braced) => valueOf(bare ?? braced));
}
/** Whether the command spells the pattern's folder from the root, so that the working folder has no say. */
function isRooted(text, pattern) {
    const top = /^\/[\w.-]+/.exec(pattern)?.[0];
    return top !== undefined && text.includes(` ${top}`);
}
function isForShell(path) {
    const extension = (0,paths/* extensionOf */.je)(path);
    return extension === '' || (0,languages/* languageOfExtension */.xf)(extension) === languages/* SHELL */.jN;
}
/** Docker takes anything but an array of strings for the shell's form. */
function jsonOf(text) {
    if (!text.startsWith('['))
        return undefined;
    try {
        const words = JSON.parse(text);
        return words.every(word => typeof word === 'string') ? words : undefined;
    }
    catch {
        return undefined;
    }
}
/** A `RUN` that is nothing but a here-document runs its lines, unless their shebang names another language. */
function withoutHereDocument(snippet) {
    const body = /^<<-?["']?\w+["']?(?: +(?:ba)?sh)?\n([^]*)\n.*$/.exec(snippet.text)?.[1];
    return body === undefined || /^\s*#!(?!.*sh\b)/.test(body) ? snippet : snippet.withText(body);
}
function withoutComments(raw) {
    return raw.includes('<<') ? raw : raw.replace(/^[ \t]*#.*/gm, '');
}


/***/ })

};
;