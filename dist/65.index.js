"use strict";exports.id=65,exports.ids=[65,402],exports.modules={6065:(function(w,y,a){a.r(y),a.d(y,{command:function(){return g}});var v=a(5478),D=a(7522),P=a(575),r=a(7977),L=a(5419),U=a(227),j=a(5115),E=a(6402),
_=a(5047),b=a(3155),x=a(2684);const g=(0,b.N)({operands:"[paths\u2026]",flags:{"dry-run":{help:"Print a diff, and write nothing"},unsafe:{help:"Also make the fixes that guess, or that change meaning"},
config:x.gd.config,hosts:x.gd.hosts},async run(m,f,s){const n=await(0,x.b7)(m,f),{repository:t,setup:e}=n,o=(0,_.DQ)(n).map(({path:M})=>M);if(o.length===0)throw(0,_.qZ)(t);const c=(0,r.Tp)(t,o,e,({fix:M})=>M.
safe||f.unsafe===!0),{applied:u,changes:d}=c,p=f["dry-run"]===!0,A=[p?(0,U.P)(t.files,c.repository.files,[...d.keys()],s.colors):[],u.map(({path:M,line:O,fix:$})=>(0,j.Qf)(`${M}:${O}: ${$.title}`)),l(
n,c,s.colors),[u.length===0?"Nothing to fix.":`${p?"Would make":"Made"} ${(0,D.U9)(u.length,"fix","fixes")}.`,...i(n,c)]];return p||h(n,c),s.write((0,j.ml)(A)),0}});function h({workspace:{tree:m,git:f}},{
changes:s}){(0,L.O)(m.root,s);const n=[...s].filter(([t,e])=>e?.mode==="executable"&&m.mode(t)==="file");n.length>0&&f?.line("config","--bool","core.fileMode")==="false"&&f.bytes(["update-index","--ch\
mod=+x","--",...n.map(([t])=>t)])}function l({repository:m,setup:f},s,n){const t=(0,v.Am)(s.applied.map(({subject:e})=>e)).flatMap(e=>{const[o,c]=[m.subjectAt(e),s.repository.subjectAt(s.paths.get(e)??
e)];if(!o||!c)return[];const[u,d]=[o,c].map(p=>(0,E.gradeText)((0,P.no)(p,f).result,n));return[[` ${u} \u2192 ${d}`,(0,j.Qf)(c.path)]]});return(0,j.YB)(t)}function i({setup:m},{repository:f,paths:s}){
const n=[...s.values()].flatMap(c=>{const u=f.subjectAt(c);return u?(0,P.no)(u,m).findings:[]}),t=n.filter(r.G4).filter(({fix:c})=>!c.safe),e=(0,r.BU)(t,f,m),o=n.filter(c=>c.severity!=="info"&&!e.has(
c));return[...e.size>0?[`--unsafe would make ${(0,D.U9)(e.size,"more fix","more fixes")}; review those with --dry-run.`]:[],...o.length>0?[`${(0,D.U9)(o.length,"finding needs","findings need")} a pers\
on; "skill-audit check" shows them.`]:[]]}}),3262:(function(w,y,a){a.d(y,{_:function(){return v}});function v({result:D}){return D==="fail"||D==="partial"}}),1839:(function(w,y,a){a.d(y,{P8:function(){
return j},ct:function(){return P},pS:function(){return U}});var v=a(5478),D=a(5563);function P(E,_){const b=new Map;for(const[x,g]of(0,v.$z)(_,h=>h.path)){const h=s=>g.some(n=>n.kind===s),l=g.find(s=>s.
kind==="rename")?.to??x,i=h("make-executable")?"executable":E.tree.mode(x)??"file";if(l!==x&&b.set(x,null),!h("replace")&&!h("remove-bom")&&!h("use-lf")){b.set(l,{mode:i,read:s=>E.tree.read(x,s)});continue}
const m=E.source(x);let f=r(m,g.filter(s=>s.kind==="replace"));h("remove-bom")&&(f=f.replace(/^\ufeff/,"")),h("use-lf")&&(f=f.replaceAll(`\r
`,`
`)),b.set(l,(0,D.W7)(f,i))}return b}function r(E,_){const b=[E.hasBom?1:0,...[...E.saved.matchAll(/\n/g)].map(({index:i})=>i+1)],x=({line:i,column:m})=>(b[i-1]??E.saved.length)+m-1,g=E.hasCrlf?`\r
`:`
`;let h="",l=0;for(const i of _.toSorted((m,f)=>L(m.start,f.start)))h+=E.saved.slice(l,x(i.start))+i.text.replaceAll(`
`,g),l=x(i.end);return h+E.saved.slice(l)}function L(E,_){return E.line-_.line||E.column-_.column}function U(E,_){return E.path!==_.path?!1:E.kind!=="replace"||_.kind!=="replace"?E.kind===_.kind:L(E.start,
_.end)<=0&&L(_.start,E.end)<=0}function j(E,_){return _.kind==="rename"?E.isMissing(_.to):_.kind==="make-executable"||E.source(_.path).fault===void 0}}),7977:(function(w,y,a){a.d(y,{BU:function(){return b},
G4:function(){return h},Tp:function(){return g},gH:function(){return _}});var v=a(5478),D=a(5563),P=a(575),r=a(1839),L=a(7106);const U=10;function j(l,i){return i.filter(m=>m.kind==="rename").find(m=>m.
path===l)?.to??l}function E(l,i,m){const f=l.subjectAt(i);return f&&(0,P.no)(f,m).findings}function _(l,i,m){return b([l],i,m).has(l)}function b(l,i,m){const{files:f}=i,s=(0,v.x)(o=>(0,P.no)(o,m).findings);
function n(o,c){const{edits:u,safe:d}=o.fix,p=i.subjectAt(o.subject),A=c.subjectAt(j(o.subject,u));if(!p||!A||A.parsed.error&&!p.parsed.error)return!1;const[M,O]=[s(p),s(A)],$=B=>B.filter(R=>(0,L.c)(R)===
(0,L.c)(o)).length,T=B=>B.filter(({severity:R})=>R==="error").length,C=d&&o.severity!=="error"&&T(O)>T(M);return $(O)<$(M)&&!C}function t(o){const c=o.flatMap(({fix:d})=>d.edits),u=i.withTree((0,D.Lw)(
f.tree,(0,r.ct)(f,c)));return o.filter(d=>n(d,u)||o.length>1&&t([d]).length>0)}const e=l.filter(({fix:o})=>o.edits.every(c=>(0,r.P8)(f,c)));return new Set(x(e).flatMap(t))}function x(l){const i=new Map;
return[...(0,v.$z)(l,({subject:f,fix:s})=>{const n=[f,...s.edits.map(({path:e})=>e)],t=Math.max(...n.map(e=>i.get(e)??0));for(const e of n)i.set(e,t+1);return t}).values()]}function g(l,i,m,f){const s=new Map,
n=new Map(i.map(c=>[c,c])),t=[];let e=l,o=i;for(let c=0;c<U&&o.length>0;c++){const u=[],d=[],p=new Set,A=o.flatMap(O=>E(e,O,m)??[]).filter(h).filter(f),M=b(A,e,m);for(const O of A.filter($=>M.has($)))
p.add(O.subject),!O.fix.edits.some($=>d.some(T=>(0,r.pS)($,T)))&&(u.push(O),d.push(...O.fix.edits));for(const[O,$]of(0,r.ct)(e.files,d))s.set(O,$);for(const[O,$]of n)n.set(O,j($,d));t.push(...u),d.length>
0&&(e=l.withTree((0,D.Lw)(l.files.tree,new Map(s)))),o=[...p].map(O=>j(O,d))}return{repository:e,changes:s,applied:t,paths:n}}function h(l){return l.fix!==void 0}}),227:(function(w,y,a){a.d(y,{P:function(){
return r}});var v=a(7291),D=a(9322),P=a(5115);function r(U,j,E,_,b=D.QU){const x=E.filter(g=>j.isMissing(g));return E.filter(g=>!x.includes(g)).flatMap(g=>{const h=U.isMissing(g)?x.find(n=>n.toLowerCase()===
g.toLowerCase())??x[0]??g:g,[l,i]=[U.source(h),j.source(g)],m=[l.hasCrlf&&!i.hasCrlf&&"line endings: CRLF \u2192 LF",!U.isExecutable(h)&&j.isExecutable(g)&&"mode: 644 \u2192 755"],f=(0,v.YB)(h,g,L(l,b),
L(i,b),"","",{context:2}).hunks.flatMap(n=>[_.cyan(`@@ -${n.oldStart},${n.oldLines} +${n.newStart},${n.newLines} @@`),...n.lines.map(t=>(t.startsWith("+")?_.green:t.startsWith("-")?_.red:String)((0,P.
Qf)(t)))]);return[...[`--- a/${h}`,`+++ b/${g}`].map(n=>_.bold((0,P.Qf)(n))),...m.filter(n=>n!==!1),...f]})}function L({text:U,hasBom:j},E){return`${j?"\uFEFF":""}${E(U)}`}}),3831:(function(w,y,a){a.d(
y,{G8:function(){return P},TP:function(){return D},iR:function(){return r}});var v=a(5478);function D(L){return Math.round(L*10)/10}function P(L){return Math.round(10*(0,v.cz)(L)/L.length)/10}function r(L){
return L.reduce((U,j)=>j.score<U.score?j:U)}}),2354:(function(w,y,a){a.d(y,{EL:function(){return j},Mo:function(){return L},WC:function(){return r},oe:function(){return E},p7:function(){return U}});var v=a(
3262),D=a(7063),P=a(6900);const r="* rests on a proxy of ours where the rubric asks for a model's judgement.";function L({subjects:g}){return D.DR.filter(h=>g.some(({rubrics:l})=>l?.[h]))}function U({
subjects:g}){return g.some(({rubrics:h={}})=>Object.values(h).some(({proxy:l,dimensions:i})=>l??i.some(m=>m.proxy)))}function j({base:g,rubrics:h},l){const[i,m]=[g?.rubrics?.[l],h?.[l]];return`${i&&(0,P.
LE)(i)!==(0,P.LE)(m)?`${(0,P.LE)(i)} \u2192 `:""}${(0,P.LE)(m)}${x(m)}`}function E(g){return D.DR.flatMap(h=>{const l=g.rubrics?.[h];if(!l)return[];const i=new Map(g.base?.rubrics?.[h]?.criteria.map(f=>[
f.id,f])),m=l.criteria.flatMap(f=>{const s=i.get(f.id);if(!(0,v._)(f)&&!(s&&(0,v._)(s)))return[];const n=s&&(0,v._)(s)!==(0,v._)(f)?"now ":"",{reason:t,help:e}=f;return{id:f.id+x(f),mark:n+b(f),reason:t,
help:e}});return{id:h,outcome:j(g,h),summary:_(l),rows:m}})}function _({terms:g,dimensions:h}){const l=h.filter(({max:i})=>i>0);return[Object.entries(g).map(([i,m])=>`${i.replaceAll("_"," ")}: ${m}`).
join("; "),l.map(i=>`${i.name}${x(i)} ${i.score}/${i.max}`).join(", ")].filter(Boolean)}function b({result:g,score:h,max:l,label:i}){const m=h===void 0?"":l?`${h}/${l}`:h<0?`\u2212${-h}`:"",f=[i,m].filter(
Boolean).join(", ");return f?`${g} (${f})`:g}function x(g){return g?.proxy?"*":""}}),6900:(function(w,y,a){a.d(y,{BT:function(){return g},H_:function(){return m},Hc:function(){return x},Is:function(){
return E},LE:function(){return f},N4:function(){return U},Z1:function(){return h},hP:function(){return b},md:function(){return _},pq:function(){return L}});var v=a(5478),D=a(7063),P=a(7522),r=a(3831);
function L(s,n){return s.filter(t=>t.severity===n).length}function U(s,n=D.oC){const t=n.map(e=>[L(s,e),e==="info"?"note":e]);return(0,P.c3)(t.filter(([e])=>e>0).map(([e,o])=>(0,P.U9)(e,o)))}const j=(0,v.
x)(s=>(0,v.$z)(s.findings,({subject:n})=>n));function E(s,{path:n}){return j(s).get(n)??[]}function _(s){const n=({severity:t,status:e})=>D.oC.indexOf(t)*2+(e==="existing"?1:0);return s.toSorted((t,e)=>n(
t)-n(e)||e.points-t.points)}function b(s){return s.toSorted((n,t)=>Number(n.passed)-Number(t.passed)||n.score-t.score||(0,v.n6)(n.path,t.path))}function x(s){return[...(0,v.$z)(b(s),({plugin:t,path:e})=>t?
`${t.root}/`:e).values()].map(t=>{const e=(0,r.iR)(t);return{plugin:e.plugin,lowest:e,subjects:t}})}function g(s){const{subjects:n,failures:t,minGrade:e,repositories:o}=s,c=o?"the repository's minimum\
 grade":`the minimum grade (${e})`,u=O=>new Set(t.filter($=>$.kind===O).map(({subject:$})=>$)).size,d=O=>n.length===1?"the subject":`${(0,P.ZV)(O)} of ${(0,P.U9)(n.length,"subject")}`,p=(O,$,T)=>`${d(
O)} ${O===1?$:T}`,A=[u("incomplete")>0&&"the audit is incomplete",u("config")>0&&"the change breaks the config",u("grade")>0&&`${p(u("grade"),"is","are")} below ${c}`,u("rubric")>0&&`${p(u("rubric"),"\
falls","fall")} short of a rubric's gate`,u("capability")>0&&`${p(u("capability"),"gains","gain")} a capability that the config forbids`].filter(O=>O!==!1),M=A.length>0?(0,P.c3)(A):l(s);return`${M.charAt(
0).toUpperCase()}${M.slice(1)}.`}function h({subjects:s,minGrade:n}){return s.filter(({passed:t,grade:e,base:o})=>t&&e>n&&(o?.grade??"A")>n).length}function l(s){const{subjects:n,minGrade:t,grade:e,scope:o,
removed:c,repositories:u}=s;if(e===null&&c.length>0)return`the change only removes ${(0,P.U9)(c.length,"subject")}`;if(e===null)return o==="changed"?"the change touches no skill, plugin, hook or arc":
"no subject is in scope";const d=`${(0,P.U9)(n.length,"subject")} audited; the ${n.length===1?"":"lowest "}grade is ${e}`;return u?`${d}, and each repository passes its own gate`:t==="F"?`${d}, and no\
 minimum is set`:h(s)>0?`${d}, and whatever is below ${t} was so before`:`${d} (minimum ${t})`}function i({subjects:s,removed:n}){const t=e=>(0,v.cz)(s.map(({tokens:o,base:c})=>(o?.[e]??0)-(c?.tokens?.[e]??
0)))-(0,v.cz)(n.map(({tokens:o})=>o?.[e]??0));return{always:t("always"),onUse:t("onUse")}}function m(s){const{always:n,onUse:t}=i(s),e=o=>`${o<0?"\u2212":"+"}${(0,P.ZV)(Math.abs(o))}`;return[n!==0&&`${e(
n)} always loaded`,t!==0&&`${e(t)} on use`].filter(Boolean).join(", ")}function f(s){return s?s.label?`${s.label} (${s.score}/${s.max})`:`${s.score}/${s.max}`:"\u2013"}}),6402:(function(w,y,a){a.r(y),
a.d(y,{gradeText:function(){return h},renderText:function(){return x}});var v=a(4140),D=a(7522),P=a(2354),r=a(5115);const L=9;function U(n,t,e){return E(n,e)?n.subjects.flatMap(o=>(0,P.oe)(o).map(({id:c,
outcome:u,summary:d,rows:p})=>[`${t.bold(c)}: ${(0,r.Qf)(o.path)} gets ${t.bold((0,r.Qf)(u))}`,...d.map(A=>t.dim(`  ${(0,r.Qf)(A)}`)),...(0,r.YB)(p.map(({id:A,mark:M,reason:O})=>[`  ${(0,r.Qf)(A)}`,t.
yellow((0,r.Qf)(M)),(0,r.Qf)(O)]))])):[]}function j(n,t,e){return[...(0,P.p7)(n)?[P.WC]:[],...E(n,e)?[]:["--verbose lists the criteria that each subject misses."]].map(o=>t.dim(o))}function E({subjects:n},t=!1){
return t||n.flatMap(({rubrics:e={}})=>Object.keys(e)).length<=L}var _=a(6900);const b=20;function x(n,t){const{colors:e,verbose:o=n.subjects.length<=b}=t,u=[...n.findings.filter(({severity:d})=>o||d!==
"info").map(d=>g(d,e)),n.fixed.map(({path:d,message:p})=>`${e.green("fixed")} ${(0,r.Qf)(d)}: ${(0,r.Qf)(p)}`),...U(n,e,t.verbose),l(n,e,o),j(n,e,t.verbose),n.subjects.flatMap(m),f(n,e),o?n.skipped.map(
({path:d,reason:p})=>e.dim(`Skipped ${(0,r.Qf)(d)}: ${(0,r.Qf)(p)}`)):[],s(n,e,o)];return(0,r.ml)(u)}function g(n,t){const{severity:e,rule:o,path:c,line:u,column:d,excerpt:p,status:A,points:M,fix:O}=n,
$={error:t.red,warning:t.yellow,info:t.cyan}[e],T=" ".repeat(String(u).length+1),C=[A,M>0&&`\u2212${(0,D.U9)(M,"point")}`,O&&(O.safe?"fixable":"fixable with --unsafe")].filter(Boolean),B=p&&{text:(0,r.
Qf)(p.text),indent:(0,r.qz)((0,r.Qf)(p.text.slice(0,p.start))),length:Math.max(1,(0,r.qz)((0,r.Qf)(p.text.slice(p.start,p.end))))};return[`${$(t.bold(`${e}[${o}]`))}: ${(0,r.Qf)(n.message)}`,`${T}${t.
dim("-->")} ${(0,r.Qf)(c)}:${u}:${d}${C.length>0?t.dim(`  (${C.join(", ")})`):""}`,...B?[`${t.dim(` ${u} |`)} ${B.text}`,`${T} ${t.dim("|")} ${" ".repeat(B.indent)}${$("^".repeat(B.length))}`]:[],`${T}\
 ${t.dim("=")} ${t.bold("help")}: ${(0,r.Qf)(n.help)}`]}function h({grade:n,score:t},e){return(t>=80?e.green:t>=70?e.yellow:e.red)(`${e.bold(n)} ${String(t).padStart(3)}`)}function l(n,t,e){const o=(0,P.
Mo)(n),c=({passed:M,score:O,base:$,rubrics:T={}})=>e||!M||Object.keys(T).length>0||$!==void 0&&$?.score!==O,u=M=>M?`${M.grade} ${String(M.score).padStart(3)} \u2192 `:M===null?"  new \u2192 ":"",d=(0,_.
Hc)(n.subjects).flatMap(({plugin:M,lowest:O,subjects:$})=>{const T=M!==void 0&&$.length>1,C=$.filter(c).map(B=>[t.dim(u(B.base))+h(B,t),`${T?"  ":""}${B.kind==="plugin"?"manifest":B.kind}`,(0,r.Qf)(B.
path),...o.map(R=>(0,r.Qf)((0,P.EL)(B,R))),t.dim(i(n,B))]);return T&&C.length>0?[[h(O,t),"plugin",t.bold((0,r.Qf)(M.name))],...C]:C}),p=n.removed.map(M=>[t.dim(`${u(M)} gone`),M.kind,(0,r.Qf)(M.path)]),
A=o.length>0?[["","","",...o.map(M=>t.bold(M))]]:[];return(0,r.YB)([...A,...d,...p],[0]).map(M=>` ${M}`)}function i(n,t){const{safety:e,affected:o,loads:c}=t,u=c?.filter(d=>d.loads).map(({host:d})=>d);
return[(0,_.N4)((0,_.Is)(n,t)),e!=="allow"&&`safety: ${e}`,o&&"not edited",u&&`loads on ${u.join(", ")||"no host"}`].filter(Boolean).join("; ")}function m({path:n,loads:t=[]}){return t.filter(e=>!e.loads).
map(({host:e,reason:o=""})=>`Does not load on ${e}: ${(0,r.Qf)(n)}. ${(0,r.Qf)(o)}`)}function f(n,t){const e=n.capabilities.map(({change:c,kind:u,value:d,subject:p})=>[c==="added"?t.yellow(` + ${u}`):
t.dim(` \u2212 ${u}`),(0,r.Qf)((0,D.ml)(d,100)),t.dim((0,r.Qf)(p))]),o=n.comparedWith&&(0,_.H_)(n);return[...e.length>0?[t.bold("Capabilities"),...(0,r.YB)(e)]:[],...o?[`Context cost, in estimated tok\
ens: ${o}.`]:[],...n.routingRegressions.map(({prompt:c,from:u,to:d})=>(0,r.Qf)(`Routing regression: "${c}" reached ${u}, and now reaches ${d??"no skill"}.`)),...n.addedSilencers.flatMap(({path:c,line:u,
rule:d,reason:p,configEntry:A})=>[(0,r.Qf)(`New silencer for ${d} at ${c}:${u}: ${p}`),...A?["It does not apply until merged. A maintainer can merge this into the config first:",...A.split(`
`).map(r.Qf)]:[]])]}function s(n,t,e){const{findings:o,silenced:c,skipped:u,passed:d}=n,p=o.filter(({fix:$})=>$?.safe).length,A=[(0,_.N4)(o),c.length>0&&`${(0,D.ZV)(c.length)} silenced`,u.length>0&&`${(0,D.
U9)(u.length,"path")} skipped`].filter(Boolean),M=!e&&(0,_.pq)(o,"info")+u.length>0,O=[p>0&&`"skill-audit fix" mends ${(0,D.U9)(p,"finding")}.`,M&&"--verbose shows notes and skipped paths.",o.length>0&&
`"skill-audit rules ID" explains a rule; so does ${(0,v.QB)("ID")}`].filter($=>$!==!1);return[...n.notices.map($=>`Note: ${(0,r.Qf)($)}`),...n.failures.filter(({kind:$})=>$!=="grade").map(({message:$})=>t.
red((0,r.Qf)($))),...O.map($=>t.dim($)),`${d?t.green(t.bold("Passed.")):t.red(t.bold("Failed."))} ${(0,_.BT)(n)}${A.length>0?` ${A.join("; ")}.`:""}`]}})};
