"use strict";
exports.id = 64;
exports.ids = [64];
exports.modules = {

/***/ 64:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EXTENSIONS: function() { return /* binding */ EXTENSIONS; },
/* harmony export */   NAMES: function() { return /* binding */ NAMES; }
/* harmony export */ });
// The types whose endings carry no meaning, in lower case. `npm run generate` derives them from GitHub's linguist
// (MIT licence) by scripts/known-types.ts. Import this only dynamically: a clean run has no need of it.
const EXTENSIONS = `
1in 1m 1x 3in 3m 3p 3pm 3qt 3x 4dform 4dm 4dproject 4gl 4th 6pl 6pm 8xp 8xp.txt _coffee _js _ls a51 abap ada
adb adml admx ado adoc adp ads agc agda ah1 ah2 ahk ahkl aidl aj ak al aleo alg als ampl angelscript anim ant
antlers.html antlers.php antlers.xml apacheconf apex apib apl app app.src applescript arc arr as asax asciidoc
ascx asd asddls ash ashx asl asm asmx asp aspx asset astro au3 aug auk aux avdl avs avsc avsi aw awk axaml axd
axi axi.erb axml axs axs.erb b bal baml bash bats bb bbappend bbclass bbcode bbx bdy be befunge bend bf bi bib
bibtex bicep bicepparam bison blade blade.php blp bmx bones boo boot bpl bqn bro brs bru bs bsl bst bsv
builder builds bzl c c++ c3 cabal caddyfile cairo cake capnp carbon cats cbl cbx cc ccp ccproj ccxml cdc cdf
cds cedar ceylon cfc cfg cfm cfml cgi cginc ch chem chpl chs circom cirru cj cjs cjsx ck cl cl2 clar click
clixml clj cljc cljs cljs.hl cljscm cljx clle clp clue clw cmake cmake.in cnf cob cobol cocci code-snippets
code-workspace coffee coffee.erb coffee.md com command compact conf config container containerfile cook coq cp
cpp cppm cproject cps cpy cql cr creole cs cs.pp csc cscfg csd csdef csh cshtml cson csproj css csx ct ctp cts
cu cuh curry cw cwl cxx cy cylc cyp cypher d d2 dae dart das dats dax db2 dcl ddl decls depproj desktop
desktop.in dfm dfy dhall di dita ditamap ditaval djs dll.config dlm dm dml do dockerfile dof doh dot
dotsettings dpr druby dsl dtx duby dwl dyalog dyl dylan e eb ebuild ec ecl eclass eclxml ecr ect edge edgeql
editorconfig edn eh ejs ejs.t el eld eliom eliomi elm elv em emacs emacs.desktop emberscript epj eq erb
erb.deface erl es es6 escript esdl ets ex exs eye f f03 f08 f77 f90 f95 factor fan fancypack fbs fcgi feature
filters fir fish flex flix flux fnc fnl forth fp fpp fppi fr frag frg frt fs fsh fshader fsi fsproj fst fsti
fsx fth ftl ftlh fun fut fx fxh fxml fy g4 gaml gap gawk gd gdb gdbinit gdnlib gdns gdshader gdshaderinc
gemspec geo geojson geom gf gi gitconfig gitignore gjs glade gleam glf glsl glslf glslv gltf glyphs gmi gms
gmx gn gni gno gnu gnuplot go god gohtml golo goose gotmpl gp gpx gql grace gradle gradle.kts graphql graphqls
groovy grt grxml gs gsc gsh gshader gsp gst gsx gtkrc gtpl gv gvy gyp gypi h h++ h.in ha hack haml haml.deface
handlebars har hats hb hbs hc hcl heex hexpat hh hhi hic hip hlean hlsl hlsli hocon hoon hpp hqf hql hrl hs
hs-boot hsc hta htm html html.eex html.hl html.tmpl hujson hurl hx hxsl hxx hy hzp i i3 i7x ice iced icl icls
idc idr ig ihlp ijm ijs ik il ily imba iml inc ini ink inl ino ins intr io iol ipf ipp ipynb isl ispc iss iuml
ivy ixx j j2 jac jade jai jake janet jav java javascript jbuilder jcl jelly jflex jinja jinja2 jison jisonlex
jl jq js js.erb jsb jscad jsfl jsh jslib jsm json json-tmlanguage json.example json5 jsonc jsonl jsonld
jsonnet jsp jspre jsproj jss jst jsx jte just k kak kdl kerml kid kit kk kml kojo krl ksh ksy kt ktm kts kv l
lagda langium las lasso lasso8 lasso9 latte launch lbx ld lds lean leex lektorproject leo less lex lfe lgt lhs
libsonnet lid lidr ligo linq liq liquid lisp litcoffee livecodescript livemd lkml ll lmi lobster lock logtalk
lol lookml lp lpr ls lsf lsl lslp lsp ltx lua luau lvclass lvlib lvproj ly m m2 m3 m4 ma mak make makefile
mako man mao maple markdown marko mask mat mata matah mathematica matlab mawk maxhelp maxpat maxproj mbt
mcfunction mch mcmeta mcr md mdoc mdown mdpolicy mdwn mdx me mediawiki mermaid meta meta4 metal metta mf mg
mill minid mint mir mirah mjml mjs mk mkd mkdn mkdown mkfile mkii mkiv mkvi ml ml4 mli mligo mlir mll mly mm
mmd mmk mms mo module.bazel mojo monkey monkey2 moo moon mount move mp mpl mps mq4 mq5 mqh mrc ms msd mspec
mss mt mtml mts mu mud muf mumps muse mustache mxml mxt mysql myt mzn n nanorc nas nasl nasm natvis nawk nb
nbp nc ndproj ne nearley ned neon network nf nginx nginxconf ni nim nim.cfg nimble nimrod nims ninja nit nix
njk njs nlogo no nomad nproj nqp nr nse nsh nsi nss nu numpy numpyw numsc nuspec nut ny ob2 odd ol omgrofl ooc
opa opal opencl opy orc org os osm overpassql owl ox oxh oxo oxygene oz p p4 p6 p6l p6m p8 pac pacscript pact
pan parrot pas pascal pasm pat pb pbi pbtxt pc pc.in pck pcss pd_lua pddl pde peggy pegjs pep per perl pgsql
ph php php3 php4 php5 phps phpt phtml pic pig pike pir pkb pkg pkgproj pks pl pl1 pl6 plantuml plb pli plist
plot pls plsql plt pluginspec plx pm6 pml pmod po pod pod6 podsl podspec pogo polar pony por postcss pot pov
pp pprx pq praat prawn prc prefab prefs prg pri prisma pro proj prolog properties props proto prw ps1 ps1xml
psc psc1 psd1 psgi psm1 pt pubxml pug puml purs pwn pxd pxi py py3 pyde pyi pyp pyt pyw pyx q qasm qbs qc
qhelp ql qll qmd qml qnt qs r r2 r3 rabl rake raku rakumod raml rascript razor rb rbbas rbfrm rbi rbmnu rbres
rbs rbtbar rbuild rbuistate rbw rbx rbxmx rbxs rchit rd rdf rdoc re reb rebol red reds reek rego rei religo
res resi resource rest rest.txt resx rex rexx rg rhai rhistory rhtml ring riot rkt rktd rktl rl rmd rmiss rnh
rno rnw robot roc rockspec roff ron ronn rpgle rpy rq rs rs.in rsc rsh rss rst rst.txt rsx ru ruby rviz s sage
sagews sail sarif sas sass sats sbatch sbt sc scad scala scaml scd sce scenic sci scm sco scpt scrbl scss
scxml sdc sed self service sexp sfd sfproj sh sh-session sh.in shader shen shproj sieve sig sj sjs sk sl slang
sld slim slint slnlaunch slnx sls slurm sma smali smithy smk sml smt smt2 snakefile snip snippet snippets
socket soy sp sparql spc spec spin sps sqf sql sqlrpgle srdf ss ssjs sss st stan sthlp story storyboard
sttheme sty styl sublime-build sublime-color-scheme sublime-commands sublime-completions sublime-keymap
sublime-macro sublime-menu sublime-mousemap sublime-project sublime-settings sublime-snippet sublime-syntax
sublime-theme sublime-workspace sublime_metrics sublime_session surql sv svelte svg svh sw swg swift swig
syntax sysml t tab tac tact tag talon tape target targets tcc tcl tcl.in tcsh td tea templ tesc tese tex texi
texinfo textile textproto tf tfstate tfstate.backup tftpl tfvars thor thrift thy timer tla tlv tm tmac
tmcommand tml tmlanguage tmpl tmpreferences tmsnippet tmtheme tmux tofu toit tolk toml toml.example tool
topojson tpb tpl tpp tps tres trg trigger ts tscn tsconfig.json tsrx tst tsx tu twig txi txl txt txtpb txx typ
ua uc udf udo ui unity uno upc uplc ur urdf url urs ux v vala vapi vark vb vbhtml vbproj vbs vcl vcxproj veo
verse vert veryl vh vhd vhdl vhf vhi vho vhost vhs vht vhw vim vim9 vimrc viw vmb volt vpy vrx vs vsh vshader
vsixmanifest vssettings vstemplate vtl vto vue vw vxml vy w wast wat watchr wdl webapp webidl webmanifest wesl
wgsl whiley wiki wikitext wisp wixproj wl wlk wls wlt wlua workbook workflow wren ws wsb wsdl wsf wsgi wxi wxl
wxs x10 x3d x68 xacro xaml xc xdc xht xhtml xi xib xlf xliff xm xmi xml xml.dist xmp xojo_code xojo_menu
xojo_report xojo_script xojo_toolbar xojo_window xpl xproc xproj xpy xq xql xqm xquery xqy xrl xs xsd xsh xsjs
xsjslib xsl xslt xsp-config xsp.metadata xspec xtend xul xzap y yacc yaml yaml-tmlanguage yaml.sed yap yar
yara yasnippet yml yml.mysql yrl yul yy yyp z3 zap zcml zeek zep zig zig.zon zil zimpl zmpl zpl zs zsh
zsh-theme
`;
const NAMES = `
.abbrev_defs .ackrc .agignore .aiexclude .aiignore .all-contributorsrc .arcconfig .astylerc .atomignore
.auto-changelog .autorc .babelignore .babelrc .bash_aliases .bash_functions .bash_history .bash_logout
.bash_profile .bashrc .browserslistrc .buckconfig .bzrignore .c8rc .ckignore .clang-format
.clang-format-ignore .clang-tidy .clangd .classpath .codespellrc .coffeelintignore .coveragerc .cproject
.cshrc .curlrc .cursorignore .cvsignore .devcontainer.json .dockerignore .easignore .editorconfig
.eleventyignore .elpaignore .emacs .emacs.desktop .envrc .ert-runner .eslint-ignore .eslintignore .eslintrc
.eslintrc.json .exrc .factor-boot-rc .factor-rc .flake8 .flaskenv .gclient .gemrc .git-blame-ignore-revs
.gitattributes .gitconfig .gitignore .gitmodules .gitreview .gn .gnus .gvimrc .htaccess .htmlhintrc .ignore
.imgbotconfig .inputrc .irbrc .jscsrc .jshintrc .jslintrc .justfile .kshrc .latexmkrc .login .luacheckrc
.markdownlintignore .nanorc .nodemonignore .npmignore .npmrc .nvimrc .nxignore .nycrc .oxlintrc.json
.perlcriticrc .perltidyrc .php .php_cs .php_cs.dist .prettierignore .profile .project .pryrc .pylintrc
.rapp.history .releaserc .rgignore .rhistory .rprofile .rspec .scalafix.conf .scalafmt.conf .secrets.baseline
.shellcheckrc .simplecov .spacemacs .stow-local-ignore .stylelintignore .swcrc .tern-config .tern-project
.tgitconfig .tm_properties .tmux.conf .vercelignore .vimrc .viper .vscodeignore .watchmanconfig .wgetrc
.xinitrc .xsession .yardopts .zlogin .zlogout .zprofile .zshenv .zshrc 9fs _curlrc _emacs _helpers.tpl
_redirects _vimrc abbrev_defs ack ackrc android.bp ant.xml apache2.conf api-extractor.json apkbuild app.config
appraisals bash_aliases bash_logout bash_profile bashrc berksfile brewfile browserslist bsdmakefile buck build
build.bazel build.xml buildfile buildozer.spec bun.lock cabal.config cabal.project caddyfile cakefile capfile
cargo.lock cargo.toml.orig cask citation citation.cff citations click.me cmakelists.txt codeowners
composer.lock config.worktree configure.ac containerfile contents.lr copying copying.regex copyright.regex
cpanfile cshrc dangerfile delete.me deliverfile deno.lock deps descrip.mmk descrip.mms dev-requirements.txt
devcontainer.json dockerfile dune dune-project dune-workspace earthfile eask emakefile eqnrc expr-dist
fakefile fastfile flake.lock fontlog gemfile gemfile.lock gitignore-global gitignore_global glide.lock
gnumakefile go.mod go.sum go.work go.work.sum gopkg.lock gradlew gtkrc gtkrc-2.0 guardfile gvimrc haproxy.cfg
httpd.conf inputrc install install.mysql installscript.qs jakefile jarfile jenkinsfile jsconfig.json justfile
kakrc kbuild kcl.mod kcl.mod.lock keep.me kshrc language-configuration.json latexmkrc ld.script lexer.x
license license.mysql login m3makefile m3overrides makefile makefile.am makefile.boot makefile.frag
makefile.in makefile.inc makefile.pc makefile.pl makefile.sco makefile.wat man mavenfile mcmod.info
meson.build meson_options.txt mise.local.lock mise.lock mix.lock mkfile mmn mmt mocha.opts module.bazel
module.bazel.lock modulefile moon.mod moon.pkg mvnw nanorc news nextflow.config nginx.conf nim.cfg notebook
nuget.config nukefile nvimrc owh package.mask package.resolved package.use.mask package.use.stable.mask
packages.config pdm.lock phakefile pipfile pipfile.lock pixi.lock pkg.generated.mbti pkgbuild podfile
poetry.lock pom.xml procfile profile project.ede project.godot puppetfile pylintrc rakefile read.me readme.1st
readme.me readme.mysql readme.nss readme.pc rebar.config rebar.config.lock rebar.lock requirements-dev.txt
requirements.lock.txt requirements.txt rexfile riemann.config robots.txt root sconscript sconstruct
settings.stylecop singularity slakefile snakefile snapfile ssh-config ssh_config sshconfig sshconfig.snip
sshd-config sshd_config starfield steepfile suite.rc test.me thorfile tiltfile tmux.conf
toolchain_installscript.qs torrc troffrc troffrc-end tsconfig.json tslint.json use.mask use.stable.mask
uv.lock vagrantfile vimrc vlcrc web.config web.debug.config web.release.config workspace workspace.bazel
workspace.bzlmod wscript xinitrc xmake.lua xsession yarn.lock zlogin zlogout zprofile zshenv zshrc
`;


/***/ })

};
;