"use strict";exports.id=517,exports.ids=[517],exports.modules={8898:(function(W,P,i){i.r(P),i.d(P,{command:function(){return It}});var b=i(6760),$=i(4296),L=i(7063),E=i(7522),A=i(481);async function T(e){if(!process.
stdin.isTTY)return;process.stderr.write(`${e} [y/N] `);const t=(0,A.createInterface)({input:process.stdin,terminal:!1});try{for await(const n of t)return/^y(?:es)?$/i.test(n.trim());return!1}finally{t.
close()}}var O=i(5419),d=i(575),l=i(6689),u=i(7383),g=i(960),h=i(5471),w=i(8392),M=i(7580),y=i(2858),R=i(1839),C=i(6279),S=i(5115);class m extends Error{}function N({description:e,edits:t},n,s){const r=s.
hide(n.file.text),o=[..._(n,(0,S.TN)(e),s),...t.map(({find:c,replace:f})=>tt(n,r,c,f.replaceAll(`\r
`,`
`)))].filter(({at:c,text:f})=>r.slice(c.start,c.end)!==f);if(o.length===0)throw new m("it changes nothing");const a=o.map(c=>et(c,r));if(a.some((c,f)=>a.slice(0,f).some(p=>(0,R.pS)(p,c))))throw new m(
"its edits overlap");return a}function _(e,t,n){if(t===""||t===(0,S.TN)(n.hide((0,l.Kq)(e))))return[];const{file:s,data:r}=e,o=(0,M.loadYaml)().stringify({description:t},{lineWidth:0}),a=r?.entry("des\
cription");if(a&&a.value.end<a.keyNode.start)throw new m("the description is a YAML alias");if(a)return[{at:s.at(a.keyNode.start,Math.max(a.keyNode.end+1,a.value.end)),text:o.trimEnd()}];const{block:c}=(0,C.
vQ)(s);return c?[{at:s.at(c.end),text:o}]:[]}function tt({file:e},t,n,s){if(n===""){const o=e.text.endsWith(`
`)?`
`:`

`;return{at:e.at(e.text.length),text:s.trim()&&`${o}${s.trim()}
`}}const r=t.indexOf(n,(0,C.vQ)(e).body.start);if(r===-1)throw new m("it edits text that is not in the body");if(t.includes(n,r+1))throw new m("it edits text that is in the body more than once");return{
at:e.at(r,r+n.length),text:s}}function et(e,t){const{at:n,text:s}=nt(e,t),{file:r,start:o,end:a}=n,c=r.at(r.lineAt(o).start,r.lineAt(a).end);if((0,y.$6)(c)!==t.slice(c.start,c.end))throw new m("it edi\
ts a line that holds a secret");if(Y(e.text)>Y(t.slice(e.at.start,e.at.end)))throw new m("it writes a secret, or the mask of one");if(s.split(`
`).some(f=>(0,S.jQ)(f)!==f))throw new m("it writes invisible characters");return(0,w.HC)(n,s)}function nt({at:e,text:t},n){const s=n.slice(e.start,e.end),r=Math.min(s.length,t.length);let[o,a]=[0,0];for(;o<
r&&s[o]===t[o];)o++;for(;o+a<r&&s.at(-1-a)===t.at(-1-a);)a++;return{at:e.file.at(e.start+o,e.end-a),text:t.slice(o,t.length-a)}}function Y(e){return(e.match(/\*{3,}/g)??[]).join("").length}var st=i(7975),
rt=i(5563),ot=i(3913),it=i(3813),H=i(1364),G=i(4223),at=i(9322);function B(e,{setup:t,rubric:n}){const s=(0,d.no)(e,t),{grade:r,score:o,rubrics:a}=s.result,c=n&&a?.[n],f=c&&{id:n,score:c.score,max:c.max,
label:c.label};return{skill:e,assessment:s,standing:{grade:r,score:o,rubric:f},score:f?.score??o}}async function ct(e,t,n,s){const{repository:r,path:o}=t.skill,a=r.withTree((0,rt.Lw)(r.files.tree,(0,R.
ct)(r.files,e))),c=a.subjectAt(o);if(c?.kind!=="skill"||!(0,st.isDeepStrictEqual)(k(c),k(t.skill)))throw new m("it changes the front matter beyond the description");if((0,H.f2)(c.file)*2<(0,H.f2)(n.skill.
file))throw new m("it deletes most of the body");const f=B(c,s),p=dt(t,f,s.setup)??await lt(r,a);if(p)throw new m(p);if(f.score<=t.score)throw new m(`the score ${f.score<t.score?"falls to":"stays at"}\
 ${f.score}`);if((0,it.Yw)(f.standing.grade,t.standing.grade))throw new m(`the grade falls to ${f.standing.grade}`);return f}function k({data:e}){return e?.entries.filter(({key:t})=>t!=="description").
map(({key:t,value:n})=>[t,n.value])}function dt(e,t,n){const{findings:s,fixed:r,capabilities:o,addedSilencers:a,failures:c}=(0,ot.M)(t.skill.repository,n,{base:e.skill.repository,files:[{path:e.skill.
file.path,status:"modified"}],scope:"changed",isWanted:()=>!0}),f=s.find(({status:v,severity:x,category:j})=>v==="new"&&(x==="error"||x==="warning"&&j==="security"));if(f)return`it adds the ${f.severity}\
 ${f.rule}`;if(r.some(({category:v})=>v==="security"))return"it edits a security finding, which needs a person";const p=o.find(({change:v})=>v==="added");return p?`it adds a capability: ${p.kind} ${(0,E.
hD)((0,E.ml)(p.value,80))}`:a.length>0||t.assessment.silenced.length>e.assessment.silenced.length?"it silences a rule":c.some(({kind:v})=>v==="incomplete")?"it could not be audited":void 0}async function lt(e,t){
const{cases:n}=(0,u.V)(e),s=c=>(0,G.j)(n,(0,G.g)(c)),[r,o]=[await s(e),await s(t)],a=o.find(({passed:c},f)=>!c&&r[f]?.passed);return a&&`it breaks the trigger test ${(0,E.hD)((0,E.ml)((0,at.QU)(a.prompt),
80))}`}var z=i(5478),ft=i(3262),ut=i(1711);function Z({skill:e,assessment:t},n){return(n?pt(n,t.result.rubrics?.[n]):mt(t.findings.filter(r=>ht(e,r)))).filter(({part:r,gain:o})=>o>0&&!/security/i.test(
r)).sort((r,o)=>o.gain-r.gain)}function ht({file:e,data:t},n){const s=e.offset(n),r=t?.entries.find(({keyNode:o,value:a})=>o.start<=s&&s<=a.end);return n.path===e.path&&(r===void 0||r.key==="descripti\
on")}function mt(e){return[...(0,z.$z)(e,({category:t})=>t)].map(([t,n])=>({part:t,gain:(0,z.cz)(n.map(({points:s})=>s)),problems:n.map(({message:s,help:r,excerpt:o})=>({problem:s,remedy:r,at:o?.text}))}))}
function pt(e,t){return t?t.dimensions.map(({id:n,name:s})=>{const r=t.criteria.filter(a=>a.dimension===n&&(0,ft._)(a)),o=(0,ut.OZ)(e,"skill",t,new Set(r.map(a=>a.id)));return{part:s,gain:o.score-t.score,
problems:r.map(({reason:a,help:c})=>({problem:a,remedy:c}))}}):[]}const gt=5,V=3,wt=20,J=50,vt=32e3,yt=`You improve a skill for an AI agent. The agent chooses a skill by its name and description alone\
, and only then reads its body. An audit found the problems that the document lists under "problems", each with a remedy.

Propose up to ${V} different rewrites that mend them. Each applies to the skill as it is now, by itself, and has:
- "summary": what it changes, in one short sentence.
- "description": the whole new description as plain text, or "" to keep it.
- "edits": changes to the body. "find" is text copied exactly from the body that is there only once, and "replace" takes its place. An empty "find" adds "replace" at the end.

Change as little as you can, and keep the skill's meaning, language and voice. Invent no facts, files, commands, tools or addresses, and leave alone any line with a withheld secret. You cannot change \
other fields or files. Where that leaves no honest rewrite, propose none.`;async function Et(e,t,n,s){const r=t.flatMap(v=>{const x=X(v);return x?{path:v.path,reason:x}:[]}),o=t.filter(v=>!X(v)&&Z(B(v,
n),n.rubric).length>0);s.budget.admit(o.length);const a=[],c=new Set;let f=e,p;for(const{path:v}of o){const x=f.subjectAt(v),{improvement:j,best:D,stop:I}=await Ot(x,n,s);if(j.rounds.length>0&&a.push(
j),D!==x&&c.add(D.file.path),f=D.repository,p=I&&`Stopped at ${v}. ${I}`,p)break}return{improvements:a,files:f.files,changed:[...c],skipped:r,fault:p}}function X(e){return e.file.fault&&e.file.text!==
""?"Its file is not UTF-8.":(0,h.OD)(e)??(e.data?void 0:"It has no front matter.")}async function Ot(e,t,n){const s=B(e,t),r=[],o=new Set;let a=s,c;try{for(;r.length<gt;){const p=Z(a,t.rubric).find(({
part:D})=>!o.has(D));if(!p)break;const v=await Mt(a.skill,p,n),x=await Promise.all(v.map(D=>xt(D,a,s,t,n))),[j]=x.filter(D=>typeof D!="string").sort((D,I)=>I.score-D.score);r.push({part:p.part,rewrites:Tt(
v,x,j)}),j?a=j:o.add(p.part)}}catch(p){if(!(p instanceof g.Q))throw p;c=p.message}return{improvement:{path:e.path,name:(0,d.Pf)(e.name),before:s.standing,after:a.standing,rounds:r,triggerTests:(0,u.V)(
e.repository).cases.filter(p=>p.skill===e).length},best:a.skill,stop:c}}async function Mt(e,{problems:t},n){const s=(0,h.qu)(e,n.redaction,vt,(0,l.Kq)(e)),{rewrites:r}=await n.ask({answer:"rewrites",instructions:yt,
data:{...s,problems:t.slice(0,wt)},faultIn:o=>o.rewrites.some(({edits:a})=>a.length>J)?`a rewrite has more than ${J} edits`:void 0});return r.slice(0,V)}async function xt(e,t,n,s,{redaction:r}){try{return await ct(
N(e,t.skill,r),t,n,s)}catch(o){if(o instanceof m)return o.message;throw o}}function Tt(e,t,n){return t.map((s,r)=>({summary:(0,E.ml)(e[r]?.summary??"",200),kept:s===n,reason:typeof s=="string"?s:`the \
score rises to ${s.score}${s===n?"":", which another matches or beats"}`}))}var Dt=i(227),U=i(8721),K=i(8584),$t=i(3155),F=i(2684),q=i(3765),At=i(9170);const St='Found nothing for a rewrite to mend; "\
skill-audit check" shows any other findings.',It=(0,$t.N)({operands:"[paths\u2026]",flags:{...q.Wt,rubric:{choices:L.DR,help:"Raise the score under this rubric, in place of the grade"},write:{help:"Wr\
ite the rewrites without asking"},config:F.gd.config,hosts:F.gd.hosts,format:{choices:["text","json"],help:"The output format (default: text)"}},async run(e,t,n){const s=await(0,q.GF)(t),r=await(0,F.b7)(
e,t,{rubrics:t.rubric}),o=await Et(r.repository,(0,At.E)(r),{setup:r.setup,rubric:t.rubric},s),{improvements:a,changed:c,skipped:f,fault:p}=o,v=I=>(0,Dt.P)(r.repository.files,o.files,c,I,Q=>s.redaction.
hide(Q));for(const I of(0,K.Zl)("improve",f))n.warn((0,U.S)(I));const x=t.format==="json";if(!x){const{colors:I}=n,Q=a.map(Rt=>(0,K.kE)(Rt,I));n.write((0,S.ml)([...Q,v(I),[I.dim((0,U.S)((0,K.bn)(s.usage)))]]))}
const j=`Write ${(0,E.U9)(c.length,"file")}?`,D=c.length>0&&!p&&(t.write??(!x&&await T(j)));if(D&&Lt(r,o),x){const I=D?c:[];n.write((0,U.h)({improvements:a,skipped:f,diff:v(S.tZ).join(`
`),written:I,usage:s.usage}))}if(p)throw new $.e(`${p} Nothing was written.`);return x||n.write(`${Pt(o,D===!0)}
`),0}});function Pt({improvements:e,changed:t},n){return n?`Wrote ${(0,E.U9)(t.length,"file")}.`:t.length>0?"Nothing was written; --write writes without asking.":e.length>0?"No rewrite was kept.":St}function Lt({
repository:e,workspace:{tree:t}},{files:n,changed:s}){const r=s.find(o=>Buffer.from(t.read(o,1/0)).toString()!==e.files.source(o).saved);if(r)throw new $.e(`${r} has changed since it was read. Nothing\
 was written.`);for(const o of s)(0,O.v)((0,b.join)(t.root,o),n.source(o).saved)}}),1839:(function(W,P,i){i.d(P,{P8:function(){return O},ct:function(){return L},pS:function(){return T}});var b=i(5478),
$=i(5563);function L(d,l){const u=new Map;for(const[g,h]of(0,b.$z)(l,w=>w.path)){const w=S=>h.some(m=>m.kind===S),M=h.find(S=>S.kind==="rename")?.to??g,y=w("make-executable")?"executable":d.tree.mode(
g)??"file";if(M!==g&&u.set(g,null),!w("replace")&&!w("remove-bom")&&!w("use-lf")){u.set(M,{mode:y,read:S=>d.tree.read(g,S)});continue}const R=d.source(g);let C=E(R,h.filter(S=>S.kind==="replace"));w("\
remove-bom")&&(C=C.replace(/^\ufeff/,"")),w("use-lf")&&(C=C.replaceAll(`\r
`,`
`)),u.set(M,(0,$.W7)(C,y))}return u}function E(d,l){const u=[d.hasBom?1:0,...[...d.saved.matchAll(/\n/g)].map(({index:y})=>y+1)],g=({line:y,column:R})=>(u[y-1]??d.saved.length)+R-1,h=d.hasCrlf?`\r
`:`
`;let w="",M=0;for(const y of l.toSorted((R,C)=>A(R.start,C.start)))w+=d.saved.slice(M,g(y.start))+y.text.replaceAll(`
`,h),M=g(y.end);return w+d.saved.slice(M)}function A(d,l){return d.line-l.line||d.column-l.column}function T(d,l){return d.path!==l.path?!1:d.kind!=="replace"||l.kind!=="replace"?d.kind===l.kind:A(d.start,
l.end)<=0&&A(l.start,d.end)<=0}function O(d,l){return l.kind==="rename"?d.isMissing(l.to):l.kind==="make-executable"||d.source(l.path).fault===void 0}}),960:(function(W,P,i){i.d(P,{C:function(){return L},
Q:function(){return $}});var b=i(4296);class $ extends b.e{}class L extends ${}}),5471:(function(W,P,i){i.d(P,{K7:function(){return O},OD:function(){return l},qu:function(){return d}});var b=i(6107),$=i(
7522),L=i(6689),E=i(6279);const A=4e3,T=50;function O(u,g,h=(0,L.cE)(u)){g.learn(u);const w=M=>(0,$.ml)(g.hide(M),A);return{name:w(u.name),description:w(h)}}function d(u,g,h,w){const M=O(u,g,w),y=g.hide(
u.file.text).slice((0,E.vQ)(u.file).body.start).trim();return{...M,body:(0,$.ml)(y,h),bodyIsCut:y.length>h,bodyLines:y.split(`
`).length,bundledFiles:u.bundled.slice(0,T).map(R=>(0,b.Mf)(u.root,R))}}function l({file:u,isTooLarge:g,parsed:h}){return g?"Its file is too large.":u.text.trim()===""?"Its file holds no text.":h.error&&
"Its front matter does not parse."}}),227:(function(W,P,i){i.d(P,{P:function(){return E}});var b=i(7291),$=i(9322),L=i(5115);function E(T,O,d,l,u=$.QU){const g=d.filter(h=>O.isMissing(h));return d.filter(
h=>!g.includes(h)).flatMap(h=>{const w=T.isMissing(h)?g.find(m=>m.toLowerCase()===h.toLowerCase())??g[0]??h:h,[M,y]=[T.source(w),O.source(h)],R=[M.hasCrlf&&!y.hasCrlf&&"line endings: CRLF \u2192 LF",!T.
isExecutable(w)&&O.isExecutable(h)&&"mode: 644 \u2192 755"],C=(0,b.YB)(w,h,A(M,u),A(y,u),"","",{context:2}).hunks.flatMap(m=>[l.cyan(`@@ -${m.oldStart},${m.oldLines} +${m.newStart},${m.newLines} @@`),
...m.lines.map(N=>(N.startsWith("+")?l.green:N.startsWith("-")?l.red:String)((0,L.Qf)(N)))]);return[...[`--- a/${w}`,`+++ b/${h}`].map(m=>l.bold((0,L.Qf)(m))),...R.filter(m=>m!==!1),...C]})}function A({
text:T,hasBom:O},d){return`${O?"\uFEFF":""}${d(T)}`}}),4223:(function(W,P,i){i.d(P,{g:function(){return L},j:function(){return E}});var b=i(3016);const $=10;function L(A){return T=>Promise.resolve((0,b.
R)(A).rank(T).map(({skill:O})=>O.name))}async function E(A,T){const O=new Map,d=[];for(const l of A){const u=O.get(l.prompt)??(await T(l.prompt)).slice(0,$);O.set(l.prompt,u),d.push({...l,ranking:u,passed:u[0]===
l.skill.name===l.shouldTrigger})}return d}})};
