"use strict";exports.id=256,exports.ids=[256,192],exports.modules={8247:(function(T,A,_){_.d(A,{t:function(){return O}});var t=_(7291),M=_(3734);function O(v,D,h,$,w=M.ut){const g=h.filter(u=>D.isMissing(u));return h.
filter(u=>!g.includes(u)).flatMap(u=>{const r=v.isMissing(u)?g.find(i=>i.toLowerCase()===u.toLowerCase())??g[0]??u:u,[a,c]=[v.source(r),D.source(u)],d=[a.hasCrlf&&!c.hasCrlf&&"line endings: CRLF \u2192 LF",
!v.isExecutable(r)&&D.isExecutable(u)&&"mode: 644 \u2192 755"],s=(0,t.YB)(r,u,P(a,w),P(c,w),"","",{context:2}).hunks.flatMap(i=>[$.cyan(`@@ -${i.oldStart},${i.oldLines} +${i.newStart},${i.newLines} @@`),
...i.lines.map(e=>(e.startsWith("+")?$.green:e.startsWith("-")?$.red:String)((0,M.d)(e)))]);return[...[`--- a/${r}`,`+++ b/${u}`].map(i=>$.bold((0,M.d)(i))),...d.filter(i=>i!==!1),...s]})}function P({
text:v,hasBom:D},h){return`${D?"\uFEFF":""}${h(v)}`}}),240:(function(T,A,_){_.d(A,{n:function(){return D},r:function(){return v},t:function(){return M}});var t=_(3734);function M(h,$){const w=new Map;
for(const[g,u]of(0,t.on)($,r=>r.path)){const r=s=>u.some(i=>i.kind===s),a=u.find(s=>s.kind==="rename")?.to??g,c=r("make-executable")?"executable":h.tree.mode(g)??"file";if(a!==g&&w.set(g,null),!r("rep\
lace")&&!r("remove-bom")&&!r("use-lf")){w.set(a,{mode:c,read:s=>h.tree.read(g,s)});continue}let d=O(h.source(g),u.filter(s=>s.kind==="replace"));r("remove-bom")&&(d=d.replace(/^\ufeff/,"")),r("use-lf")&&
(d=d.replaceAll(`\r
`,`
`)),w.set(a,(0,t.C)(d,c))}return w}function O(h,$){const w=[h.hasBom?1:0,...[...h.saved.matchAll(/\n/g)].map(({index:c})=>c+1)],g=({line:c,column:d})=>(w[c-1]??h.saved.length)+d-1,u=h.hasCrlf?`\r
`:`
`;let r="",a=0;for(const c of $.toSorted((d,s)=>P(d.start,s.start)))r+=h.saved.slice(a,g(c.start))+c.text.replaceAll(`
`,u),a=g(c.end);return r+h.saved.slice(a)}function P(h,$){return h.line-$.line||h.column-$.column}function v(h,$){return h.path!==$.path?!1:h.kind!=="replace"||$.kind!=="replace"?h.kind===$.kind:P(h.start,
$.end)<=0&&P($.start,h.end)<=0}function D(h,$){return $.kind==="rename"?h.isMissing($.to):$.kind==="make-executable"||h.source($.path).fault===void 0}}),3952:(function(T,A,_){_.d(A,{n:function(){return P},
r:function(){return M},t:function(){return O}});var t=_(3734);function M(v){return Math.round(v*10)/10}function O(v){return Math.round(10*(0,t.dn)(v)/v.length)/10}function P(v){return v.reduce((D,h)=>h.
score<D.score?h:D)}}),6234:(function(T,A,_){_.d(A,{i:function(){return h},n:function(){return D},r:function(){return w},t:function(){return g}});var t=_(3734),M=_(240);const O=10;function P(u,r){return r.
filter(a=>a.kind==="rename").find(a=>a.path===u)?.to??u}function v(u,r,a){const c=u.subjectAt(r);return c&&(0,t.et)(c,a).findings}function D(u,r,a){return h([u],r,a).has(u)}function h(u,r,a){const{files:c}=r,
d=(0,t.ln)(n=>(0,t.et)(n,a).findings);function s(n,o){const{edits:f,safe:m}=n.fix,l=r.subjectAt(n.subject),b=o.subjectAt(P(n.subject,f));if(!l||!b||b.parsed.error&&!l.parsed.error)return!1;const[E,x]=[
d(l),d(b)],p=k=>k.filter(C=>(0,t.nt)(C)===(0,t.nt)(n)).length,y=k=>k.filter(({severity:C})=>C==="error").length,j=m&&n.severity!=="error"&&y(x)>y(E);return p(x)<p(E)&&!j}function i(n){const o=n.flatMap(
({fix:m})=>m.edits),f=r.withTree((0,t.w)(c.tree,(0,M.t)(c,o)));return n.filter(m=>s(m,f)||n.length>1&&i([m]).length>0)}const e=u.filter(({fix:n})=>n.edits.every(o=>(0,M.n)(c,o)));return new Set($(e).flatMap(
i))}function $(u){const r=new Map;return[...(0,t.on)(u,({subject:a,fix:c})=>{const d=[a,...c.edits.map(({path:i})=>i)],s=Math.max(...d.map(i=>r.get(i)??0));for(const i of d)r.set(i,s+1);return s}).values()]}
function w(u,r,a,c){const d=new Map,s=new Map(r.map(o=>[o,o])),i=[];let e=u,n=r;for(let o=0;o<O&&n.length>0;o++){const f=[],m=[],l=new Set,b=n.flatMap(x=>v(e,x,a)??[]).filter(g).filter(c),E=h(b,e,a);for(const x of b.
filter(p=>E.has(p)))l.add(x.subject),!x.fix.edits.some(p=>m.some(y=>(0,M.r)(p,y)))&&(f.push(x),m.push(...x.fix.edits));for(const[x,p]of(0,M.t)(e.files,m))d.set(x,p);for(const[x,p]of s)s.set(x,P(p,m));
i.push(...f),m.length>0&&(e=u.withTree((0,t.w)(u.files.tree,new Map(d)))),n=[...l].map(x=>P(x,m))}return{repository:e,changes:d,applied:i,paths:s}}function g(u){return u.fix!==void 0}}),2256:(function(T,A,_){
_.r(A),_.d(A,{command:function(){return v}});var t=_(3734),M=_(6234),O=_(8247),P=_(192);const v=(0,t.T)({operands:"[paths\u2026]",flags:{"dry-run":{help:"Print a diff, and write nothing"},unsafe:{help:"\
Also make the fixes that guess, or that change meaning"},config:t.a.config,hosts:t.a.hosts},async run(w,g,u){const r=await(0,t.c)(w,g),{repository:a,setup:c}=r,d=(0,t.A)(r).map(({path:f})=>f);if(d.length===
0)throw(0,t.E)(a);const s=(0,M.r)(a,d,c,({fix:f})=>f.safe||g.unsafe===!0),{applied:i,changes:e}=s,n=g["dry-run"]===!0,o=[n?(0,O.t)(a.files,s.repository.files,[...e.keys()],u.colors):[],i.map(({path:f,
line:m,fix:l})=>(0,t.d)(`${f}:${m}: ${l.title}`)),h(r,s,u.colors),[i.length===0?"Nothing to fix.":`${n?"Would make":"Made"} ${(0,t.hn)(i.length,"fix","fixes")}.`,...$(r,s)]];return n||D(r,s),u.write((0,t.
f)(o)),0}});function D({workspace:{tree:w,git:g}},{changes:u}){(0,t.mn)(w.root,u);const r=[...u].filter(([a,c])=>c?.mode==="executable"&&w.mode(a)==="file");r.length>0&&g?.line("config","--bool","core\
.fileMode")==="false"&&g.bytes(["update-index","--chmod=+x","--",...r.map(([a])=>a)])}function h({repository:w,setup:g},u,r){const a=(0,t.fn)(u.applied.map(({subject:c})=>c)).flatMap(c=>{const[d,s]=[w.
subjectAt(c),u.repository.subjectAt(u.paths.get(c)??c)];if(!d||!s)return[];const[i,e]=[d,s].map(n=>(0,P.t)((0,t.et)(n,g).result,r));return[[` ${i} \u2192 ${e}`,(0,t.d)(s.path)]]});return(0,t.u)(a)}function $({
setup:w},{repository:g,paths:u}){const r=[...u.values()].flatMap(s=>{const i=g.subjectAt(s);return i?(0,t.et)(i,w).findings:[]}),a=r.filter(M.t).filter(({fix:s})=>!s.safe),c=(0,M.i)(a,g,w),d=r.filter(
s=>s.severity!=="info"&&!c.has(s));return[...c.size>0?[`--unsafe would make ${(0,t.hn)(c.size,"more fix","more fixes")}; review those with --dry-run.`]:[],...d.length>0?[`${(0,t.hn)(d.length,"finding \
needs","findings need")} a person; "skill-audit check" shows them.`]:[]]}}),3507:(function(T,A,_){_.d(A,{a:function(){return v},i:function(){return $},n:function(){return h},r:function(){return D},t:function(){
return P}});var t=_(5852),M=_(3734),O=_(2765);const P="* rests on a proxy of ours where the rubric asks for a model's judgement.";function v({subjects:r}){return M.Jt.filter(a=>r.some(({rubrics:c})=>c?.[a]))}
function D({subjects:r}){return r.some(({rubrics:a={}})=>Object.values(a).some(({proxy:c,dimensions:d})=>c??d.some(s=>s.proxy)))}function h({base:r,rubrics:a},c){const[d,s]=[r?.rubrics?.[c],a?.[c]];return`${d&&
(0,O.s)(d)!==(0,O.s)(s)?`${(0,O.s)(d)} \u2192 `:""}${(0,O.s)(s)}${u(s)}`}function $(r){return M.Jt.flatMap(a=>{const c=r.rubrics?.[a];if(!c)return[];const d=new Map(r.base?.rubrics?.[a]?.criteria.map(
i=>[i.id,i])),s=c.criteria.flatMap(i=>{const e=d.get(i.id);if(!(0,t.t)(i)&&!(e&&(0,t.t)(e)))return[];const n=e&&(0,t.t)(e)!==(0,t.t)(i)?"now ":"",{reason:o,help:f}=i;return{id:i.id+u(i),mark:n+g(i),reason:o,
help:f}});return{id:a,outcome:h(r,a),summary:w(c),rows:s}})}function w({terms:r,dimensions:a}){const c=a.filter(({max:d})=>d>0);return[Object.entries(r).map(([d,s])=>`${d.replaceAll("_"," ")}: ${s}`).
join("; "),c.map(d=>`${d.name}${u(d)} ${d.score}/${d.max}`).join(", ")].filter(Boolean)}function g({result:r,score:a,max:c,label:d}){const s=[d,a===void 0?"":c?`${a}/${c}`:a<0?`\u2212${-a}`:""].filter(
Boolean).join(", ");return s?`${r} (${s})`:r}function u(r){return r?.proxy?"*":""}}),5852:(function(T,A,_){_.d(A,{t:function(){return t}});function t({result:M}){return M==="fail"||M==="partial"}}),2765:(function(T,A,_){
_.d(A,{a:function(){return w},c:function(){return P},i:function(){return D},l:function(){return g},n:function(){return O},o:function(){return $},r:function(){return u},s:function(){return d},t:function(){
return c},u:function(){return h}});var t=_(3734),M=_(3952);function O(s,i){return s.filter(e=>e.severity===i).length}function P(s,i=t.Yt){const e=i.map(n=>[O(s,n),n==="info"?"note":n]);return(0,t.vn)(
e.filter(([n])=>n>0).map(([n,o])=>(0,t.hn)(n,o)))}const v=(0,t.ln)(s=>(0,t.on)(s.findings,({subject:i})=>i));function D(s,{path:i}){return v(s).get(i)??[]}function h(s){const i=({severity:e,status:n})=>t.
Yt.indexOf(e)*2+(n==="existing"?1:0);return s.toSorted((e,n)=>i(e)-i(n)||n.points-e.points)}function $(s){return s.toSorted((i,e)=>Number(i.passed)-Number(e.passed)||i.score-e.score||(0,t.an)(i.path,e.
path))}function w(s){return[...(0,t.on)($(s),({plugin:i,path:e})=>i?`${i.root}/`:e).values()].map(i=>{const e=(0,M.n)(i);return{plugin:e.plugin,lowest:e,subjects:i}})}function g(s){const{subjects:i,failures:e,
minGrade:n,repositories:o}=s,f=o?"the repository's minimum grade":`the minimum grade (${n})`,m=p=>new Set(e.filter(y=>y.kind===p).map(({subject:y})=>y)).size,l=p=>i.length===1?"the subject":`${(0,t._n)(
p)} of ${(0,t.hn)(i.length,"subject")}`,b=(p,y,j)=>`${l(p)} ${p===1?y:j}`,E=[m("incomplete")>0&&"the audit is incomplete",m("config")>0&&"the change breaks the config",m("grade")>0&&`${b(m("grade"),"i\
s","are")} below ${f}`,m("rubric")>0&&`${b(m("rubric"),"falls","fall")} short of a rubric's gate`,m("capability")>0&&`${b(m("capability"),"gains","gain")} a capability that the config forbids`].filter(
p=>p!==!1),x=E.length>0?(0,t.vn)(E):r(s);return`${x.charAt(0).toUpperCase()}${x.slice(1)}.`}function u({subjects:s,minGrade:i}){return s.filter(({passed:e,grade:n,base:o})=>e&&n>i&&(o?.grade??"A")>i).
length}function r(s){const{subjects:i,minGrade:e,grade:n,scope:o,removed:f,repositories:m}=s;if(n===null&&f.length>0)return`the change only removes ${(0,t.hn)(f.length,"subject")}`;if(n===null)return o===
"changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const l=`${(0,t.hn)(i.length,"subject")} audited; the ${i.length===1?"":"lowest "}grade is ${n}`;return m?`${l}, a\
nd each repository passes its own gate`:e==="F"?`${l}, and no minimum is set`:u(s)>0?`${l}, and whatever is below ${e} was so before`:`${l} (minimum ${e})`}function a({subjects:s,removed:i}){const e=n=>(0,t.
dn)(s.map(({tokens:o,base:f})=>(o?.[n]??0)-(f?.tokens?.[n]??0)))-(0,t.dn)(i.map(({tokens:o})=>o?.[n]??0));return{always:e("always"),onUse:e("onUse")}}function c(s){const{always:i,onUse:e}=a(s),n=o=>`${o<
0?"\u2212":"+"}${(0,t._n)(Math.abs(o))}`;return[i!==0&&`${n(i)} always loaded`,e!==0&&`${n(e)} on use`].filter(Boolean).join(", ")}function d(s){return s?s.label?`${s.label} (${s.score}/${s.max})`:`${s.
score}/${s.max}`:"\u2013"}}),192:(function(T,A,_){_.r(A),_.d(A,{n:function(){return $},t:function(){return r}});var t=_(3734),M=_(3507),O=_(2765);const P=9;function v(e,n,o){return h(e,o)?e.subjects.flatMap(
f=>(0,M.i)(f).map(({id:m,outcome:l,summary:b,rows:E})=>[`${n.bold(m)}: ${(0,t.d)(f.path)} gets ${n.bold((0,t.d)(l))}`,...b.map(x=>n.dim(`  ${(0,t.d)(x)}`)),...(0,t.u)(E.map(({id:x,mark:p,reason:y})=>[
`  ${(0,t.d)(x)}`,n.yellow((0,t.d)(p)),(0,t.d)(y)]))])):[]}function D(e,n,o){return[...(0,M.r)(e)?[M.t]:[],...h(e,o)?[]:["--verbose lists the criteria that each subject misses."]].map(f=>n.dim(f))}function h({
subjects:e},n=!1){return n||e.flatMap(({rubrics:o={}})=>Object.keys(o)).length<=P}var $=(0,t.Cn)({renderText:()=>g});const w=20;function g(e,n){const{colors:o,verbose:f=e.subjects.length<=w}=n,m=[...e.
findings.filter(({severity:l})=>f||l!=="info").map(l=>u(l,o)),e.fixed.map(({path:l,message:b})=>`${o.green("fixed")} ${(0,t.d)(l)}: ${(0,t.d)(b)}`),...v(e,o,n.verbose),a(e,o,f),D(e,o,n.verbose),e.subjects.
flatMap(d),s(e,o),f?e.skipped.map(({path:l,reason:b})=>o.dim(`Skipped ${(0,t.d)(l)}: ${(0,t.d)(b)}`)):[],i(e,o,f)];return(0,t.f)(m)}function u(e,n){const{severity:o,rule:f,path:m,line:l,column:b,excerpt:E,
status:x,points:p,fix:y}=e,j={error:n.red,warning:n.yellow,info:n.cyan}[o],k=" ".repeat(String(l).length+1),C=[x,p>0&&`\u2212${(0,t.hn)(p,"point")}`,y&&(y.safe?"fixable":"fixable with --unsafe")].filter(
Boolean),L=E&&{text:(0,t.d)(E.text),indent:(0,t.h)((0,t.d)(E.text.slice(0,E.start))),length:Math.max(1,(0,t.h)((0,t.d)(E.text.slice(E.start,E.end))))};return[`${j(n.bold(`${o}[${f}]`))}: ${(0,t.d)(e.message)}`,
`${k}${n.dim("-->")} ${(0,t.d)(m)}:${l}:${b}${C.length>0?n.dim(`  (${C.join(", ")})`):""}`,...L?[`${n.dim(` ${l} |`)} ${L.text}`,`${k} ${n.dim("|")} ${" ".repeat(L.indent)}${j("^".repeat(L.length))}`]:
[],`${k} ${n.dim("=")} ${n.bold("help")}: ${(0,t.d)(e.help)}`]}function r({grade:e,score:n},o){return(n>=80?o.green:n>=70?o.yellow:o.red)(`${o.bold(e)} ${String(n).padStart(3)}`)}function a(e,n,o){const f=(0,M.
a)(e),m=({passed:p,score:y,base:j,rubrics:k={}})=>o||!p||Object.keys(k).length>0||j!==void 0&&j?.score!==y,l=p=>p?`${p.grade} ${String(p.score).padStart(3)} \u2192 `:p===null?"  new \u2192 ":"",b=(0,O.
a)(e.subjects).flatMap(({plugin:p,lowest:y,subjects:j})=>{const k=p!==void 0&&j.length>1,C=j.filter(m).map(L=>[n.dim(l(L.base))+r(L,n),`${k?"  ":""}${L.kind==="plugin"?"manifest":L.kind}`,(0,t.d)(L.path),
...f.map(B=>(0,t.d)((0,M.n)(L,B))),n.dim(c(e,L))]);return k&&C.length>0?[[r(y,n),"plugin",n.bold((0,t.d)(p.name))],...C]:C}),E=e.removed.map(p=>[n.dim(`${l(p)} gone`),p.kind,(0,t.d)(p.path)]),x=f.length>
0?[["","","",...f.map(p=>n.bold(p))]]:[];return(0,t.u)([...x,...b,...E],[0]).map(p=>` ${p}`)}function c(e,n){const{safety:o,affected:f,loads:m}=n,l=m?.filter(b=>b.loads).map(({host:b})=>b);return[(0,O.
c)((0,O.i)(e,n)),o!=="allow"&&`safety: ${o}`,f&&"not edited",l&&`loads on ${l.join(", ")||"no host"}`].filter(Boolean).join("; ")}function d({path:e,loads:n=[]}){return n.filter(o=>!o.loads).map(({host:o,
reason:f=""})=>`Does not load on ${o}: ${(0,t.d)(e)}. ${(0,t.d)(f)}`)}function s(e,n){const o=e.capabilities.map(({change:m,kind:l,value:b,subject:E})=>[m==="added"?n.yellow(` + ${l}`):n.dim(` \u2212 ${l}`),
(0,t.d)((0,t.bn)(b,100)),n.dim((0,t.d)(E))]),f=e.comparedWith&&(0,O.t)(e);return[...o.length>0?[n.bold("Capabilities"),...(0,t.u)(o)]:[],...f?[`Context cost, in estimated tokens: ${f}.`]:[],...e.routingRegressions.
map(({prompt:m,from:l,to:b})=>(0,t.d)(`Routing regression: "${m}" reached ${l}, and now reaches ${b??"no skill"}.`)),...e.addedSilencers.flatMap(({path:m,line:l,rule:b,reason:E,configEntry:x})=>[(0,t.
d)(`New silencer for ${b} at ${m}:${l}: ${E}`),...x?["It does not apply until merged. A maintainer can merge this into the config first:",...x.split(`
`).map(t.d)]:[]])]}function i(e,n,o){const{findings:f,silenced:m,skipped:l,passed:b}=e,E=f.filter(({fix:j})=>j?.safe).length,x=[(0,O.c)(f),m.length>0&&`${(0,t._n)(m.length)} silenced`,l.length>0&&`${(0,t.
hn)(l.length,"path")} skipped`].filter(Boolean),p=!o&&(0,O.n)(f,"info")+l.length>0,y=[E>0&&`"skill-audit fix" mends ${(0,t.hn)(E,"finding")}.`,p&&"--verbose shows notes and skipped paths.",f.length>0&&
`"skill-audit rules ID" explains a rule; so does ${(0,t.$)("ID")}`].filter(j=>j!==!1);return[...e.notices.map(j=>`Note: ${(0,t.d)(j)}`),...e.failures.filter(({kind:j})=>j!=="grade").map(({message:j})=>n.
red((0,t.d)(j))),...y.map(j=>n.dim(j)),`${b?n.green(n.bold("Passed.")):n.red(n.bold("Failed."))} ${(0,O.l)(e)}${x.length>0?` ${x.join("; ")}.`:""}`]}})};
