"use strict";exports.id=171,exports.ids=[171],exports.modules={8247:(function($,C,u){u.d(C,{t:function(){return R}});var M=u(7291),o=u(3734);function R(v,D,c,f,h=o.ut){const m=c.filter(_=>D.isMissing(_));return c.
filter(_=>!m.includes(_)).flatMap(_=>{const p=v.isMissing(_)?m.find(P=>P.toLowerCase()===_.toLowerCase())??m[0]??_:_,[b,y]=[v.source(p),D.source(_)],T=[b.hasCrlf&&!y.hasCrlf&&"line endings: CRLF \u2192 LF",
!v.isExecutable(p)&&D.isExecutable(_)&&"mode: 644 \u2192 755"],I=(0,M.YB)(p,_,A(b,h),A(y,h),"","",{context:2}).hunks.flatMap(P=>[f.cyan(`@@ -${P.oldStart},${P.oldLines} +${P.newStart},${P.newLines} @@`),
...P.lines.map(E=>(E.startsWith("+")?f.green:E.startsWith("-")?f.red:String)((0,o.d)(E)))]);return[...[`--- a/${p}`,`+++ b/${_}`].map(P=>f.bold((0,o.d)(P))),...T.filter(P=>P!==!1),...I]})}function A({
text:v,hasBom:D},c){return`${D?"\uFEFF":""}${c(v)}`}}),240:(function($,C,u){u.d(C,{n:function(){return D},r:function(){return v},t:function(){return o}});var M=u(3734);function o(c,f){const h=new Map;
for(const[m,_]of(0,M.on)(f,p=>p.path)){const p=I=>_.some(P=>P.kind===I),b=_.find(I=>I.kind==="rename")?.to??m,y=p("make-executable")?"executable":c.tree.mode(m)??"file";if(b!==m&&h.set(m,null),!p("rep\
lace")&&!p("remove-bom")&&!p("use-lf")){h.set(b,{mode:y,read:I=>c.tree.read(m,I)});continue}let T=R(c.source(m),_.filter(I=>I.kind==="replace"));p("remove-bom")&&(T=T.replace(/^\ufeff/,"")),p("use-lf")&&
(T=T.replaceAll(`\r
`,`
`)),h.set(b,(0,M.C)(T,y))}return h}function R(c,f){const h=[c.hasBom?1:0,...[...c.saved.matchAll(/\n/g)].map(({index:y})=>y+1)],m=({line:y,column:T})=>(h[y-1]??c.saved.length)+T-1,_=c.hasCrlf?`\r
`:`
`;let p="",b=0;for(const y of f.toSorted((T,I)=>A(T.start,I.start)))p+=c.saved.slice(b,m(y.start))+y.text.replaceAll(`
`,_),b=m(y.end);return p+c.saved.slice(b)}function A(c,f){return c.line-f.line||c.column-f.column}function v(c,f){return c.path!==f.path?!1:c.kind!=="replace"||f.kind!=="replace"?c.kind===f.kind:A(c.start,
f.end)<=0&&A(f.start,c.end)<=0}function D(c,f){return f.kind==="rename"?c.isMissing(f.to):f.kind==="make-executable"||c.source(f.path).fault===void 0}}),2807:(function($,C,u){u.d(C,{n:function(){return o},
t:function(){return R}});var M=u(3734),o=class extends M.xn{},R=class extends o{}}),6171:(function($,C,u){u.r(C),u.d(C,{command:function(){return ft}});var M=u(6760),o=u(3734),R=u(481),A=u(2807),v=u(2145),
D=u(7580),c=u(240),f=u(7975),h=u(1284),m=u(5852),_=u(3701),p=u(8247),b=u(7818),y=u(1801),T=u(8198),I=u(1859);async function P(e){if(!process.stdin.isTTY)return;process.stderr.write(`${e} [y/N] `);const t=(0,R.
createInterface)({input:process.stdin,terminal:!1});try{for await(const s of t)return/^y(?:es)?$/i.test(s.trim());return!1}finally{t.close()}}var E=class extends Error{};function Y({description:e,edits:t},s,n){
const r=n.hide(s.file.text),i=[...H(s,(0,o.p)(e),n),...t.map(({find:l,replace:d})=>G(s,r,l,d.replaceAll(`\r
`,`
`)))].filter(({at:l,text:d})=>r.slice(l.start,l.end)!==d);if(i.length===0)throw new E("it changes nothing");const a=i.map(l=>J(l,r));if(a.some((l,d)=>a.slice(0,d).some(g=>(0,c.r)(g,l))))throw new E("i\
ts edits overlap");return a}function H(e,t,s){if(t===""||t===(0,o.p)(s.hide((0,o.Ct)(e))))return[];const{file:n,data:r}=e,i=(0,D.loadYaml)().stringify({description:t},{lineWidth:0}),a=r?.entry("descri\
ption");if(a&&a.value.end<a.keyNode.start)throw new E("the description is a YAML alias");if(a)return[{at:n.at(a.keyNode.start,Math.max(a.keyNode.end+1,a.value.end)),text:i.trimEnd()}];const{block:l}=(0,o.
Ut)(n);return l?[{at:n.at(l.end),text:i}]:[]}function G({file:e},t,s,n){if(s===""){const i=e.text.endsWith(`
`)?`
`:`

`;return{at:e.at(e.text.length),text:n.trim()&&`${i}${n.trim()}
`}}const r=t.indexOf(s,(0,o.Ut)(e).body.start);if(r===-1)throw new E("it edits text that is not in the body");if(t.includes(s,r+1))throw new E("it edits text that is in the body more than once");return{
at:e.at(r,r+s.length),text:n}}function J(e,t){const{at:s,text:n}=Q(e,t),{file:r,start:i,end:a}=s,l=r.at(r.lineAt(i).start,r.lineAt(a).end);if((0,o.Qt)(l)!==t.slice(l.start,l.end))throw new E("it edits\
 a line that holds a secret");if(U(e.text)>U(t.slice(e.at.start,e.at.end)))throw new E("it writes a secret, or the mask of one");if(n.split(`
`).some(d=>(0,o.m)(d)!==d))throw new E("it writes invisible characters");return(0,o.Bt)(s,n)}function Q({at:e,text:t},s){const n=s.slice(e.start,e.end),r=Math.min(n.length,t.length);let[i,a]=[0,0];for(;i<
r&&n[i]===t[i];)i++;for(;i+a<r&&n.at(-1-a)===t.at(-1-a);)a++;return{at:e.file.at(e.start+i,e.end-a),text:t.slice(i,t.length-a)}}function U(e){return(e.match(/\*{3,}/g)??[]).join("").length}function B(e,{
setup:t,rubric:s}){const n=(0,o.et)(e,t),{grade:r,score:i,rubrics:a}=n.result,l=s&&a?.[s],d=l&&{id:s,score:l.score,max:l.max,label:l.label};return{skill:e,assessment:n,standing:{grade:r,score:i,rubric:d},
score:d?.score??i}}async function z(e,t,s,n){const{repository:r,path:i}=t.skill,a=r.withTree((0,o.w)(r.files.tree,(0,c.t)(r.files,e))),l=a.subjectAt(i);if(l?.kind!=="skill"||!(0,f.isDeepStrictEqual)(S(
l),S(t.skill)))throw new E("it changes the front matter beyond the description");if((0,o._t)(l.file)*2<(0,o._t)(s.skill.file))throw new E("it deletes most of the body");const d=B(l,n),g=V(t,d,n.setup)??
await X(r,a);if(g)throw new E(g);if(d.score<=t.score)throw new E(`the score ${d.score<t.score?"falls to":"stays at"} ${d.score}`);if((0,o.at)(d.standing.grade,t.standing.grade))throw new E(`the grade \
falls to ${d.standing.grade}`);return d}function S({data:e}){return e?.entries.filter(({key:t})=>t!=="description").map(({key:t,value:s})=>[t,s.value])}function V(e,t,s){const{findings:n,fixed:r,capabilities:i,
addedSilencers:a,failures:l}=(0,o.U)(t.skill.repository,s,{base:e.skill.repository,files:[{path:e.skill.file.path,status:"modified"}],scope:"changed",isWanted:()=>!0}),d=n.find(({status:w,severity:O,category:x})=>w===
"new"&&(O==="error"||O==="warning"&&x==="security"));if(d)return`it adds the ${d.severity} ${d.rule}`;if(r.some(({category:w})=>w==="security"))return"it edits a security finding, which needs a person";
const g=i.find(({change:w})=>w==="added");return g?`it adds a capability: ${g.kind} ${(0,o.yn)((0,o.bn)(g.value,80))}`:a.length>0||t.assessment.silenced.length>e.assessment.silenced.length?"it silence\
s a rule":l.some(({kind:w})=>w==="incomplete")?"it could not be audited":void 0}async function X(e,t){const{cases:s}=(0,o.W)(e),n=l=>(0,h.n)(s,(0,h.t)(l)),[r,i]=[await n(e),await n(t)],a=i.find(({passed:l},d)=>!l&&
r[d]?.passed);return a&&`it breaks the trigger test ${(0,o.yn)((0,o.bn)((0,o.ut)(a.prompt),80))}`}function j({skill:e,assessment:t},s){return(s?tt(s,t.result.rubrics?.[s]):q(t.findings.filter(n=>Z(e,n)))).
filter(({part:n,gain:r})=>r>0&&!/security/i.test(n)).sort((n,r)=>r.gain-n.gain)}function Z({file:e,data:t},s){const n=e.offset(s),r=t?.entries.find(({keyNode:i,value:a})=>i.start<=n&&n<=a.end);return s.
path===e.path&&(r===void 0||r.key==="description")}function q(e){return[...(0,o.on)(e,({category:t})=>t)].map(([t,s])=>({part:t,gain:(0,o.dn)(s.map(({points:n})=>n)),problems:s.map(({message:n,help:r,
excerpt:i})=>({problem:n,remedy:r,at:i?.text}))}))}function tt(e,t){return t?t.dimensions.map(({id:s,name:n})=>{const r=t.criteria.filter(i=>i.dimension===s&&(0,m.t)(i));return{part:n,gain:(0,_.n)(e,"\
skill",t,new Set(r.map(i=>i.id))).score-t.score,problems:r.map(({reason:i,help:a})=>({problem:i,remedy:a}))}}):[]}const et=5,K=3,nt=20,N=50,st=32e3,rt=`You improve a skill for an AI agent. The agent c\
hooses a skill by its name and description alone, and only then reads its body. An audit found the problems that the document lists under "problems", each with a remedy.

Propose up to ${K} different rewrites that mend them. Each applies to the skill as it is now, by itself, and has:
- "summary": what it changes, in one short sentence.
- "description": the whole new description as plain text, or "" to keep it.
- "edits": changes to the body. "find" is text copied exactly from the body that is there only once, and "replace" takes its place. An empty "find" adds "replace" at the end.

Change as little as you can, and keep the skill's meaning, language and voice. Invent no facts, files, commands, tools or addresses, and leave alone any line with a withheld secret. You cannot change \
other fields or files. Where that leaves no honest rewrite, propose none.`;async function it(e,t,s,n){const r=t.flatMap(w=>{const O=F(w);return O?{path:w.path,reason:O}:[]}),i=t.filter(w=>!F(w)&&j(B(w,
s),s.rubric).length>0);n.budget.admit(i.length);const a=[],l=new Set;let d=e,g;for(const{path:w}of i){const O=d.subjectAt(w),{improvement:x,best:W,stop:L}=await ot(O,s,n);if(x.rounds.length>0&&a.push(
x),W!==O&&l.add(W.file.path),d=W.repository,g=L&&`Stopped at ${w}. ${L}`,g)break}return{improvements:a,files:d.files,changed:[...l],skipped:r,fault:g}}function F(e){return e.file.fault&&e.file.text!==
""?"Its file is not UTF-8.":(0,v.r)(e)??(e.data?void 0:"It has no front matter.")}async function ot(e,t,s){const n=B(e,t),r=[],i=new Set;let a=n,l;try{for(;r.length<et;){const d=j(a,t.rubric).find(({part:x})=>!i.
has(x));if(!d)break;const g=await at(a.skill,d,s),w=await Promise.all(g.map(x=>ct(x,a,n,t,s))),[O]=w.filter(x=>typeof x!="string").sort((x,W)=>W.score-x.score);r.push({part:d.part,rewrites:dt(g,w,O)}),
O?a=O:i.add(d.part)}}catch(d){if(!(d instanceof A.n))throw d;l=d.message}return{improvement:{path:e.path,name:(0,o.tt)(e.name),before:n.standing,after:a.standing,rounds:r,triggerTests:(0,o.W)(e.repository).
cases.filter(d=>d.skill===e).length},best:a.skill,stop:l}}async function at(e,{problems:t},s){const n=(0,v.t)(e,s.redaction,st,(0,o.Ct)(e)),{rewrites:r}=await s.ask({answer:"rewrites",instructions:rt,
data:{...n,problems:t.slice(0,nt)},faultIn:i=>i.rewrites.some(({edits:a})=>a.length>N)?`a rewrite has more than ${N} edits`:void 0});return r.slice(0,K)}async function ct(e,t,s,n,{redaction:r}){try{return await z(
Y(e,t.skill,r),t,s,n)}catch(i){if(i instanceof E)return i.message;throw i}}function dt(e,t,s){return t.map((n,r)=>({summary:(0,o.bn)(e[r]?.summary??"",200),kept:n===s,reason:typeof n=="string"?n:`the \
score rises to ${n.score}${n===s?"":", which another matches or beats"}`}))}const lt='Found nothing for a rewrite to mend; "skill-audit check" shows any other findings.',ft=(0,o.T)({operands:"[paths\u2026]",
flags:{...T.t,rubric:{choices:o.Jt,help:"Raise the score under this rubric, in place of the grade"},write:{help:"Write the rewrites without asking"},config:o.a.config,hosts:o.a.hosts,format:{choices:[
"text","json"],help:"The output format (default: text)"}},async run(e,t,s){const n=await(0,T.n)(t),r=await(0,o.c)(e,t,{rubrics:t.rubric}),i=await it(r.repository,(0,I.t)(r),{setup:r.setup,rubric:t.rubric},
n),{improvements:a,changed:l,skipped:d,fault:g}=i,w=L=>(0,p.t)(r.repository.files,i.files,l,L,k=>n.redaction.hide(k));for(const L of(0,y.o)("improve",d))s.warn((0,b.t)(L));const O=t.format==="json";if(!O){
const{colors:L}=s,k=a.map(mt=>(0,y.i)(mt,L));s.write((0,o.f)([...k,w(L),[L.dim((0,b.t)((0,y.s)(n.usage)))]]))}const x=`Write ${(0,o.hn)(l.length,"file")}?`,W=l.length>0&&!g&&(t.write??(!O&&await P(x)));
if(W&&ht(r,i),O){const L=W?l:[];s.write((0,b.n)({improvements:a,skipped:d,diff:w(o.l).join(`
`),written:L,usage:n.usage}))}if(g)throw new o.xn(`${g} Nothing was written.`);return O||s.write(`${ut(i,W===!0)}
`),0}});function ut({improvements:e,changed:t},s){return s?`Wrote ${(0,o.hn)(t.length,"file")}.`:t.length>0?"Nothing was written; --write writes without asking.":e.length>0?"No rewrite was kept.":lt}function ht({
repository:e,workspace:{tree:t}},{files:s,changed:n}){const r=n.find(i=>Buffer.from(t.read(i,1/0)).toString()!==e.files.source(i).saved);if(r)throw new o.xn(`${r} has changed since it was read. Nothin\
g was written.`);for(const i of n)(0,o.pn)((0,M.join)(t.root,i),s.source(i).saved)}}),1284:(function($,C,u){u.d(C,{n:function(){return A},t:function(){return R}});var M=u(3734);const o=10;function R(v){
return D=>Promise.resolve((0,M.K)(v).rank(D).map(({skill:c})=>c.name))}async function A(v,D){const c=new Map,f=[];for(const h of v){const m=c.get(h.prompt)??(await D(h.prompt)).slice(0,o);c.set(h.prompt,
m),f.push({...h,ranking:m,passed:m[0]===h.skill.name===h.shouldTrigger})}return f}}),2145:(function($,C,u){u.d(C,{n:function(){return A},r:function(){return D},t:function(){return v}});var M=u(3734);const o=4e3,
R=50;function A(c,f,h=(0,M.wt)(c)){f.learn(c);const m=_=>(0,M.bn)(f.hide(_),o);return{name:m(c.name),description:m(h)}}function v(c,f,h,m){const _=A(c,f,m),p=f.hide(c.file.text).slice((0,M.Ut)(c.file).
body.start).trim();return{..._,body:(0,M.bn)(p,h),bodyIsCut:p.length>h,bodyLines:p.split(`
`).length,bundledFiles:c.bundled.slice(0,R).map(b=>(0,M.rn)(c.root,b))}}function D({file:c,isTooLarge:f,parsed:h}){return f?"Its file is too large.":c.text.trim()===""?"Its file holds no text.":h.error&&
"Its front matter does not parse."}})};
