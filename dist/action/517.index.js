"use strict";
exports.id = 517;
exports.ids = [517];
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
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _commands__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(525);
/* harmony import */ var _image__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5042);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(566);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1159);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2073);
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
        const isUnix = (base?.isUnix ?? !(0,_image__WEBPACK_IMPORTED_MODULE_5__/* .mayBeWindows */ .i)(from, caller.text)) &&
            file.getEscapeCharacter() === '\\' &&
            flags.every(flag => /^--platform="?linux\b/.test(flag));
        // A variable may name any earlier stage.
        for (const stage of /^[^:@/]*\$[^/]*$/.test(from) ? stages : base ? [base] : [])
            stage.isBase = true;
        const inherited = base ?? { folder: _places__WEBPACK_IMPORTED_MODULE_7__/* .BASE_FOLDER */ .V8, isBare: WITHOUT_ENTRYPOINT.test(from) };
        stages.push({ ...inherited, image: new _image__WEBPACK_IMPORTED_MODULE_5__/* .Image */ ._(caller, base?.image), isUnix, isBase: false });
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
        (0,_commands__WEBPACK_IMPORTED_MODULE_4__/* .noteText */ .gA)(image, raw);
    if (keyword === 'WORKDIR')
        stage.folder = (0,_places__WEBPACK_IMPORTED_MODULE_7__/* .resolve */ .hd)(stage.folder, filled(text, image));
    else if (keyword === 'COPY' || keyword === 'ADD')
        copy(stage, text, flags);
    else if (keyword === 'SHELL')
        stage.isUnix &&= _commands__WEBPACK_IMPORTED_MODULE_4__/* .SHELLS */ .OF.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(jsonOf(text)?.[0] ?? ''));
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
        const known = variables.get(bare ?? braced) ?? _places__WEBPACK_IMPORTED_MODULE_7__/* .UNKNOWN */ .HV;
        (0,_limits__WEBPACK_IMPORTED_MODULE_6__/* .spend */ .Rf)(known.length);
        return known;
    });
    return value.length > _limits__WEBPACK_IMPORTED_MODULE_6__/* .CALLER_LIMITS */ .tH.pathLength || value.includes('$') ? _places__WEBPACK_IMPORTED_MODULE_7__/* .UNKNOWN */ .HV : value;
}
function copy({ image, folder }, text, flags) {
    const sources = (jsonOf(text) ?? text.split('\n')[0].split(/\s+/)).map(word => filled(word, image));
    const last = sources.pop() ?? '';
    const isInto = sources.length > 1 || /(^|\/)\.?$/.test(last);
    const hasKnownFlags = flags.every(flag => /^--(chown|chmod|link)\b/.test(flag));
    const setsMode = flags.some(flag => flag.startsWith('--chmod'));
    for (const word of sources) {
        const isTracked = hasKnownFlags && (0,_places__WEBPACK_IMPORTED_MODULE_7__/* .isLiteral */ .c$)(word) && !/^<<|^git@|:\/\/|\.(tar|t[gbx]z)\b/.test(word);
        const source = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('/', word.replace(/\[[^[\]]*\]|[*?]/g, _places__WEBPACK_IMPORTED_MODULE_7__/* .UNKNOWN */ .HV)).replace(/^\/|\/$/g, '');
        // From elsewhere, a name with such an extension is one file, and not a folder that could hold anything.
        const isOneFile = !isTracked && isInto && /\w\.(jar|war|json|sh|py|js|txt|conf|ya?ml)$/.test(word);
        const destination = (0,_places__WEBPACK_IMPORTED_MODULE_7__/* .resolve */ .hd)(folder, isOneFile ? `${last}/${(0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(source)}` : last);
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
    else if (first && ((0,_commands__WEBPACK_IMPORTED_MODULE_4__/* .unwrapped */ .DE)(first).length === 0 || first.at(-1) === '-c'))
        run(stage, command, [...first, ...(jsonOf(command.text) ?? ['sh', '-c', command.text])]);
}
function run(stage, snippet, json = jsonOf(snippet.text), needsShebang = true) {
    const shell = new _shell__WEBPACK_IMPORTED_MODULE_8__/* .Shell */ .$(stage.image, stage.folder, stage.isUnix, stage.image.variables);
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


/***/ })

};
;