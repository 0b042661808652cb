"use strict";
exports.id = 517;
exports.ids = [517,73];
exports.modules = {

/***/ 517:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dockerfile: function() { return /* binding */ dockerfile; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var dockerfile_ast__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8390);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(566);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2073);
// A Dockerfile: follows files through `COPY` and `WORKDIR` to `RUN`, `CMD` and `ENTRYPOINT`.








const HARMLESS = (0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .words */ .aL)('ARG LABEL MAINTAINER EXPOSE USER VOLUME STOPSIGNAL HEALTHCHECK');
const WITHOUT_ENTRYPOINT = /^(docker\.io\/)?(library\/)?(scratch|alpine|busybox|debian|ubuntu|fedora|centos|python|ruby|golang|rust)([:@]|$)/;
const dockerfile = caller => {
    const file = dockerfile_ast__WEBPACK_IMPORTED_MODULE_1__.DockerfileParser.parse(caller.text);
    const stages = [];
    const named = new Map();
    for (const instruction of file.getInstructions()) {
        const text = instruction.getArgumentsContent()?.trim() ?? '';
        const flags = instruction instanceof dockerfile_ast__WEBPACK_IMPORTED_MODULE_1__.ModifiableInstruction ? instruction.getFlags().map(String) : [];
        if (instruction.getKeyword() !== 'FROM') {
            if (stages.length > 0)
                follow(stages.at(-1), instruction, text, flags);
            continue;
        }
        const [from = '', , name] = text.toLowerCase().split(/\s+/);
        const base = named.get(from);
        const isUnix = (base?.isUnix ?? !(0,_shell__WEBPACK_IMPORTED_MODULE_6__/* .mayBeWindows */ .iS)(from, caller.text)) &&
            file.getEscapeCharacter() === '\\' &&
            flags.every(flag => /^--platform="?linux\b/.test(flag));
        // A variable may name any earlier stage.
        for (const stage of /^[^:@/]*\$[^/]*$/.test(from) ? stages : base ? [base] : [])
            stage.isBase = true;
        const inherited = base ?? { folder: _job__WEBPACK_IMPORTED_MODULE_4__/* .BASE_FOLDER */ .V8, isBare: WITHOUT_ENTRYPOINT.test(from) };
        stages.push({ ...inherited, image: new Image(caller, base?.image), isUnix, isBase: false });
        named.set(name, stages.at(-1));
    }
    for (const stage of stages)
        if (!stage.isBase)
            startContainer(stage);
    return stages.map(({ image }) => image);
};
function follow(stage, instruction, text, flags) {
    const { image } = stage;
    const keyword = instruction.getKeyword();
    const raw = instruction.getTextContent();
    const line = instruction.getRange().start.line + 1;
    const snippet = { text, raw: raw.includes('<<') ? raw : raw.replace(/^[ \t]*#.*/gm, ''), line };
    // A mounted file or a copied here-document may be run later.
    if (/--mount.*source=|^(COPY|ADD)\b.*<</i.test(raw))
        (0,_shell__WEBPACK_IMPORTED_MODULE_6__/* .noteText */ .gA)(image, raw);
    if (keyword === 'WORKDIR')
        stage.folder = (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(stage.folder, filled(text, image));
    else if (keyword === 'COPY' || keyword === 'ADD')
        copy(stage, text, flags);
    else if (keyword === 'SHELL')
        stage.isUnix &&= _shell__WEBPACK_IMPORTED_MODULE_6__/* .SHELLS */ .OF.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(jsonOf(text)?.[0] ?? ''));
    else if (keyword === 'CMD')
        stage.command = { ...snippet, image };
    else if (keyword === 'ENTRYPOINT') {
        stage.entrypoint = snippet;
        // It clears a command that came from an earlier stage.
        if (stage.command?.image !== image)
            stage.command = undefined;
    }
    else if (instruction instanceof dockerfile_ast__WEBPACK_IMPORTED_MODULE_1__.Env) {
        const pairs = instruction.getProperties();
        const values = pairs.map(pair => filled(pair.getValue() ?? '', image));
        pairs.forEach((pair, at) => image.variables.set(pair.getName(), values[at]));
    }
    else if (keyword === 'RUN') {
        // A bind mount lays other files over those that were copied.
        const isMounted = flags.some(flag => flag.startsWith('--mount') && !/type=(cache|secret|ssh)/.test(flag));
        const hereDocument = /^<<-?["']?\w+["']?(?: +(?:ba)?sh)?\n(?!\s*#!(?!.*sh\b))([^]*)\n.*$/.exec(text)?.[1];
        run({ ...stage, isUnix: stage.isUnix && !isMounted }, { ...snippet, text: hereDocument ?? text });
    }
    else if (!HARMLESS.has(keyword))
        image.doubt();
}
/** An `ARG` can be given another value, so only what `ENV` sets is known. */
function filled(text, { variables }) {
    const value = text
        .replace(/^(["'])(.*)\1$/, '$2')
        .replace(/\$(?:(\w+)|\{([^${}]*)\})/g, (_, bare, braced) => {
        const known = variables.get(bare ?? braced) ?? _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(known.length);
        return known;
    });
    return value.length > _limits__WEBPACK_IMPORTED_MODULE_5__/* .CALLER_LIMITS */ .tH.pathLength || value.includes('$') ? _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV : value;
}
function copy({ image, folder }, text, flags) {
    const sources = (jsonOf(text) ?? text.split('\n')[0].split(/\s+/)).map(word => filled(word, image));
    const last = sources.pop() ?? '';
    const isInto = sources.length > 1 || /(^|\/)\.?$/.test(last);
    const hasKnownFlags = flags.every(flag => /^--(chown|chmod|link)\b/.test(flag));
    const setsMode = flags.some(flag => flag.startsWith('--chmod'));
    for (const word of sources) {
        const isTracked = hasKnownFlags && (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(word) && !/^<<|^git@|:\/\/|\.(tar|t[gbx]z)\b/.test(word);
        const source = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('/', word.replace(/\[[^[\]]*\]|[*?]/g, _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV)).replace(/^\/|\/$/g, '');
        // From elsewhere, a name with such an extension is one file, and not a folder that could hold anything.
        const isOneFile = !isTracked && isInto && /\w\.(jar|war|json|sh|py|js|txt|conf|ya?ml)$/.test(word);
        const destination = (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(folder, isOneFile ? `${last}/${(0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(source)}` : last);
        image.copy({ source: isTracked ? source : undefined, destination, isInto }, setsMode);
    }
}
function startContainer(stage) {
    const { image, entrypoint, command, isBare } = stage;
    if (entrypoint)
        run(stage, entrypoint);
    if (!command)
        return;
    const first = entrypoint && jsonOf(entrypoint.text);
    if (!entrypoint) {
        // The base image's entry point may hand it to an interpreter, as Node's does with a file that lacks the executable bit.
        const earlier = image.calls.length;
        run(stage, command, jsonOf(command.text), isBare);
        for (const call of image.calls.slice(earlier))
            call.onlyIfShell = true;
    }
    else if (first && ((0,_shell__WEBPACK_IMPORTED_MODULE_6__/* .unwrapped */ .DE)(first).length === 0 || first.at(-1) === '-c'))
        run(stage, command, [...first, ...(jsonOf(command.text) ?? ['sh', '-c', command.text])]);
}
function run(stage, snippet, json = jsonOf(snippet.text), needsShebang = true) {
    const shell = new _shell__WEBPACK_IMPORTED_MODULE_6__/* .Shell */ .$f(stage.image, stage.folder, stage.isUnix, stage.image.variables);
    if (json)
        shell.exec(json, snippet, needsShebang);
    else
        shell.run(snippet);
}
/** Docker takes anything but an array of strings for the shell form. */
function jsonOf(text) {
    try {
        const list = (text.startsWith('[') ? JSON.parse(text) : undefined);
        return list?.every(word => typeof word === 'string') ? list : undefined;
    }
    catch {
        return undefined;
    }
}
const BUILDERS = /\b(docker|podman|buildah|kaniko|nerdctl|skaffold|gcloud|flyctl|acr)\b/;
/** One stage of a Dockerfile. */
class Image extends _job__WEBPACK_IMPORTED_MODULE_4__/* .Job */ ._O {
    variables = new Map([['PATH', '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin']]);
    copies = [];
    /** The folders that may be the build context. */
    contexts = [...(0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv)([this.caller.path])];
    constructor(caller, base) {
        super(caller, { startedBy: BUILDERS, isIsolated: true });
        if (!base)
            return;
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(10 * (base.effects.length + base.copies.length + base.variables.size));
        for (const effect of base.effects)
            this.effects.push(effect);
        this.copies = [...base.copies];
        this.variables = new Map(base.variables);
    }
    copy(copy, setsMode) {
        this.copies.push({ ...copy, since: this.effects.length });
        for (const context of setsMode && copy.source !== undefined ? this.contexts : [])
            this.change('chmod', [(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .inCheckout */ .YU)(context + copy.source)]);
    }
    locate(wanted) {
        if (!wanted.includes('/')) {
            const folders = this.variables.get('PATH').split(':');
            return folders.map(folder => this.locate((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(`/${folder}`, wanted))).find(Boolean);
        }
        const { tree } = this.caller;
        const place = fromRoot(wanted);
        for (const copy of this.copies.toReversed()) {
            (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(5);
            if (!(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .contains */ .gR)(fromRoot(copy.destination), place))
                continue;
            if (copy.source === undefined || !(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(copy.destination))
                return undefined;
            const found = this.contexts.flatMap(context => (0,_util_collections__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...tree.named((0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(place)), context + copy.source])
                .filter(path => path.startsWith(context) && tree.has(path))
                .flatMap(path => placesIn(copy, path.slice(context.length)).map(at => ({ context, path, at })))
                .filter(({ at }) => fromRoot(at) === place));
            // A source that is not tracked may be built before the image.
            if (found.length === 0 && !placesIn(copy, copy.source).map(fromRoot).includes(place))
                continue;
            if (found.length !== 1)
                return undefined;
            const { context, path, at } = found[0];
            // Away from the Dockerfile, any folder could be the context, so no other may have such a file.
            const rivals = context === (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(this.caller.path) ? [] : tree.named((0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path));
            const isOnly = !rivals.some(other => other !== path && other.endsWith(`/${path.slice(context.length)}`));
            return isOnly ? { path, place: at, since: copy.since } : undefined;
        }
        return undefined;
    }
    placesOf(path) {
        return this.contexts
            .filter(context => path.startsWith(context))
            .flatMap(context => this.copies.flatMap(copy => placesIn(copy, path.slice(context.length))));
    }
}
/** Most base images leave the working folder at `/`. */
function fromRoot(place) {
    return place.replace(_job__WEBPACK_IMPORTED_MODULE_4__/* .BASE_FOLDER */ .V8, '') || '/';
}
/** Where a file of the context lands. Without a closing slash, a destination may be a folder or the new name. */
function placesIn({ source, destination, isInto }, path) {
    if (source === undefined)
        return [];
    const parts = path.split('/');
    const depth = source === '' ? 0 : source.split('/').length;
    if (!(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .matches */ .cK)(source, parts.slice(0, depth).join('/')))
        return [];
    const inside = `${destination.replace(/\/$/, '')}/${parts.slice(Math.min(depth, parts.length - 1)).join('/')}`;
    return depth === parts.length && !isInto ? [inside, destination] : [inside];
}


/***/ }),

/***/ 2073:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: function() { return /* binding */ Shell; },
/* harmony export */   CB: function() { return /* binding */ WINDOWS; },
/* harmony export */   DE: function() { return /* binding */ unwrapped; },
/* harmony export */   OF: function() { return /* binding */ SHELLS; },
/* harmony export */   gA: function() { return /* binding */ noteText; },
/* harmony export */   iS: function() { return /* binding */ mayBeWindows; },
/* harmony export */   script: function() { return /* binding */ script; }
/* harmony export */ });
/* harmony import */ var unbash__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8989);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9997);
/* harmony import */ var _file_types_names__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8003);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(566);
// Goes through shell commands without running them: where they run, what they may do to files, and what they may start.






const BRANCHES = /^(If|Case|For|ArithmeticFor|While|Select)$/;
const WINDOWS = /windows|win32|mingw|msys|cygwin|comspec|systemroot|windir|\$[({]OS[)}]/i;
/** A tracked script that a job runs. Only its effects count, since its working folder is not known. */
function script(caller) {
    const { path, text } = caller;
    const job = new _job__WEBPACK_IMPORTED_MODULE_4__/* .Job */ ._O(caller);
    if ((0,_file_types_names__WEBPACK_IMPORTED_MODULE_3__/* .isShellName */ .Uq)(path) || /^#!.*\b(ba|da|a|z|k)?sh\b/.test(text))
        new Shell(job, _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV, false).run({ text, raw: '', line: 1 });
    else
        noteText(job, text);
    return job;
}
class Shell {
    job;
    folder;
    isCertain;
    variables;
    assigned = new Set();
    pushed = [];
    snippet = { text: '', raw: '', line: 1 };
    isPiped = false;
    /** `isCertain`: the commands are known to run on Linux or macOS. If not, they have effects but make no calls. */
    constructor(job, folder, isCertain = true, variables = new Map()) {
        this.job = job;
        this.folder = folder;
        this.isCertain = isCertain;
        this.variables = variables;
    }
    /** Each snippet goes on where the last one ended. */
    run(snippet) {
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(snippet.text.length * 4 + 10);
        this.snippet = snippet;
        const tree = (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(snippet.text);
        if (!tree.errors?.length)
            return this.visit(tree);
        noteText(this.job, snippet.text);
        this.folder = _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
    }
    /** For words that no shell reads, as in Docker's JSON form. There a bare name is looked up on the `PATH`. */
    exec(words, snippet, needsShebang) {
        this.snippet = snippet;
        const command = unwrapped(words);
        // A wrapper may hand a file without a shebang to `sh`, as glibc's `execvp` does.
        const needs = needsShebang && command.length === words.length ? ['shebang'] : [];
        if (command[0])
            this.call(command[0], 0, needs);
        this.execute(command);
    }
    visit(node) {
        const children = () => (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, child => this.visit(child));
        if (BRANCHES.test(node.type)) {
            const mayRun = this.mayRunOnUnix(node);
            return (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, child => this.inBranch(mayRun, () => this.visit(child)));
        }
        switch (node.type) {
            case 'Command':
                children();
                return this.command(node);
            case 'AndOr':
                return this.andOr(node);
            case 'Statement':
                return node.background ? this.inSubshell(children) : children();
            case 'Pipeline':
                if (node.commands.length === 1)
                    return children();
                return node.commands.forEach(command => this.inSubshell(() => this.visit(command), true));
            case 'Subshell':
            case 'CommandExpansion':
            case 'ProcessSubstitution':
                return this.inSubshell(children);
            case 'Function': {
                // It may be called from any folder, or never.
                const { folder } = this;
                this.folder = _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
                this.inBranch(false, children);
                if (!/\b(cd|pushd)\b/.test(this.textOf(node)))
                    this.folder = folder;
                return;
            }
            case 'Assignment':
                this.assigned.add(node.name);
                if (/\s|chmod/.test(node.text) && !/\$\(|`/.test(node.text))
                    noteText(this.job, node.text);
                return children();
            case 'TestUnary':
                this.execute(['test', node.operator, this.valueOf(node.operand)]);
                return children();
            case 'Redirect': {
                const target = node.target ? this.valueOf(node.target) : _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
                if (node.operator === '<')
                    this.execute(['cat', target]);
                else if ((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(target))
                    this.job.change('edit', [(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(this.folder, target)]);
                return children();
            }
            case 'HereDocBody':
                return noteText(this.job, node.text);
            default:
                return children();
        }
    }
    textOf({ pos, end }) {
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)((end - pos) / 8);
        return this.snippet.text.slice(pos, end);
    }
    mayRunOnUnix(condition) {
        const text = this.textOf(condition);
        return !WINDOWS.test(text) && !/^((if|while)\s+)?false\b/i.test(text);
    }
    inSubshell(walk, isPiped = false) {
        const before = [this.folder, this.isCertain, this.isPiped];
        this.isPiped = isPiped;
        walk();
        [this.folder, this.isCertain, this.isPiped] = before;
    }
    /** After a `cd` that may not have run, the folder is not known. */
    inBranch(isCertain, walk) {
        const [folder, wasCertain] = [this.folder, this.isCertain];
        this.isCertain &&= isCertain;
        walk();
        this.isCertain = wasCertain;
        if (this.folder !== folder)
            this.folder = _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
    }
    andOr({ commands, operators }) {
        const [{ isCertain }, texts] = [this, commands.map(command => this.textOf(command))];
        const walk = () => commands.forEach((command, at) => {
            // `./a || sh a` expects the first to fail.
            const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(texts[at].split(' ')[0]);
            const hasFallback = operators[at] === '||' && texts[at + 1].includes(name) && /\//.test(texts[at]);
            if (hasFallback || operators[at - 1] === '||')
                this.inBranch(!hasFallback, () => this.visit(command));
            else
                this.visit(command);
        });
        if (/^(\[|test\b|false\b)/.test(texts[0]))
            this.inBranch(this.mayRunOnUnix(commands[0]), walk);
        else
            walk();
        this.isCertain = isCertain;
    }
    command({ name, args, redirects }) {
        if (!name)
            return;
        const words = unwrapped([name, ...args].map(one => (one.type === 'Word' ? this.valueOf(one) : one.text)));
        const [program = ':'] = words;
        if (/^(echo|printf|:)$/.test(program) && !this.isPiped && redirects.length === 0)
            return;
        if (program.includes('/'))
            this.call(program, name.pos);
        this.execute(words, name.pos);
    }
    execute(words, offset = 0) {
        const [program, ...rest] = words;
        if (program === undefined)
            return;
        const [first, name] = [rest.find(word => !/^-[a-zA-Z-]|^(pipefail|errexit)$/.test(word)), (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(program)];
        if (program === 'pushd')
            this.pushed.push(this.folder);
        if (program === 'popd')
            this.folder = this.pushed.pop() ?? _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        else if (program === 'cd' || program === 'pushd')
            this.folder = first && !/^[-+]/.test(first) ? (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(this.folder, first) : _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        else if (SHELLS.test(name) && first && /^-[a-z]*c$/.test(rest[rest.indexOf(first) - 1] ?? '')) {
            const shell = new Shell(this.job, this.folder, this.isCertain, this.variables);
            shell.run({ text: first, raw: '', line: this.lineOf(name, offset) });
        }
        else
            noteCommand(this.job, words, this.folder);
        if (program === 'exit')
            this.isCertain = false;
        // These run text that may hold a `cd`.
        if (/^(\.|source|eval|alias)$/.test(program) || (!(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(name) && name === program))
            this.folder = _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
    }
    call(program, offset, more = []) {
        const { job } = this;
        const place = program.includes('/') ? (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(this.folder, program) : program;
        job.programs.add(place);
        const file = this.isCertain && !job.isOnOtherCommit && (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(place) && job.locate(place);
        if (!file || !(0,_file_types_names__WEBPACK_IMPORTED_MODULE_3__/* .mayBeCalled */ .GT)(file.path) || (0,_file_types_names__WEBPACK_IMPORTED_MODULE_3__/* .mayBeBuilt */ .DH)(file.path))
            return;
        const [line, needs] = [this.lineOf((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(program), offset), ['bit', ...more, 'content']];
        job.calls.push({ ...file, caller: job.caller.path, line, needs, until: job.effects.length });
    }
    /** Offsets differ between a snippet's two spellings, but a name occurs equally often in both. */
    lineOf(name, offset) {
        const { text, raw, line } = this.snippet;
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(raw.length / 8);
        const count = text.slice(0, offset).split(name).length;
        return line + raw.split(name).slice(0, -1).slice(0, count).join('').split('\n').length - 1;
    }
    valueOf({ text, value, parts }) {
        const whole = parts ? parts.map(part => this.valueOfPart(part)).join('') : value;
        if (parts?.[0]?.type === 'Glob')
            return `./${whole}`;
        return text.startsWith('~') ? whole.replace(/^~[^/]*/, _job__WEBPACK_IMPORTED_MODULE_4__/* .HOME */ .yZ) : whole;
    }
    valueOfPart(part) {
        if (part.type === 'DoubleQuoted')
            return part.parts.map(inner => this.valueOfPart(inner)).join('');
        if (part.type === 'Literal' || part.type === 'SingleQuoted')
            return part.value;
        if (/^(\$\(pwd\)|`pwd`|\$PWD|\$\{PWD\})$/.test(part.text))
            return this.folder;
        const name = /^\$\{?(\w+)\}?$/.exec(part.text)?.[1] ?? '';
        if (this.assigned.has(name))
            return _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        const value = this.variables.get(name) ?? (name === 'HOME' ? _job__WEBPACK_IMPORTED_MODULE_4__/* .HOME */ .yZ : _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV);
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(value.length);
        return value;
    }
}
const SHELLS = /^(ba|da|a|z|k)?sh$/;
const INTERPRETERS = /^(\.|source|(ba|da|a|z|k)?sh|node|python[\d.]*|ruby|perl|php|tsx|ts-node|bun|pwsh|run)$/;
const WRAPPERS = (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(`exec command builtin nohup time nice env cross-env sudo timeout xvfb-run gosu su-exec tini
  tini-static dumb-init catatonit travis_retry travis_wait`);
const WRAPPER_OPTIONS = /^(--|-[aEHgknpsu]|--(auto|single|preserve).*|(?!--chdir)[\w-]+=.*|\d+[smh]?)$/s;
const READS_ONLY = (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)('echo printf cat ls stat head tail grep diff sed zip chown docker shellcheck shfmt test [');
const MODE_WITHOUT_BIT = /^([0-7]?[0246]{3}|[ugoa]*(-[rwxXst]+|[+=][rwXst]*)(,[ugoa]*[-+=][rwXst]*)*)$/;
const SWITCHES = /^git (checkout|switch|reset|restore|pull|merge|rebase|apply|am|stash)\b(?! -[bc] \S+$)/;
const UNPACKS = /^(git clone .* \.$|tar ((.* )?-)?[a-zA-Z]*x|tar .*--extract|unzip |patch\b)/;
const GENERATED = [
    [/^(autoreconf|autoconf)\b|\b(autogen|bootstrap|buildconf)\b/, 'configure'],
    [/^gradle .*\bwrapper\b/, 'gradlew'],
    [/^mvn .*\bwrapper\b/, 'mvnw'],
];
const SETS_MODE = /chmod|\binstall\W{1,6}-(\w*m|-mode)|[[(]["'`]install\b|copymode|setExecutable/i;
/** As in `chmod +x a`, `chmod("a", mode)` and `chmod(0755, "a")`. */
const LITERAL_CHMOD = /chmod [\w+]+ ([\w./-]+)(?=["'] *\)| *$)|chmod\w*\((?:\d\w*, *)?["']([\w./-]+)["'](?=\)|, *(?!["' ]))/gim;
/** The command behind `sudo`, `env` and the like. An option that is not known here is left in front. */
function unwrapped(words) {
    let at = 0;
    while (WRAPPERS.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(words[at] ?? ''))) {
        at += /(gosu|su-exec)$/.test(words[at]) ? 2 : 1;
        while (WRAPPER_OPTIONS.test(words[at] ?? ''))
            at += words[at] === '-u' ? 2 : 1;
    }
    return words.slice(at);
}
function noteCommand(job, words, folder) {
    const [program = '', ...rest] = words;
    const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(program);
    const command = [name, ...rest].join(' ');
    const operands = rest.map(word => word.replace(/^(--[\w-]+=|-C)/, '')).filter(word => /^[^-]/.test(word));
    const placesOf = (some) => some.map(word => (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(folder, word));
    const change = (kind, targets) => job.change(kind, placesOf(targets));
    // The variable may hold a whole command, or the name of any script. A makefile's `./$<` is one that it built.
    const isVariable = (job.options.isUnordered ? program : name) === _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV && rest.length === 0;
    if (isVariable || (SHELLS.test(name) && rest[0] === _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV))
        job.doubt();
    for (const word of words)
        if (/[\s(]/.test(word))
            noteText(job, word);
    if (/^(chmod|g?install)$/.test(name) || (!(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(name) && /^(\w*\+\w*x|0?7\d\d)$/.test(rest[0] ?? '')))
        return noteChmod(job, operands, folder, / (-[a-z]*R|--recursive)/.test(command));
    if (/^(cp|mv|ln|rsync)$/.test(name))
        return change('replace', destinationsOf(job, operands, command));
    if (/^(dos2unix|(sed|perl)( .*)? -(\w*i|-in-place))/.test(command))
        return change('edit', operands);
    // Behind `find`, `xargs` or `docker exec`, a command gets files that are not known.
    const inner = /^(find|xargs)$/.test(name) ? /^(chmod|install|cp|mv|ln|sed|dos2unix|(ba)?sh)$/ : /chmod$/;
    const at = rest.findIndex(word => inner.test(word));
    if (at >= 0)
        noteCommand(job, withUnknownFiles(rest.slice(at)), folder);
    if (command.includes(' --chmod='))
        change('chmod', operands);
    if (SWITCHES.test(command) && [_job__WEBPACK_IMPORTED_MODULE_4__/* .CHECKOUT */ .$b, _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV].includes((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .rootOf */ .I5)(folder)))
        job.isOnOtherCommit = true;
    if (UNPACKS.test(command))
        change('replace', [/ (?:-C|-d|--directory)[ =](\S+)/.exec(command)?.[1] ?? '.']);
    for (const [pattern, file] of GENERATED)
        if (pattern.test(command))
            change('replace', [file]);
    // A job that tests for the executable bit is ready to go without it.
    const isHarmless = INTERPRETERS.test(name) || (READS_ONLY.has(name) && !rest.includes('-x'));
    // The `install` of `make install` is no file.
    const files = operands.filter(word => /[./]/.test(word) || / -\w*[oOx] /.test(command));
    for (const place of isHarmless ? [] : placesOf(files))
        if ((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(place)))
            job.change('mention', [place]);
    // A program that is not known may be an interpreter too.
    const isInterpreted = words.some(word => INTERPRETERS.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(word)));
    const scripts = isInterpreted ? operands : isHarmless && name !== 'cat' ? [] : files;
    // Node and `python -m` add the extension.
    const run = scripts.flatMap(word => [word, `${word}.js`, `${word.replaceAll('.', '/')}.py`]);
    run.push(program.includes('/') ? program : `/${name}`);
    job.start(command, [folder, ...placesOf(operands)], placesOf(run));
}
function withUnknownFiles(words) {
    const given = words.filter(word => !/^[;+]$/.test(word)).map(word => word.replaceAll('{}', _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV));
    return given.every(_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$) ? [...given, _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV] : given;
}
function noteChmod(job, operands, folder, isRecursive) {
    if (MODE_WITHOUT_BIT.test(operands[0] ?? ''))
        return;
    const places = operands.map(word => (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(folder, word));
    // A folder that seems to be outside the checkout may be where that is mounted.
    const outside = isRecursive ? places.filter(place => ['', _job__WEBPACK_IMPORTED_MODULE_4__/* .HOME */ .yZ].includes((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .rootOf */ .I5)(place))) : [];
    job.change('chmod', [...places, ...outside.map(place => (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(place, `./${_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV}`))]);
    if (!operands.every(_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$))
        job.change('chmod', [_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV]);
}
/** The last operand may be a file or a folder. A link lets a later command reach its source. */
function destinationsOf({ options }, operands, command) {
    if (/ (-t|--target)/.test(command))
        return operands;
    const [sources, last = '.'] = [operands.slice(0, -1), operands.at(-1)];
    // Most makefiles copy to a path in a variable somewhere, as in `cp $< $@`.
    if (options.isUnordered && !(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(last))
        return [];
    const inside = sources.map(source => `${last}/${(0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(source)}`);
    return inside.concat(/(^|\/)\.{0,2}$/.test(last) ? [] : last, command.startsWith('ln') ? sources : []);
}
/** For text in any language that may be run in any folder: a variable's value, an action's input, a Python script. */
function noteText(job, text) {
    const rest = text.replace(LITERAL_CHMOD, (_, inCommand, inCall) => {
        job.change('chmod', [(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV, inCommand ?? inCall)]);
        return '';
    });
    if (SETS_MODE.test(rest))
        job.change('chmod', [_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV]);
    if (/dos2unix|\bsed\W+-i/.test(text))
        job.change('edit', [_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV]);
    const words = rest.split(/[^\w./-]+/);
    const run = words.filter((word, at) => /^\.\/|\.sh$/.test(word) || INTERPRETERS.test(words[at - 1] ?? ''));
    const scripts = run.map(word => (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV, word));
    job.start(text, [_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV], scripts);
}
const WINDOWS_IMAGE = /windows|nanoserver|servercore|ltsc/i;
/** A variable in the registry or the tag is common, and counts only if the caller mentions Windows. */
function mayBeWindows(image, callerText) {
    return /^[^:@]*\$/.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(image)) || WINDOWS_IMAGE.test(image.includes('$') ? callerText : image);
}


/***/ })

};
;