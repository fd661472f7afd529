"use strict";exports.id=171,exports.ids=[171],exports.modules={8247:(function(R,I,u){u.d(I,{t:function(){return L}});var O=u(7291),o=u(3734);function L(v,D,c,f,m=o.ut){const _=c.filter(p=>D.isMissing(p));return c.
filter(p=>!_.includes(p)).flatMap(p=>{const w=v.isMissing(p)?_.find(h=>h.toLowerCase()===p.toLowerCase())??_[0]??p:p,[M,b]=[v.source(w),D.source(p)],P=[M.hasCrlf&&!b.hasCrlf&&"line endings: CRLF \u2192 LF",
!v.isExecutable(w)&&D.isExecutable(p)&&"mode: 644 \u2192 755"],A=(0,O.YB)(w,p,T(M,m),T(b,m),"","",{context:2}).hunks.flatMap(h=>[f.cyan(`@@ -${h.oldStart},${h.oldLines} +${h.newStart},${h.newLines} @@`),
...h.lines.map($=>($.startsWith("+")?f.green:$.startsWith("-")?f.red:String)((0,o.d)($)))]);return[...[`--- a/${w}`,`+++ b/${p}`].map(h=>f.bold((0,o.d)(h))),...P.filter(h=>h!==!1),...A]})}function T({
text:v,hasBom:D},c){return`${D?"\uFEFF":""}${c(v)}`}}),240:(function(R,I,u){u.d(I,{n:function(){return D},r:function(){return v},t:function(){return o}});var O=u(3734);function o(c,f){const m=new Map;
for(const[_,p]of(0,O.sn)(f,w=>w.path)){const w=A=>p.some(h=>h.kind===A),M=p.find(A=>A.kind==="rename")?.to??_,b=w("make-executable")?"executable":c.tree.mode(_)??"file";if(M!==_&&m.set(_,null),!w("rep\
lace")&&!w("remove-bom")&&!w("use-lf")){m.set(M,{mode:b,read:A=>c.tree.read(_,A)});continue}let P=L(c.source(_),p.filter(A=>A.kind==="replace"));w("remove-bom")&&(P=P.replace(/^\ufeff/,"")),w("use-lf")&&
(P=P.replaceAll(`\r
`,`
`)),m.set(M,(0,O.C)(P,b))}return m}function L(c,f){const m=[c.hasBom?1:0,...[...c.saved.matchAll(/\n/g)].map(({index:b})=>b+1)],_=({line:b,column:P})=>(m[b-1]??c.saved.length)+P-1,p=c.hasCrlf?`\r
`:`
`;let w="",M=0;for(const b of f.toSorted((P,A)=>T(P.start,A.start)))w+=c.saved.slice(M,_(b.start))+b.text.replaceAll(`
`,p),M=_(b.end);return w+c.saved.slice(M)}function T(c,f){return c.line-f.line||c.column-f.column}function v(c,f){return c.path!==f.path?!1:c.kind!=="replace"||f.kind!=="replace"?c.kind===f.kind:T(c.start,
f.end)<=0&&T(f.start,c.end)<=0}function D(c,f){return f.kind==="rename"?c.isMissing(f.to):f.kind==="make-executable"||c.source(f.path).fault===void 0}}),2807:(function(R,I,u){u.d(I,{n:function(){return o},
t:function(){return L}});var O=u(3734),o=class extends O.Sn{},L=class extends o{}}),6171:(function(R,I,u){u.r(I),u.d(I,{command:function(){return lt}});var O=u(6760),o=u(3734),L=u(481),T=u(2807),v=u(2145),
D=u(7580),c=u(240),f=u(7975),m=u(1284),_=u(3701),p=u(8247),w=u(7818),M=u(1801),b=u(8198),P=u(1859);async function A(e){if(!process.stdin.isTTY)return;process.stderr.write(`${e} [y/N] `);const t=(0,L.createInterface)(
{input:process.stdin,terminal:!1});try{for await(const s of t)return/^y(?:es)?$/i.test(s.trim());return!1}finally{t.close()}}var h=class extends Error{};function $({description:e,edits:t},s,n){const r=n.
hide(s.file.text),i=[...Y(s,(0,o.p)(e),n),...t.map(({find:l,replace:d})=>H(s,r,l,d.replaceAll(`\r
`,`
`)))].filter(({at:l,text:d})=>r.slice(l.start,l.end)!==d);if(i.length===0)throw new h("it changes nothing");const a=i.map(l=>G(l,r));if(a.some((l,d)=>a.slice(0,d).some(E=>(0,c.r)(E,l))))throw new h("i\
ts edits overlap");return a}function Y(e,t,s){if(t===""||t===(0,o.p)(s.hide((0,o.Ct)(e))))return[];const{file:n,data:r}=e,i=(0,D.loadYaml)().stringify({description:t},{lineWidth:0}),a=r?.entry("descri\
ption");if(a&&a.value.end<a.keyNode.start)throw new h("the description is a YAML alias");if(a)return[{at:n.at(a.keyNode.start,Math.max(a.keyNode.end+1,a.value.end)),text:i.trimEnd()}];const{block:l}=(0,o.
Wt)(n);return l?[{at:n.at(l.end),text:i}]:[]}function H({file:e},t,s,n){if(s===""){const i=e.text.endsWith(`
`)?`
`:`

`;return{at:e.at(e.text.length),text:n.trim()&&`${i}${n.trim()}
`}}const r=t.indexOf(s,(0,o.Wt)(e).body.start);if(r===-1)throw new h("it edits text that is not in the body");if(t.includes(s,r+1))throw new h("it edits text that is in the body more than once");return{
at:e.at(r,r+s.length),text:n}}function G(e,t){const{at:s,text:n}=J(e,t),{file:r,start:i,end:a}=s,l=r.at(r.lineAt(i).start,r.lineAt(a).end);if((0,o.$t)(l)!==t.slice(l.start,l.end))throw new h("it edits\
 a line that holds a secret");if(B(e.text)>B(t.slice(e.at.start,e.at.end)))throw new h("it writes a secret, or the mask of one");if(n.split(`
`).some(d=>(0,o.m)(d)!==d))throw new h("it writes invisible characters");return(0,o.Vt)(s,n)}function J({at:e,text:t},s){const n=s.slice(e.start,e.end),r=Math.min(n.length,t.length);let[i,a]=[0,0];for(;i<
r&&n[i]===t[i];)i++;for(;i+a<r&&n.at(-1-a)===t.at(-1-a);)a++;return{at:e.file.at(e.start+i,e.end-a),text:t.slice(i,t.length-a)}}function B(e){return(e.match(/\*{3,}/g)??[]).join("").length}function k(e,{
setup:t,rubric:s}){const n=(0,o.et)(e,t),{grade:r,score:i,rubrics:a}=n.result,l=s&&a?.[s],d=l&&{id:s,score:l.score,max:l.max,label:l.label};return{skill:e,assessment:n,standing:{grade:r,score:i,rubric:d},
score:d?.score??i}}async function V(e,t,s,n){const{repository:r,path:i}=t.skill,a=r.withTree((0,o.w)(r.files.tree,(0,c.t)(r.files,e))),l=a.subjectAt(i);if(l?.kind!=="skill"||!(0,f.isDeepStrictEqual)(j(
l),j(t.skill)))throw new h("it changes the front matter beyond the description");if((0,o._t)(l.file)*2<(0,o._t)(s.skill.file))throw new h("it deletes most of the body");const d=k(l,n),E=z(t,d,n.setup)??
await Q(r,a);if(E)throw new h(E);if(d.score<=t.score)throw new h(`the score ${d.score<t.score?"falls to":"stays at"} ${d.score}`);if((0,o.at)(d.standing.grade,t.standing.grade))throw new h(`the grade \
falls to ${d.standing.grade}`);return d}function j({data:e}){return e?.entries.filter(({key:t})=>t!=="description").map(({key:t,value:s})=>[t,s.value])}function z(e,t,s){const{findings:n,fixed:r,capabilities:i,
addedSilencers:a,failures:l}=(0,o.U)(t.skill.repository,s,{base:e.skill.repository,files:[{path:e.skill.file.path,status:"modified"}],scope:"changed",isWanted:()=>!0}),d=n.find(({status:g,severity:y,category:x})=>g===
"new"&&(y==="error"||y==="warning"&&x==="security"));if(d)return`it adds the ${d.severity} ${d.rule}`;if(r.some(({category:g})=>g==="security"))return"it edits a security finding, which needs a person";
const E=i.find(({change:g})=>g==="added");return E?`it adds a capability: ${E.kind} ${(0,o.bn)((0,o.xn)(E.value,80))}`:a.length>0||t.assessment.silenced.length>e.assessment.silenced.length?"it silence\
s a rule":l.some(({kind:g})=>g==="incomplete")?"it could not be audited":void 0}async function Q(e,t){const{cases:s}=(0,o.W)(e),n=l=>(0,m.n)(s,(0,m.t)(l)),[r,i]=[await n(e),await n(t)],a=i.find(({passed:l},d)=>!l&&
r[d]?.passed);return a&&`it breaks the trigger test ${(0,o.bn)((0,o.xn)((0,o.ut)(a.prompt),80))}`}function U({skill:e,assessment:t},s){return(s?q(s,t.result.rubrics?.[s]):Z(t.findings.filter(n=>X(e,n)))).
filter(({part:n,gain:r})=>r>0&&!/security/i.test(n)).sort((n,r)=>r.gain-n.gain)}function X({file:e,data:t},s){const n=e.offset(s),r=t?.entries.find(({keyNode:i,value:a})=>i.start<=n&&n<=a.end);return s.
path===e.path&&(r===void 0||r.key==="description")}function Z(e){return[...(0,o.sn)(e,({category:t})=>t)].map(([t,s])=>({part:t,gain:(0,o.fn)(s.map(({points:n})=>n)),problems:s.map(({message:n,help:r,
excerpt:i})=>({problem:n,remedy:r,at:i?.text}))}))}function q(e,t){return t?t.dimensions.map(({id:s,name:n})=>{const r=t.criteria.filter(i=>i.dimension===s&&(0,o.Nt)(i));return{part:n,gain:(0,_.n)(e,"\
skill",t,new Set(r.map(i=>i.id))).score-t.score,problems:r.map(({reason:i,help:a})=>({problem:i,remedy:a}))}}):[]}const tt=5,K=3,et=20,N=50,nt=32e3,st=`You improve a skill for an AI agent. The agent c\
hooses a skill by its name and description alone, and only then reads its body. An audit found the problems that the document lists under "problems", each with a remedy.

Propose up to ${K} different rewrites that mend them. Each applies to the skill as it is now, by itself, and has:
- "summary": what it changes, in one short sentence.
- "description": the whole new description as plain text, or "" to keep it.
- "edits": changes to the body. "find" is text copied exactly from the body that is there only once, and "replace" takes its place. An empty "find" adds "replace" at the end.

Change as little as you can, and keep the skill's meaning, language and voice. Invent no facts, files, commands, tools or addresses, and leave alone any line with a withheld secret. You cannot change \
other fields or files. Where that leaves no honest rewrite, propose none.`;async function rt(e,t,s,n){const r=t.flatMap(g=>{const y=F(g);return y?{path:g.path,reason:y}:[]}),i=t.filter(g=>!F(g)&&U(k(g,
s),s.rubric).length>0);n.budget.admit(i.length);const a=[],l=new Set;let d=e,E;for(const{path:g}of i){const y=d.subjectAt(g),{improvement:x,best:W,stop:C}=await it(y,s,n);if(x.rounds.length>0&&a.push(
x),W!==y&&l.add(W.file.path),d=W.repository,E=C&&`Stopped at ${g}. ${C}`,E)break}return{improvements:a,files:d.files,changed:[...l],skipped:r,fault:E}}function F(e){return e.file.fault&&e.file.text!==
""?"Its file is not UTF-8.":(0,v.r)(e)??(e.data?void 0:"It has no front matter.")}async function it(e,t,s){const n=k(e,t),r=[],i=new Set;let a=n,l;try{for(;r.length<tt;){const d=U(a,t.rubric).find(({part:x})=>!i.
has(x));if(!d)break;const E=await ot(a.skill,d,s),g=await Promise.all(E.map(x=>at(x,a,n,t,s))),[y]=g.filter(x=>typeof x!="string").sort((x,W)=>W.score-x.score);r.push({part:d.part,rewrites:ct(E,g,y)}),
y?a=y:i.add(d.part)}}catch(d){if(!(d instanceof T.n))throw d;l=d.message}return{improvement:{path:e.path,name:(0,o.tt)(e.name),before:n.standing,after:a.standing,rounds:r,triggerTests:(0,o.W)(e.repository).
cases.filter(d=>d.skill===e).length},best:a.skill,stop:l}}async function ot(e,{problems:t},s){const n=(0,v.t)(e,s.redaction,nt,(0,o.Ct)(e)),{rewrites:r}=await s.ask({answer:"rewrites",instructions:st,
data:{...n,problems:t.slice(0,et)},faultIn:i=>i.rewrites.some(({edits:a})=>a.length>N)?`a rewrite has more than ${N} edits`:void 0});return r.slice(0,K)}async function at(e,t,s,n,{redaction:r}){try{return await V(
$(e,t.skill,r),t,s,n)}catch(i){if(i instanceof h)return i.message;throw i}}function ct(e,t,s){return t.map((n,r)=>({summary:(0,o.xn)(e[r]?.summary??"",200),kept:n===s,reason:typeof n=="string"?n:`the \
score rises to ${n.score}${n===s?"":", which another matches or beats"}`}))}const dt='Found nothing for a rewrite to mend; "skill-audit check" shows any other findings.',lt=(0,o.T)({operands:"[paths\u2026]",
flags:{...b.t,rubric:{choices:o.Yt,help:"Raise the score under this rubric, in place of the grade"},write:{help:"Write the rewrites without asking"},config:o.a.config,hosts:o.a.hosts,format:{choices:[
"text","json"],help:"The output format (default: text)"}},async run(e,t,s){const n=await(0,b.n)(t),r=await(0,o.c)(e,t,{rubrics:t.rubric}),i=await rt(r.repository,(0,P.t)(r),{setup:r.setup,rubric:t.rubric},
n),{improvements:a,changed:l,skipped:d,fault:E}=i,g=C=>(0,p.t)(r.repository.files,i.files,l,C,S=>n.redaction.hide(S));for(const C of(0,M.o)("improve",d))s.warn((0,w.t)(C));const y=t.format==="json";if(!y){
const{colors:C}=s,S=a.map(ht=>(0,M.i)(ht,C));s.write((0,o.f)([...S,g(C),[C.dim((0,w.t)((0,M.s)(n.usage)))]]))}const x=`Write ${(0,o.gn)(l.length,"file")}?`,W=l.length>0&&!E&&(t.write??(!y&&await A(x)));
if(W&&ut(r,i),y){const C=W?l:[];s.write((0,w.n)({improvements:a,skipped:d,diff:g(o.l).join(`
`),written:C,usage:n.usage}))}if(E)throw new o.Sn(`${E} Nothing was written.`);return y||s.write(`${ft(i,W===!0)}
`),0}});function ft({improvements:e,changed:t},s){return s?`Wrote ${(0,o.gn)(t.length,"file")}.`:t.length>0?"Nothing was written; --write writes without asking.":e.length>0?"No rewrite was kept.":dt}function ut({
repository:e,workspace:{tree:t}},{files:s,changed:n}){const r=n.find(i=>Buffer.from(t.read(i,1/0)).toString()!==e.files.source(i).saved);if(r)throw new o.Sn(`${r} has changed since it was read. Nothin\
g was written.`);for(const i of n)(0,o.mn)((0,O.join)(t.root,i),s.source(i).saved)}}),1284:(function(R,I,u){u.d(I,{n:function(){return T},t:function(){return L}});var O=u(3734);const o=10;function L(v){
return D=>Promise.resolve((0,O.K)(v).rank(D).map(({skill:c})=>c.name))}async function T(v,D){const c=new Map,f=[];for(const m of v){const _=c.get(m.prompt)??(await D(m.prompt)).slice(0,o);c.set(m.prompt,
_),f.push({...m,ranking:_,passed:_[0]===m.skill.name===m.shouldTrigger})}return f}}),2145:(function(R,I,u){u.d(I,{n:function(){return T},r:function(){return D},t:function(){return v}});var O=u(3734);const o=4e3,
L=50;function T(c,f,m=(0,O.wt)(c)){f.learn(c);const _=p=>(0,O.xn)(f.hide(p),o);return{name:_(c.name),description:_(m)}}function v(c,f,m,_){const p=T(c,f,_),w=f.hide(c.file.text).slice((0,O.Wt)(c.file).
body.start).trim();return{...p,body:(0,O.xn)(w,m),bodyIsCut:w.length>m,bodyLines:w.split(`
`).length,bundledFiles:c.bundled.slice(0,L).map(M=>(0,O.in)(c.root,M))}}function D({file:c,isTooLarge:f,parsed:m}){return f?"Its file is too large.":c.text.trim()===""?"Its file holds no text.":m.error&&
"Its front matter does not parse."}})};
