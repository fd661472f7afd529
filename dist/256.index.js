"use strict";exports.id=256,exports.ids=[256,192],exports.modules={8247:(function(C,D,$){$.d(D,{t:function(){return v}});var e=$(7291),M=$(3734);function v(O,y,m,_,E=M.ut){const g=m.filter(r=>y.isMissing(r));return m.
filter(r=>!g.includes(r)).flatMap(r=>{const o=O.isMissing(r)?g.find(n=>n.toLowerCase()===r.toLowerCase())??g[0]??r:r,[c,a]=[O.source(o),y.source(r)],d=[c.hasCrlf&&!a.hasCrlf&&"line endings: CRLF \u2192 LF",
!O.isExecutable(o)&&y.isExecutable(r)&&"mode: 644 \u2192 755"],i=(0,e.YB)(o,r,P(c,E),P(a,E),"","",{context:2}).hunks.flatMap(n=>[_.cyan(`@@ -${n.oldStart},${n.oldLines} +${n.newStart},${n.newLines} @@`),
...n.lines.map(t=>(t.startsWith("+")?_.green:t.startsWith("-")?_.red:String)((0,M.d)(t)))]);return[...[`--- a/${o}`,`+++ b/${r}`].map(n=>_.bold((0,M.d)(n))),...d.filter(n=>n!==!1),...i]})}function P({
text:O,hasBom:y},m){return`${y?"\uFEFF":""}${m(O)}`}}),240:(function(C,D,$){$.d(D,{n:function(){return y},r:function(){return O},t:function(){return M}});var e=$(3734);function M(m,_){const E=new Map;
for(const[g,r]of(0,e.sn)(_,o=>o.path)){const o=i=>r.some(n=>n.kind===i),c=r.find(i=>i.kind==="rename")?.to??g,a=o("make-executable")?"executable":m.tree.mode(g)??"file";if(c!==g&&E.set(g,null),!o("rep\
lace")&&!o("remove-bom")&&!o("use-lf")){E.set(c,{mode:a,read:i=>m.tree.read(g,i)});continue}let d=v(m.source(g),r.filter(i=>i.kind==="replace"));o("remove-bom")&&(d=d.replace(/^\ufeff/,"")),o("use-lf")&&
(d=d.replaceAll(`\r
`,`
`)),E.set(c,(0,e.C)(d,a))}return E}function v(m,_){const E=[m.hasBom?1:0,...[...m.saved.matchAll(/\n/g)].map(({index:a})=>a+1)],g=({line:a,column:d})=>(E[a-1]??m.saved.length)+d-1,r=m.hasCrlf?`\r
`:`
`;let o="",c=0;for(const a of _.toSorted((d,i)=>P(d.start,i.start)))o+=m.saved.slice(c,g(a.start))+a.text.replaceAll(`
`,r),c=g(a.end);return o+m.saved.slice(c)}function P(m,_){return m.line-_.line||m.column-_.column}function O(m,_){return m.path!==_.path?!1:m.kind!=="replace"||_.kind!=="replace"?m.kind===_.kind:P(m.start,
_.end)<=0&&P(_.start,m.end)<=0}function y(m,_){return _.kind==="rename"?m.isMissing(_.to):_.kind==="make-executable"||m.source(_.path).fault===void 0}}),3952:(function(C,D,$){$.d(D,{n:function(){return P},
r:function(){return M},t:function(){return v}});var e=$(3734);function M(O){return Math.round(O*10)/10}function v(O){return Math.round(10*(0,e.fn)(O)/O.length)/10}function P(O){return O.reduce((y,m)=>m.
score<y.score?m:y)}}),6234:(function(C,D,$){$.d(D,{i:function(){return m},n:function(){return y},r:function(){return E},t:function(){return g}});var e=$(3734),M=$(240);const v=10;function P(r,o){return o.
filter(c=>c.kind==="rename").find(c=>c.path===r)?.to??r}function O(r,o,c){const a=r.subjectAt(o);return a&&(0,e.et)(a,c).findings}function y(r,o,c){return m([r],o,c).has(r)}function m(r,o,c){const{files:a}=o,
d=(0,e.un)(s=>(0,e.et)(s,c).findings);function i(s,u){const{edits:h,safe:f}=s.fix,p=o.subjectAt(s.subject),w=u.subjectAt(P(s.subject,h));if(!p||!w||w.parsed.error&&!p.parsed.error)return!1;const[j,l]=[
d(p),d(w)],b=L=>L.filter(A=>(0,e.nt)(A)===(0,e.nt)(s)).length,x=L=>L.filter(({severity:A})=>A==="error").length,k=f&&s.severity!=="error"&&x(l)>x(j);return b(l)<b(j)&&!k}function n(s){const u=s.flatMap(
({fix:f})=>f.edits),h=o.withTree((0,e.w)(a.tree,(0,M.t)(a,u)));return s.filter(f=>i(f,h)||s.length>1&&n([f]).length>0)}const t=r.filter(({fix:s})=>s.edits.every(u=>(0,M.n)(a,u)));return new Set(_(t).flatMap(
n))}function _(r){const o=new Map;return[...(0,e.sn)(r,({subject:c,fix:a})=>{const d=[c,...a.edits.map(({path:n})=>n)],i=Math.max(...d.map(n=>o.get(n)??0));for(const n of d)o.set(n,i+1);return i}).values()]}
function E(r,o,c,a){const d=new Map,i=new Map(o.map(u=>[u,u])),n=[];let t=r,s=o;for(let u=0;u<v&&s.length>0;u++){const h=[],f=[],p=new Set,w=s.flatMap(l=>O(t,l,c)??[]).filter(g).filter(a),j=m(w,t,c);for(const l of w.
filter(b=>j.has(b)))p.add(l.subject),!l.fix.edits.some(b=>f.some(x=>(0,M.r)(b,x)))&&(h.push(l),f.push(...l.fix.edits));for(const[l,b]of(0,M.t)(t.files,f))d.set(l,b);for(const[l,b]of i)i.set(l,P(b,f));
n.push(...h),f.length>0&&(t=r.withTree((0,e.w)(r.files.tree,new Map(d)))),s=[...p].map(l=>P(l,f))}return{repository:t,changes:d,applied:n,paths:i}}function g(r){return r.fix!==void 0}}),2256:(function(C,D,$){
$.r(D),$.d(D,{command:function(){return O}});var e=$(3734),M=$(6234),v=$(8247),P=$(192);const O=(0,e.T)({operands:"[paths\u2026]",flags:{"dry-run":{help:"Print a diff, and write nothing"},unsafe:{help:"\
Also make the fixes that guess, or that change meaning"},config:e.a.config,hosts:e.a.hosts},async run(E,g,r){const o=await(0,e.c)(E,g),{repository:c,setup:a}=o,d=(0,e.A)(o).map(({path:h})=>h);if(d.length===
0)throw(0,e.E)(c);const i=(0,M.r)(c,d,a,({fix:h})=>h.safe||g.unsafe===!0),{applied:n,changes:t}=i,s=g["dry-run"]===!0,u=[s?(0,v.t)(c.files,i.repository.files,[...t.keys()],r.colors):[],n.map(({path:h,
line:f,fix:p})=>(0,e.d)(`${h}:${f}: ${p.title}`)),m(o,i,r.colors),[n.length===0?"Nothing to fix.":`${s?"Would make":"Made"} ${(0,e.gn)(n.length,"fix","fixes")}.`,..._(o,i)]];return s||y(o,i),r.write((0,e.
f)(u)),0}});function y({workspace:{tree:E,git:g}},{changes:r}){(0,e.hn)(E.root,r);const o=[...r].filter(([c,a])=>a?.mode==="executable"&&E.mode(c)==="file");o.length>0&&g?.line("config","--bool","core\
.fileMode")==="false"&&g.bytes(["update-index","--chmod=+x","--",...o.map(([c])=>c)])}function m({repository:E,setup:g},r,o){const c=(0,e.pn)(r.applied.map(({subject:a})=>a)).flatMap(a=>{const[d,i]=[E.
subjectAt(a),r.repository.subjectAt(r.paths.get(a)??a)];if(!d||!i)return[];const[n,t]=[d,i].map(s=>(0,P.t)((0,e.et)(s,g).result,o));return[[` ${n} \u2192 ${t}`,(0,e.d)(i.path)]]});return(0,e.u)(c)}function _({
setup:E},{repository:g,paths:r}){const o=[...r.values()].flatMap(i=>{const n=g.subjectAt(i);return n?(0,e.et)(n,E).findings:[]}),c=o.filter(M.t).filter(({fix:i})=>!i.safe),a=(0,M.i)(c,g,E),d=o.filter(
i=>i.severity!=="info"&&!a.has(i));return[...a.size>0?[`--unsafe would make ${(0,e.gn)(a.size,"more fix","more fixes")}; review those with --dry-run.`]:[],...d.length>0?[`${(0,e.gn)(d.length,"finding \
needs","findings need")} a person; "skill-audit check" shows them.`]:[]]}}),3507:(function(C,D,$){$.d(D,{a:function(){return P},i:function(){return m},n:function(){return y},r:function(){return O},t:function(){
return v}});var e=$(3734),M=$(2765);const v="* rests on a proxy of ours where the rubric asks for a model's judgement.";function P({subjects:r}){return e.Yt.filter(o=>r.some(({rubrics:c})=>c?.[o]))}function O({
subjects:r}){return r.some(({rubrics:o={}})=>Object.values(o).some(({proxy:c,dimensions:a})=>c??a.some(d=>d.proxy)))}function y({base:r,rubrics:o},c){const[a,d]=[r?.rubrics?.[c],o?.[c]];return`${a&&(0,M.
s)(a)!==(0,M.s)(d)?`${(0,M.s)(a)} \u2192 `:""}${(0,M.s)(d)}${g(d)}`}function m(r){return e.Yt.flatMap(o=>{const c=r.rubrics?.[o];if(!c)return[];const a=new Map(r.base?.rubrics?.[o]?.criteria.map(i=>[i.
id,i])),d=c.criteria.flatMap(i=>{const n=a.get(i.id);if(!(0,e.Nt)(i)&&!(n&&(0,e.Nt)(n)))return[];const t=n&&(0,e.Nt)(n)!==(0,e.Nt)(i)?"now ":"",{reason:s,help:u}=i;return{id:i.id+g(i),mark:t+E(i),reason:s,
help:u}});return{id:o,outcome:y(r,o),summary:_(c),rows:d}})}function _({terms:r,dimensions:o}){const c=o.filter(({max:a})=>a>0);return[Object.entries(r).map(([a,d])=>`${a.replaceAll("_"," ")}: ${d}`).
join("; "),c.map(a=>`${a.name}${g(a)} ${a.score}/${a.max}`).join(", ")].filter(Boolean)}function E({result:r,score:o,max:c,label:a}){const d=[a,o===void 0?"":c?`${o}/${c}`:o<0?`\u2212${-o}`:""].filter(
Boolean).join(", ");return d?`${r} (${d})`:r}function g(r){return r?.proxy?"*":""}}),2765:(function(C,D,$){$.d(D,{a:function(){return E},c:function(){return P},i:function(){return y},l:function(){return g},
n:function(){return v},o:function(){return _},r:function(){return r},s:function(){return d},t:function(){return a},u:function(){return m}});var e=$(3734),M=$(3952);function v(i,n){return i.filter(t=>t.
severity===n).length}function P(i,n=e.Xt){const t=n.map(s=>[v(i,s),s==="info"?"note":s]);return(0,e.yn)(t.filter(([s])=>s>0).map(([s,u])=>(0,e.gn)(s,u)))}const O=(0,e.un)(i=>(0,e.sn)(i.findings,({subject:n})=>n));
function y(i,{path:n}){return O(i).get(n)??[]}function m(i){const n=({severity:t,status:s})=>e.Xt.indexOf(t)*2+(s==="existing"?1:0);return i.toSorted((t,s)=>n(t)-n(s)||s.points-t.points)}function _(i){
return i.toSorted((n,t)=>Number(n.passed)-Number(t.passed)||n.score-t.score||(0,e.on)(n.path,t.path))}function E(i){return[...(0,e.sn)(_(i),({plugin:n,path:t})=>n?`${n.root}/`:t).values()].map(n=>{const t=(0,M.
n)(n);return{plugin:t.plugin,lowest:t,subjects:n}})}function g(i){const{subjects:n,failures:t,minGrade:s,repositories:u}=i,h=u?"the repository's minimum grade":`the minimum grade (${s})`,f=b=>new Set(
t.filter(x=>x.kind===b).map(({subject:x})=>x)).size,p=b=>n.length===1?"the subject":`${(0,e.vn)(b)} of ${(0,e.gn)(n.length,"subject")}`,w=(b,x,k)=>`${p(b)} ${b===1?x:k}`,j=[f("incomplete")>0&&"the aud\
it is incomplete",f("config")>0&&"the change breaks the config",f("grade")>0&&`${w(f("grade"),"is","are")} below ${h}`,f("rubric")>0&&`${w(f("rubric"),"falls","fall")} short of a rubric's gate`,f("cap\
ability")>0&&`${w(f("capability"),"gains","gain")} a capability that the config forbids`].filter(b=>b!==!1),l=j.length>0?(0,e.yn)(j):o(i);return`${l.charAt(0).toUpperCase()}${l.slice(1)}.`}function r({
subjects:i,minGrade:n}){return i.filter(({passed:t,grade:s,base:u})=>t&&s>n&&(u?.grade??"A")>n).length}function o(i){const{subjects:n,minGrade:t,grade:s,scope:u,removed:h,repositories:f}=i;if(s===null&&
h.length>0)return`the change only removes ${(0,e.gn)(h.length,"subject")}`;if(s===null)return u==="changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const p=`${(0,e.
gn)(n.length,"subject")} audited; the ${n.length===1?"":"lowest "}grade is ${s}`;return f?`${p}, and each repository passes its own gate`:t==="F"?`${p}, and no minimum is set`:r(i)>0?`${p}, and whatev\
er is below ${t} was so before`:`${p} (minimum ${t})`}function c({subjects:i,removed:n}){const t=s=>(0,e.fn)(i.map(({tokens:u,base:h})=>(u?.[s]??0)-(h?.tokens?.[s]??0)))-(0,e.fn)(n.map(({tokens:u})=>u?.[s]??
0));return{always:t("always"),onUse:t("onUse")}}function a(i){const{always:n,onUse:t}=c(i),s=u=>`${u<0?"\u2212":"+"}${(0,e.vn)(Math.abs(u))}`;return[n!==0&&`${s(n)} always loaded`,t!==0&&`${s(t)} on u\
se`].filter(Boolean).join(", ")}function d(i){return i?i.label?`${i.label} (${i.score}/${i.max})`:`${i.score}/${i.max}`:"\u2013"}}),192:(function(C,D,$){$.r(D),$.d(D,{n:function(){return m},t:function(){
return r}});var e=$(3734),M=$(3507),v=$(2765);function P(n,t,s){return y(n,s)?n.subjects.flatMap(u=>(0,M.i)(u).map(({id:h,outcome:f,summary:p,rows:w})=>[`${t.bold(h)}: ${(0,e.d)(u.path)} gets ${t.bold(
(0,e.d)(f))}`,...p.map(j=>t.dim(`  ${(0,e.d)(j)}`)),...(0,e.u)(w.map(({id:j,mark:l,reason:b})=>[`  ${(0,e.d)(j)}`,t.yellow((0,e.d)(l)),(0,e.d)(b)]))])):[]}function O(n,t,s){return[...(0,M.r)(n)?[M.t]:
[],...y(n,s)?[]:["--verbose lists the criteria that each subject misses."]].map(u=>t.dim(u))}function y({subjects:n},t=!1){return t||n.flatMap(({rubrics:s={}})=>Object.keys(s)).length<=9}var m=(0,e.wn)(
{renderText:()=>E});const _=20;function E(n,t){const{colors:s,verbose:u=n.subjects.length<=_}=t,h=[...n.findings.filter(({severity:f})=>u||f!=="info").map(f=>g(f,s)),n.fixed.map(({path:f,message:p})=>`${s.
green("fixed")} ${(0,e.d)(f)}: ${(0,e.d)(p)}`),...P(n,s,t.verbose),o(n,s,u),O(n,s,t.verbose),n.subjects.flatMap(a),d(n,s),u?n.skipped.map(({path:f,reason:p})=>s.dim(`Skipped ${(0,e.d)(f)}: ${(0,e.d)(p)}`)):
[],i(n,s,u)];return(0,e.f)(h)}function g(n,t){const{severity:s,rule:u,path:h,line:f,column:p,excerpt:w,status:j,points:l,fix:b}=n,x={error:t.red,warning:t.yellow,info:t.cyan}[s],k=" ".repeat(String(f).
length+1),L=[j,l>0&&`\u2212${(0,e.gn)(l,"point")}`,b&&(b.safe?"fixable":"fixable with --unsafe")].filter(Boolean),A=w&&{text:(0,e.d)(w.text),indent:(0,e.h)((0,e.d)(w.text.slice(0,w.start))),length:Math.
max(1,(0,e.h)((0,e.d)(w.text.slice(w.start,w.end))))};return[`${x(t.bold(`${s}[${u}]`))}: ${(0,e.d)(n.message)}`,`${k}${t.dim("-->")} ${(0,e.d)(h)}:${f}:${p}${L.length>0?t.dim(`  (${L.join(", ")})`):""}`,
...A?[`${t.dim(` ${f} |`)} ${A.text}`,`${k} ${t.dim("|")} ${" ".repeat(A.indent)}${x("^".repeat(A.length))}`]:[],`${k} ${t.dim("=")} ${t.bold("help")}: ${(0,e.d)(n.help)}`]}function r({grade:n,score:t},s){
return(t>=80?s.green:t>=70?s.yellow:s.red)(`${s.bold(n)} ${String(t).padStart(3)}`)}function o(n,t,s){const u=(0,M.a)(n),h=({passed:l,score:b,base:x,rubrics:k={}})=>s||!l||Object.keys(k).length>0||x!==
void 0&&x?.score!==b,f=l=>l?`${l.grade} ${String(l.score).padStart(3)} \u2192 `:l===null?"  new \u2192 ":"",p=(0,v.a)(n.subjects).flatMap(({plugin:l,lowest:b,subjects:x})=>{const k=l!==void 0&&x.length>
1,L=x.filter(h).map(A=>[t.dim(f(A.base))+r(A,t),`${k?"  ":""}${A.kind==="plugin"?"manifest":A.kind}`,(0,e.d)(A.path),...u.map(T=>(0,e.d)((0,M.n)(A,T))),t.dim(c(n,A))]);return k&&L.length>0?[[r(b,t),"p\
lugin",t.bold((0,e.d)(l.name))],...L]:L}),w=n.removed.map(l=>[t.dim(`${f(l)} gone`),l.kind,(0,e.d)(l.path)]),j=u.length>0?[["","","",...u.map(l=>t.bold(l))]]:[];return(0,e.u)([...j,...p,...w],[0]).map(
l=>` ${l}`)}function c(n,t){const{safety:s,affected:u,loads:h}=t,f=h?.filter(p=>p.loads).map(({host:p})=>p);return[(0,v.c)((0,v.i)(n,t)),s!=="allow"&&`safety: ${s}`,u&&"not edited",f&&`loads on ${f.join(
", ")||"no host"}`].filter(Boolean).join("; ")}function a({path:n,loads:t=[]}){return t.filter(s=>!s.loads).map(({host:s,reason:u=""})=>`Does not load on ${s}: ${(0,e.d)(n)}. ${(0,e.d)(u)}`)}function d(n,t){
const s=n.capabilities.map(({change:h,kind:f,value:p,subject:w})=>[h==="added"?t.yellow(` + ${f}`):t.dim(` \u2212 ${f}`),(0,e.d)((0,e.xn)(p,100)),t.dim((0,e.d)(w))]),u=n.comparedWith&&(0,v.t)(n);return[
...s.length>0?[t.bold("Capabilities"),...(0,e.u)(s)]:[],...u?[`Context cost, in estimated tokens: ${u}.`]:[],...n.routingRegressions.map(({prompt:h,from:f,to:p})=>(0,e.d)(`Routing regression: "${h}" r\
eached ${f}, and now reaches ${p??"no skill"}.`)),...n.addedSilencers.flatMap(({path:h,line:f,rule:p,reason:w,configEntry:j})=>[(0,e.d)(`New silencer for ${p} at ${h}:${f}: ${w}`),...j?["It does not a\
pply until merged. A maintainer can merge this into the config first:",...j.split(`
`).map(e.d)]:[]])]}function i(n,t,s){const{findings:u,silenced:h,skipped:f,passed:p}=n,w=u.filter(({fix:x})=>x?.safe).length,j=[(0,v.c)(u),h.length>0&&`${(0,e.vn)(h.length)} silenced`,f.length>0&&`${(0,e.
gn)(f.length,"path")} skipped`].filter(Boolean),l=!s&&(0,v.n)(u,"info")+f.length>0,b=[w>0&&`"skill-audit fix" mends ${(0,e.gn)(w,"finding")}.`,l&&"--verbose shows notes and skipped paths.",u.length>0&&
`"skill-audit rules ID" explains a rule; so does ${(0,e.$)("ID")}`].filter(x=>x!==!1);return[...n.notices.map(x=>`Note: ${(0,e.d)(x)}`),...n.failures.filter(({kind:x})=>x!=="grade").map(({message:x})=>t.
red((0,e.d)(x))),...b.map(x=>t.dim(x)),`${p?t.green(t.bold("Passed.")):t.red(t.bold("Failed."))} ${(0,v.l)(n)}${j.length>0?` ${j.join("; ")}.`:""}`]}})};
