"use strict";
exports.id = 4;
exports.ids = [4];
exports.modules = {

/***/ 3004:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dockerfile: function() { return /* binding */ dockerfile; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/dockerfile-ast/lib/main.js
var main = __webpack_require__(8390);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/analyze/callers/free-text.ts
var free_text = __webpack_require__(9165);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/analyze/callers/job.ts
var job = __webpack_require__(640);
// EXTERNAL MODULE: ./src/analyze/callers/limits.ts + 1 modules
var limits = __webpack_require__(566);
// EXTERNAL MODULE: ./src/analyze/callers/places.ts
var callers_places = __webpack_require__(1159);
;// CONCATENATED MODULE: ./src/analyze/callers/image.ts
// Which tracked file is at a place in an image.





const BUILDERS = /\b(docker|podman|buildah|kaniko|nerdctl|skaffold|gcloud|flyctl|acr)\b/;
const DEFAULT_PATH = '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin';
/** One stage of a Dockerfile. */
class Image extends job/* Job */._ {
    /** What `ENV` has set. */
    variables;
    copies;
    /** The folders that may be the build context. */
    contexts;
    constructor(caller, base) {
        super(caller, { startedBy: BUILDERS, isIsolated: true });
        this.contexts = [...(0,paths/* foldersAbove */.Zv)([caller.path])];
        this.variables = new Map(base?.variables);
        this.copies = base?.copies.slice() ?? [];
        if (!base) {
            this.variables.set('PATH', DEFAULT_PATH);
            return;
        }
        (0,limits/* spend */.Rf)(10 * (base.effects.length + base.copies.length + base.variables.size));
        for (const effect of base.effects) {
            this.effects.push(effect);
        }
    }
    copy(copy, { setsMode }) {
        const destinationFromRoot = fromRoot(copy.destination);
        this.copies.push({ ...copy, since: this.effects.length, destinationFromRoot });
        const { source } = copy;
        if (!setsMode || source === undefined)
            return;
        const places = this.contexts.map(context => (0,callers_places/* inCheckout */.YU)(context + source));
        this.change('chmod', places);
    }
    /** A bare name is looked up on the `PATH`. */
    locate(place) {
        if (place.includes('/'))
            return this.locateInCopies(place);
        if (!(0,callers_places/* isLiteral */.c$)(place))
            return undefined;
        const searchPath = this.variables.get('PATH') ?? DEFAULT_PATH;
        for (const folder of searchPath.split(':')) {
            const file = this.locateInCopies((0,callers_places/* resolve */.hd)(`/${folder}`, place));
            if (file)
                return file;
        }
        return undefined;
    }
    placesOf(path) {
        const contexts = this.contexts.filter(context => path.startsWith(context));
        return contexts.flatMap(context => {
            const pathInContext = path.slice(context.length);
            return this.copies.flatMap(copy => destinationsOf(copy, pathInContext));
        });
    }
    /** The last copy that may write the place decides. */
    locateInCopies(placeInImage) {
        const place = fromRoot(placeInImage);
        for (const copy of this.copies.toReversed()) {
            (0,limits/* spend */.Rf)(5);
            const { source, destination, destinationFromRoot, since } = copy;
            if (!(0,callers_places/* contains */.gR)(destinationFromRoot, place))
                continue;
            if (source === undefined || !(0,callers_places/* isLiteral */.c$)(destination))
                return undefined;
            const [candidate, ...rivals] = this.candidatesFor(place, copy, source);
            if (candidate) {
                if (rivals.length > 0 || this.isAmbiguous(candidate))
                    return undefined;
                return { path: candidate.path, place: candidate.place, since };
            }
            // A source that is not tracked may be built before the image.
            const sourcePlaces = destinationsOf(copy, source).map(fromRoot);
            if (sourcePlaces.includes(place))
                return undefined;
        }
        return undefined;
    }
    candidatesFor(place, copy, source) {
        const { tree } = this.caller;
        const sameName = tree.named((0,paths/* nameOf */.Vb)(place));
        const candidates = [];
        for (const context of this.contexts) {
            // The source itself may be copied to another name.
            for (const path of (0,collections/* unique */.Am)([...sameName, context + source])) {
                if (!path.startsWith(context) || !tree.has(path))
                    continue;
                for (const destination of destinationsOf(copy, path.slice(context.length))) {
                    if (fromRoot(destination) === place)
                        candidates.push({ context, path, place: destination });
                }
            }
        }
        return candidates;
    }
    /** Away from the Dockerfile, any folder could be the context, so no other may have such a file. */
    isAmbiguous({ context, path }) {
        if (context === (0,paths/* folderOf */.yS)(this.caller.path))
            return false;
        const suffix = `/${path.slice(context.length)}`;
        const sameName = this.caller.tree.named((0,paths/* nameOf */.Vb)(path));
        return sameName.some(rival => rival !== path && rival.endsWith(suffix));
    }
}
/** Most base images leave the working folder at `/`. */
function fromRoot(place) {
    return place.replace(callers_places/* BASE_FOLDER */.V8, '') || '/';
}
/** Where a file of the context may land. */
function destinationsOf({ source, destination, isIntoFolder }, path) {
    if (source === undefined)
        return [];
    const parts = path.split('/');
    const sourceDepth = source === '' ? 0 : source.split('/').length;
    if (!(0,callers_places/* matches */.cK)(source, parts.slice(0, sourceDepth).join('/')))
        return [];
    // Of a folder, Docker copies only the contents.
    const folder = (0,callers_places/* withoutClosingSlash */.lJ)(destination);
    if (sourceDepth < parts.length)
        return [`${folder}/${parts.slice(sourceDepth).join('/')}`];
    // Without a closing slash, the destination may be a folder or the new name.
    const inFolder = `${folder}/${(0,paths/* nameOf */.Vb)(path)}`;
    if (sourceDepth === parts.length && !isIntoFolder)
        return [inFolder, destination];
    return [inFolder];
}

// EXTERNAL MODULE: ./src/analyze/callers/programs.ts
var programs = __webpack_require__(3190);
// EXTERNAL MODULE: ./src/analyze/callers/shell.ts + 2 modules
var shell = __webpack_require__(4675);
// EXTERNAL MODULE: ./src/analyze/callers/windows.ts
var windows = __webpack_require__(8386);
;// CONCATENATED MODULE: ./src/analyze/callers/dockerfile.ts
// A Dockerfile: follows files through `COPY` and `WORKDIR` to `RUN`, `CMD` and `ENTRYPOINT`.











const HARMLESS = (0,util_text/* words */.aL)('ARG LABEL MAINTAINER EXPOSE USER VOLUME STOPSIGNAL HEALTHCHECK');
const WITHOUT_ENTRYPOINT = /^(docker\.io\/)?(library\/)?(scratch|alpine|busybox|debian|ubuntu|fedora|centos|python|ruby|golang|rust)([:@]|$)/;
const VARIABLE_AS_NAME = /^[^:@/]*\$[^/]*$/;
const VARIABLE = /\$(?:(\w+)|\{([^${}]*)\})/g;
const MOUNTS_OR_WRITES_FILE = /--mount.*source=|^(COPY|ADD)\b.*<</i;
const SHELL_HERE_DOCUMENT = /^<<-?["']?\w+["']?(?: +(?:ba)?sh)?\n(?!\s*#!(?!.*sh\b))([^]*)\n.*$/;
/** A here-document, a repository, an address or an archive. */
const SOURCE_FROM_ELSEWHERE = /^<<|^git@|:\/\/|\.(tar|t[gbx]z)\b/;
const FILE_EXTENSION = /\w\.(jar|war|json|sh|py|js|txt|conf|ya?ml)$/;
const WILDCARD = /\[[^[\]]*\]|[*?]/g;
function dockerfile(caller) {
    // This parser takes any text: it reports no errors, and throws none.
    const file = main.DockerfileParser.parse(caller.text);
    const stages = [];
    for (const instruction of file.getInstructions()) {
        const current = stages.at(-1);
        if (instruction.getKeyword() === 'FROM') {
            const stage = startStage(caller, instruction, stages);
            // Another escape character is for Windows, whose paths have backslashes.
            if (file.getEscapeCharacter() !== '\\')
                stage.isUnix = false;
            stages.push(stage);
        }
        else if (current) {
            readInstruction(current, instruction);
        }
    }
    for (const stage of stages) {
        if (!stage.isBase)
            startContainer(stage);
    }
    return stages.map(stage => stage.image);
}
function startStage(caller, instruction, earlierStages) {
    const [from = '', , name] = argumentsOf(instruction).toLowerCase().split(/\s+/);
    const base = earlierStages.findLast(stage => stage.name === from);
    if (base)
        base.isBase = true;
    // A variable may name any earlier stage.
    if (VARIABLE_AS_NAME.test(from)) {
        for (const stage of earlierStages) {
            stage.isBase = true;
        }
    }
    const isUnixBase = base?.isUnix ?? !(0,windows/* mayBeWindowsImage */.P)(from, caller.text);
    const isLinuxPlatform = flagsOf(instruction).every(flag => /^--platform="?linux\b/.test(flag));
    return {
        name,
        image: new Image(caller, base?.image),
        folder: base?.folder ?? callers_places/* BASE_FOLDER */.V8,
        isUnix: isUnixBase && isLinuxPlatform,
        isBare: base?.isBare ?? WITHOUT_ENTRYPOINT.test(from),
        isBase: false,
        entrypoint: base?.entrypoint,
        command: base?.command,
    };
}
function readInstruction(stage, instruction) {
    const { image } = stage;
    const keyword = instruction.getKeyword();
    // A mounted file or a copied here-document may be run later.
    const wholeText = instruction.getTextContent();
    if (MOUNTS_OR_WRITES_FILE.test(wholeText))
        (0,free_text/* noteText */.gA)(image, wholeText);
    if (instruction instanceof main.Env)
        return readEnv(image, instruction);
    if (HARMLESS.has(keyword))
        return;
    const snippet = snippetOf(instruction);
    switch (keyword) {
        case 'WORKDIR':
            stage.folder = (0,callers_places/* resolve */.hd)(stage.folder, expand(snippet.text, image));
            break;
        case 'COPY':
        case 'ADD':
            readCopy(stage, snippet.text, flagsOf(instruction));
            break;
        case 'RUN':
            readRun(stage, snippet, flagsOf(instruction));
            break;
        case 'SHELL':
            if (!namesUnixShell(snippet.text))
                stage.isUnix = false;
            break;
        case 'CMD':
            stage.command = { ...snippet, image };
            break;
        case 'ENTRYPOINT':
            stage.entrypoint = snippet;
            // It clears a command that came from an earlier stage.
            if (stage.command?.image !== image)
                stage.command = undefined;
            break;
        default:
            image.doubt();
    }
}
function argumentsOf(instruction) {
    return instruction.getArgumentsContent()?.trim() ?? '';
}
function flagsOf(instruction) {
    if (!(instruction instanceof main.ModifiableInstruction))
        return [];
    return instruction.getFlags().map(String);
}
function snippetOf(instruction) {
    const text = argumentsOf(instruction);
    const line = instruction.getRange().start.line + 1;
    const raw = instruction.getTextContent();
    // Docker drops comment lines, except in a here-document.
    if (raw.includes('<<'))
        return { text, raw, line };
    return { text, raw: raw.replace(/^[ \t]*#.*/gm, ''), line };
}
function namesUnixShell(text) {
    const [program = ''] = jsonFormOf(text) ?? [];
    return programs/* SHELLS */.OF.test((0,paths/* nameOf */.Vb)(program));
}
function readEnv(image, instruction) {
    // All values of one instruction see the variables from before it.
    const assignments = instruction.getProperties().map(property => ({
        name: property.getName(),
        value: expand(property.getValue() ?? '', image),
    }));
    for (const { name, value } of assignments) {
        image.variables.set(name, value);
    }
}
/** An `ARG` can be given another value, so only what `ENV` sets is known. */
function expand(text, { variables }) {
    const unquoted = text.replace(/^(["'])(.*)\1$/, '$2');
    const expanded = unquoted.replace(VARIABLE, (_, bareName = '', bracedName = '') => {
        const value = variables.get(bareName || bracedName) ?? callers_places/* UNKNOWN */.HV;
        (0,limits/* spend */.Rf)(value.length);
        return value;
    });
    if (expanded.length > limits/* CALLER_LIMITS */.tH.pathLength || expanded.includes('$'))
        return callers_places/* UNKNOWN */.HV;
    return expanded;
}
function readCopy({ image, folder }, text, flags) {
    const [firstLine = ''] = text.split('\n', 1);
    const operands = jsonFormOf(text) ?? firstLine.split(/\s+/);
    const sources = operands.map(operand => expand(operand, image));
    const target = sources.pop() ?? '';
    const isIntoFolder = sources.length > 1 || /(^|\/)\.?$/.test(target);
    const hasKnownFlags = flags.every(flag => /^--(chown|chmod|link)\b/.test(flag));
    const setsMode = flags.some(flag => flag.startsWith('--chmod'));
    for (const source of sources) {
        const pattern = patternInContext(source);
        const isTracked = hasKnownFlags && (0,callers_places/* isLiteral */.c$)(source) && !SOURCE_FROM_ELSEWHERE.test(source);
        // From elsewhere, a name with such an extension is one file, and not a folder that could hold anything.
        const isOneFile = !isTracked && isIntoFolder && FILE_EXTENSION.test(source);
        const path = isOneFile ? `${target}/${(0,paths/* nameOf */.Vb)(pattern)}` : target;
        const copy = {
            source: isTracked ? pattern : undefined,
            destination: (0,callers_places/* resolve */.hd)(folder, path),
            isIntoFolder,
        };
        image.copy(copy, { setsMode });
    }
}
function patternInContext(source) {
    const absolute = external_node_path_.posix.join('/', source.replace(WILDCARD, callers_places/* UNKNOWN */.HV));
    return absolute.replace(/^\/|\/$/g, '');
}
function readRun(stage, snippet, flags) {
    // A bind mount lays other files over those that were copied.
    const isUnix = stage.isUnix && !flags.some(isBindMount);
    const text = SHELL_HERE_DOCUMENT.exec(snippet.text)?.[1] ?? snippet.text;
    run({ ...stage, isUnix }, { ...snippet, text }, { needsShebang: true });
}
function isBindMount(flag) {
    return flag.startsWith('--mount') && !/type=(cache|secret|ssh)/.test(flag);
}
function startContainer(stage) {
    const { entrypoint, command } = stage;
    if (entrypoint)
        run(stage, entrypoint, { needsShebang: true });
    if (!command)
        return;
    if (entrypoint) {
        runBehindEntrypoint(stage, entrypoint, command);
    }
    else {
        runBehindBaseImage(stage, command);
    }
}
/** The command is run only by an entry point that is a bare wrapper, such as `tini --`, or ends in `-c`. */
function runBehindEntrypoint(stage, entrypoint, command) {
    const prefix = jsonFormOf(entrypoint.text);
    if (!prefix)
        return;
    const runsArguments = (0,programs/* unwrapped */.DE)(prefix).length === 0 || prefix.at(-1) === '-c';
    if (!runsArguments)
        return;
    const args = jsonFormOf(command.text) ?? ['sh', '-c', command.text];
    shellOf(stage).exec([...prefix, ...args], command, { needsShebang: true });
}
/** The base image's entry point may hand the command to an interpreter, as Node's does with a file that lacks the executable bit. */
function runBehindBaseImage(stage, command) {
    const { calls } = stage.image;
    const earlierCalls = calls.length;
    run(stage, command, { needsShebang: stage.isBare });
    for (const call of calls.slice(earlierCalls)) {
        call.onlyIfShell = true;
    }
}
function run(stage, snippet, options) {
    const shell = shellOf(stage);
    const argv = jsonFormOf(snippet.text);
    if (argv) {
        shell.exec(argv, snippet, options);
    }
    else {
        shell.run(snippet);
    }
}
function shellOf({ image, folder, isUnix }) {
    return new shell/* Shell */.$(image, folder, { isCertain: isUnix, variables: image.variables });
}
/** Docker takes anything but an array of strings for the shell form. */
function jsonFormOf(text) {
    if (!text.startsWith('['))
        return undefined;
    try {
        const list = JSON.parse(text);
        return list.every(word => typeof word === 'string') ? list : undefined;
    }
    catch (error) {
        if (error instanceof SyntaxError)
            return undefined;
        throw error;
    }
}


/***/ })

};
;