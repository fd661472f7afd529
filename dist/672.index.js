"use strict";exports.id=672,exports.ids=[672],exports.modules={672:(function(nn,K,s){s.r(K),s.d(K,{command:function(){return Pn}});var T=s(6760),b=s(4296),k=s(7063),C=s(7522),B=s(4661),F=s(4029),R=s(575),v=s(7977),
y=s(5478),M=s(3262),h=s(8409),P=s(1711),u=s(3813),f=s(7106);function p(n,t,e){const{findings:o}=(0,R.no)(n,{...t,rubrics:void 0});return e?m(n,o,e):E(o)}function E(n){const t=n.map(o=>({identity:(0,f.
c)(o),topic:o.rule,task:w(o),effort:r(o),finding:o}));return{faults:t,findings:n,standing:o=>{const i=(0,u.on)(t.filter(({identity:l})=>!o?.has(l)).map(({finding:l})=>l));return{score:i.score,max:100,
label:i.grade}},rank:()=>0}}function w({rule:n,message:t,help:e,path:o,line:i}){return{id:n,problem:t,help:e,path:o,line:i}}function r({category:n,fix:t}){return!t&&(n==="security"||n==="cost")?"mediu\
m":"small"}function m(n,t,e){if(!(0,h.$s)(n)||n.isTooLarge)return;const o=(0,P.scoreRubrics)([{subject:n,findings:t}],[e]).get(n)?.[e];return o?{faults:o.criteria.filter(M._).flatMap(a=>{const{help:g,
topic:$=g,effort:j="small",proxy:W,penalisedBy:x}=(0,P.Nk)(e,n.kind,a);if(g===void 0||$===void 0)return[];const A={id:a.id,problem:a.reason,help:g,proxy:W};return[{identity:a.id,topic:$,task:A,effort:j,
penalisedBy:x}]}),findings:t,standing:(a=new Set)=>{const{score:g,max:$,label:j}=(0,P.OZ)(e,n.kind,o,a);return{score:g,max:$,label:j}},rank:({label:a=""})=>P.nl[e].labels?.indexOf(a)??0}:void 0}function d(n){
return[...(0,y.$z)(n,({topic:t})=>t).values()]}const c=["automatic","small","medium","large"];function O(n,t,e){const{rubric:o,commandFor:i}=e,l=p(n,t,o);if(!l)return;const a=L(n,l,t,o),g=a??{subject:n,
outlook:l},$=g.outlook.faults.flatMap(({task:G,penalisedBy:X=[]})=>{const rn=X.find(an=>(0,B.by)(t.settings).includes(an));return rn?{...G,penalisedBy:rn}:[]}),j=g.outlook.faults.filter(({task:G})=>!$.
some(({id:X})=>X===G.id)),W=l.standing(),x=U(l,a?.outlook,d(j)),A=G=>x[G-1]?.reaches??W,z=x.findLastIndex(({faults:G,reaches:X},rn)=>!G||D(l,X,A(rn))>0),Q=x.slice(0,z+1).map(({faults:G,reaches:X},rn)=>{
const an=(0,F.Wf)(X.score-A(rn).score,2);if(G)return{...N(G,i("fix",n.path,"--unsafe")),gain:an,reaches:X};const dn=a?.tasks??[],Tn={command:i("fix",n.path),safe:!0};return{title:`Make ${(0,C.U9)(dn.length,
"safe fix","safe fixes")}`,tasks:dn,effort:"automatic",fix:Tn,gain:an,reaches:X}}),V=A(Q.length),sn=o?["--rubrics",o]:["--min-grade",V.label??"A"];return{kind:n.kind,path:n.path,name:(0,R.Pf)(n.name),
now:W,reaches:V,provisional:J(g.subject,g.outlook)||void 0,steps:Q,advice:x.slice(Q.length).flatMap(({faults:G=[]})=>G.map(({task:X})=>X)),withheld:$,verify:i("check",g.subject.path,...sn)}}function L(n,t,e,o){
if(!t.findings.some(({fix:$})=>$?.safe))return;const i=(0,v.Tp)(n.repository,[n.path],{...e,rubrics:void 0},({fix:$})=>$.safe),l=i.repository.subjectAt(i.paths.get(n.path)??n.path),a=l&&i.applied.length>
0?p(l,e,o):void 0;if(!l||!a||o&&D(t,a.standing(),t.standing())<=0)return;const g=i.applied.map($=>({...w($),help:`${$.fix.title}.`}));return{subject:l,outlook:a,tasks:g}}function U(n,t,e){const o=new Set(
n.faults.map(({identity:j})=>j)),i=new Set,l=[];let[a,g,$]=[n,t,e];for(;;){const W=(g?$.filter(A=>A.every(({identity:z})=>o.has(z))):$).map(A=>({faults:A,reaches:a.standing(new Set([...i,...A.map(({identity:z})=>z)]))}));
g&&W.unshift({reaches:g.standing(i)});const[x]=W.sort((A,z)=>D(n,z.reaches,A.reaches));if(!x)return l;l.push(x),x.faults||([a,g]=[g??a,void 0]);for(const{identity:A}of x.faults??[])i.add(A);$=$.filter(
A=>A!==x.faults)}}function D({rank:n},t,e){return t.score-e.score||n(t)-n(e)}function N(n,t){const e=n.map(({task:i})=>i),o=n.every(({finding:i})=>i&&(0,v.G4)(i)&&!i.fix.safe);return{title:H(n),tasks:e,
effort:c.findLast(i=>n.some(l=>l.effort===i))??"small",fix:o?{command:t,safe:!1}:void 0}}function H([n,...t]){if(!n)return"";const{finding:e,topic:o,task:i}=n;return e?`Mend ${(0,C.U9)(t.length+1,`${o}\
 finding`)}`:t.every(l=>l.task.help===i.help)?i.help.replace(/\.$/,""):`Rework the ${o}`}function J({data:n},{faults:t}){return n===void 0&&t.length>0}var S=s(6107),I=s(8345),_=s(6920);function cn(n,t,e){
const o=(0,y.$z)(n,({kind:a})=>a),i=(0,y.x)(a=>new _.AM(a,tn)),l=(0,y.x)(a=>p(a,t,e));return(a,g)=>{const $=o.get(a.kind)??[],j=i($).nearest(tn(a),g),W=j?.item??$.find(V=>V!==g),[x,A]=[l(a),W&&l(W)];if(!W||
!x||!A)return;const z=A.standing(),Q=V=>en(V(W),V(a));return{path:W.path,name:(0,R.Pf)(W.name),similarity:(0,F.Wf)(j?.similarity??0,2),standing:z,isFarAhead:z.score-x.standing().score>z.max/10,checks:en(
fn(x),fn(A)),fields:Q(pn),sections:Q(mn),folders:Q(hn)}}}function tn({name:n,data:t}){return(0,_.hg)(`${n} ${t?.get("description")?.string??""}`)}function en(n,t){const e=new Set(t.map(o=>o.toLowerCase()));
return(0,y.Am)(n.filter(o=>!e.has(o.toLowerCase())).map(R.Pf))}function fn({faults:n}){return n.map(({task:t})=>t.id)}function pn({data:n}){const t=n?.get("metadata")?.entries.map(({key:e})=>`metadata\
.${e}`)??[];return[...n?.entries.map(({key:e})=>e)??[],...t]}function mn(n){return((0,h.$s)(n)?new I.I(n,[]).outline.headings:[]).filter(({level:e})=>e===2).map(({title:e})=>e)}function hn(n){return n.
kind!=="skill"?[]:(0,h.qX)(n).flatMap(t=>/^[^/]+\//.exec((0,S.Mf)(n.root,t))??[])}var gn=s(4254),$n=s(6900),Y=s(9587),Z=s(4634);const vn={automatic:"automatic",small:"minutes",medium:"up to an hour",large:"\
hours"},Mn=10;function On({measure:n,subjects:t}){const e=t.filter(yn),o=n==="grade"?"the grade":n,i=t.length-e.length,l=e.map(({path:a,now:g,reaches:$,steps:j})=>[(0,Y.aY)(a),q(g),q($),String(j.length)]);
return`${(0,Z.Bv)(`# Remediation plan for ${o}`,i>0?`${(0,C.U9)(i,"subject needs","subjects need")} nothing.`:"",e.length>1?(0,Z.tp)(["Subject","Now","After","Steps"],l):"",...e.map(En))}
`}function yn({steps:n,advice:t,withheld:e,template:o}){return n.length+t.length+e.length>0||o!==void 0}function q(n){return(0,Y.Qq)((0,$n.LE)(n))}function En(n){const{path:t,now:e,reaches:o,provisional:i,
steps:l,advice:a,withheld:g,template:$,verify:j}=n,W=l.map((x,A)=>[String(A+1),(0,Y.Qq)(x.title),x.gain<0?`\u2212${-x.gain}`:`+${x.gain}`,q(x.reaches),vn[x.effort]+(x.fix?.safe===!1?", or `fix --unsaf\
e`":"")]);return(0,Z.Bv)(`## ${(0,Y.aY)(t)}`,l.length>0?`${q(e)} \u2192 ${q(o)}. Verify with ${(0,Y.aY)(j)}.`:`${q(e)}.`,i?"The file does not parse, so the scores are provisional. Plan again once it d\
oes.":"",(0,Z.tp)(["","Step","Points","Reaches","Effort"],W),...l.map(wn),(0,Z.uW)("Advice that gains no points",ln(a)),(0,Z.uW)("Left out",(0,Z.e5)(g.map(({id:x,penalisedBy:A})=>`${(0,Y.aY)(x)}: ${A}\
 penalises it.`))),$?xn($):"")}function wn({tasks:n,fix:t},e){const o=t&&(t.safe?`Run ${(0,Y.aY)(t.command)}.`:`${(0,Y.aY)(t.command)} can guess at it; review what it does.`);return(0,Z.uW)(`Step ${e+
1}`,ln(n),o??"")}function ln(n){const t=n.map(({id:e,problem:o,help:i,path:l,line:a,proxy:g})=>`${(0,Y.aY)(l===void 0?e:`${l}:${a}`)}${g?" (proxy)":""}: ${(0,Y.Qq)(o)} **${(0,Y.Qq)(i)}**`);return(0,Z.
e5)((0,y.Am)(t),Mn)}function xn({path:n,similarity:t,standing:e,isFarAhead:o,...i}){const l=Object.entries({"Checks that only the template passes":i.checks,"Missing fields":i.fields,"Missing sections":i.
sections,"Missing folders":i.folders}).flatMap(([a,g])=>g.length>0?`${a}: ${g.map(Y.aY).join(", ")}`:[]);return(0,Z.uW)(`Against ${(0,Y.aY)(n)}`,`The template is ${Math.round(100*t)}% similar and gets\
 ${q(e)}${o?", **far ahead**":""}.`,(0,Z.e5)(l)||"There are no gaps.")}var un=s(5047),An=s(3155),on=s(2684);const Pn=(0,An.N)({operands:"[paths\u2026]",flags:{rubric:{choices:k.DR,help:"Plan for a pub\
lished rubric in place of our grade"},against:{value:"DIR",help:"Compare each subject with the most similar template in DIR"},format:{choices:["markdown","json"],help:"The output format (default: mark\
down)"},output:on.gd.output,config:on.gd.config,hosts:on.gd.hosts},async run(n,{rubric:t,against:e,format:o,output:i,config:l,hosts:a},g){const $=await(0,on.b7)(n,{config:l,hosts:a}),j=(0,un.DQ)($);if(j.
length===0)throw(0,un.qZ)($.repository);const W=e===void 0?void 0:await Sn(e,$,a,t),x={rubric:t,commandFor:jn($,{config:l,hosts:a})},A=j.flatMap((Q,V)=>{g.progress(V,j.length);const sn=O(Q,$.setup,x);
return sn?{...sn,template:W?.(Q)}:[]});if(A.length===0)throw new b.e(`Nothing to plan: ${t} scores none of these subjects.`);A.sort((Q,V)=>Q.now.score-V.now.score);const z={schemaVersion:1,measure:t??
"grade",subjects:A};return(0,on.Ic)(o==="json"?(0,gn.aB)(z):On(z),i,g),0}});async function Sn(n,{workspace:t,setup:e},o,i){const l=await(0,on.b7)([n],{hosts:o}),a=(0,un.DQ)(l);if(a.length===0)throw new b.
e(`--against found no template in ${(0,C.hD)(n)}.`);const g=new Map(a.map(j=>[(0,T.join)(l.workspace.tree.root,j.path),j])),$=cn(a,e,i);return j=>$(j,g.get((0,T.join)(t.tree.root,j.path)))}function jn({
workspace:n},t){const e=Object.entries(t).flatMap(([o,i])=>i===void 0?[]:[`--${o}`,i]);return(o,i,...l)=>{const a=(0,T.relative)(process.cwd(),(0,T.join)(n.tree.root,i)).replaceAll(T.sep,"/");return["\
skill-audit",o,a.replace(/^-/,"./-"),...l,...e].map(Dn).join(" ")}}function Dn(n){return/^[\w./,:@+-]+$/.test(n)?n:`'${n.replaceAll("'","'\\''")}'`}}),1839:(function(nn,K,s){s.d(K,{P8:function(){return R},
ct:function(){return k},pS:function(){return F}});var T=s(5478),b=s(5563);function k(v,y){const M=new Map;for(const[h,P]of(0,T.$z)(y,u=>u.path)){const u=r=>P.some(m=>m.kind===r),f=P.find(r=>r.kind==="\
rename")?.to??h,p=u("make-executable")?"executable":v.tree.mode(h)??"file";if(f!==h&&M.set(h,null),!u("replace")&&!u("remove-bom")&&!u("use-lf")){M.set(f,{mode:p,read:r=>v.tree.read(h,r)});continue}const E=v.
source(h);let w=C(E,P.filter(r=>r.kind==="replace"));u("remove-bom")&&(w=w.replace(/^\ufeff/,"")),u("use-lf")&&(w=w.replaceAll(`\r
`,`
`)),M.set(f,(0,b.W7)(w,p))}return M}function C(v,y){const M=[v.hasBom?1:0,...[...v.saved.matchAll(/\n/g)].map(({index:p})=>p+1)],h=({line:p,column:E})=>(M[p-1]??v.saved.length)+E-1,P=v.hasCrlf?`\r
`:`
`;let u="",f=0;for(const p of y.toSorted((E,w)=>B(E.start,w.start)))u+=v.saved.slice(f,h(p.start))+p.text.replaceAll(`
`,P),f=h(p.end);return u+v.saved.slice(f)}function B(v,y){return v.line-y.line||v.column-y.column}function F(v,y){return v.path!==y.path?!1:v.kind!=="replace"||y.kind!=="replace"?v.kind===y.kind:B(v.start,
y.end)<=0&&B(y.start,v.end)<=0}function R(v,y){return y.kind==="rename"?v.isMissing(y.to):y.kind==="make-executable"||v.source(y.path).fault===void 0}}),7977:(function(nn,K,s){s.d(K,{BU:function(){return M},
G4:function(){return u},Tp:function(){return P},gH:function(){return y}});var T=s(5478),b=s(5563),k=s(575),C=s(1839),B=s(7106);const F=10;function R(f,p){return p.filter(E=>E.kind==="rename").find(E=>E.
path===f)?.to??f}function v(f,p,E){const w=f.subjectAt(p);return w&&(0,k.no)(w,E).findings}function y(f,p,E){return M([f],p,E).has(f)}function M(f,p,E){const{files:w}=p,r=(0,T.x)(O=>(0,k.no)(O,E).findings);
function m(O,L){const{edits:U,safe:D}=O.fix,N=p.subjectAt(O.subject),H=L.subjectAt(R(O.subject,U));if(!N||!H||H.parsed.error&&!N.parsed.error)return!1;const[J,S]=[r(N),r(H)],I=tn=>tn.filter(en=>(0,B.c)(
en)===(0,B.c)(O)).length,_=tn=>tn.filter(({severity:en})=>en==="error").length,cn=D&&O.severity!=="error"&&_(S)>_(J);return I(S)<I(J)&&!cn}function d(O){const L=O.flatMap(({fix:D})=>D.edits),U=p.withTree(
(0,b.Lw)(w.tree,(0,C.ct)(w,L)));return O.filter(D=>m(D,U)||O.length>1&&d([D]).length>0)}const c=f.filter(({fix:O})=>O.edits.every(L=>(0,C.P8)(w,L)));return new Set(h(c).flatMap(d))}function h(f){const p=new Map;
return[...(0,T.$z)(f,({subject:w,fix:r})=>{const m=[w,...r.edits.map(({path:c})=>c)],d=Math.max(...m.map(c=>p.get(c)??0));for(const c of m)p.set(c,d+1);return d}).values()]}function P(f,p,E,w){const r=new Map,
m=new Map(p.map(L=>[L,L])),d=[];let c=f,O=p;for(let L=0;L<F&&O.length>0;L++){const U=[],D=[],N=new Set,H=O.flatMap(S=>v(c,S,E)??[]).filter(u).filter(w),J=M(H,c,E);for(const S of H.filter(I=>J.has(I)))
N.add(S.subject),!S.fix.edits.some(I=>D.some(_=>(0,C.pS)(I,_)))&&(U.push(S),D.push(...S.fix.edits));for(const[S,I]of(0,C.ct)(c.files,D))r.set(S,I);for(const[S,I]of m)m.set(S,R(I,D));d.push(...U),D.length>
0&&(c=f.withTree((0,b.Lw)(f.files.tree,new Map(r)))),O=[...N].map(S=>R(S,D))}return{repository:c,changes:r,applied:d,paths:m}}function u(f){return f.fix!==void 0}}),3831:(function(nn,K,s){s.d(K,{G8:function(){
return k},TP:function(){return b},iR:function(){return C}});var T=s(5478);function b(B){return Math.round(B*10)/10}function k(B){return Math.round(10*(0,T.cz)(B)/B.length)/10}function C(B){return B.reduce(
(F,R)=>R.score<F.score?R:F)}}),9587:(function(nn,K,s){s.d(K,{EU:function(){return h},Qq:function(){return R},aY:function(){return M},nf:function(){return P},qy:function(){return y}});var T=s(5115);const b="\
\u2060",k=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;function C(u){return(0,T.jQ)(u.replace(/[\t\n\r]+/g," "))}
function B(u){return u.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${b}`)}function F(u){return{"&":"&amp;","<":"&lt;",">":"&gt;"}[u]??`&#${u.charCodeAt(0)};`}function R(u){
return C(u).trim().split(k).map((p,E)=>E%2===0?v(p):`\`${p}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function v(u){return B(u).replace(/[&<>|]/g,F).replace(/[\\`*_~[\]$]/g,"\\$&")}function y(u){
return B(C(u)).replace(/[&<>"|\\`*_~[\]$]/g,F)}function M(u){const f=C(u).trim();return f===""||/[`|<@\\]/.test(f)?`<code>${y(f)}</code>`:`\`${f}\``}function h(u,f=""){const p=(u.match(/`+/g)??[]).reduce(
(w,r)=>Math.max(w,r.length),2),E="`".repeat(p+1);return`${E}${f}
${u}${u===""?"":`
`}${E}`}function P(u,f){return f===void 0?u:`[${u}](${f.replace(/[\s()<>|\\`"]/g,p=>`%${p.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),4634:(function(nn,K,s){s.d(K,{Bv:function(){return v},CQ:function(){
return k},Hi:function(){return y},R$:function(){return b},TM:function(){return R},e5:function(){return B},tp:function(){return C},uW:function(){return F}});var T=s(7522);const b=1e6;function k({length:M},h){
return M>h?[`\u2026and ${(0,T.ZV)(M-h)} more.`]:[]}function C(M,h,P=1/0){return h.length===0?"":[[M,M.map(()=>"---"),...h.slice(0,P)].map(f=>`| ${f.join(" | ")} |`).join(`
`),...k(h,P)].join(`

`)}function B(M,h=1/0){return[...M.slice(0,h),...k(M,h)].map(P=>`- ${P.replaceAll(`
`,`
  `)}`).join(`
`)}function F(M,...h){return h.some(Boolean)?v(`### ${M}`,...h):""}function R(M,h,P=!1){return h&&`<details${P?" open":""}><summary>${M}</summary>

${h}

</details>`}function v(...M){return M.filter(Boolean).join(`

`)}function y(M,h){const P="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",u=[];let f=h-Buffer.byteLength(P)-3,p=!1;for(const E of M){const w=E===""?
0:Buffer.byteLength(E)+2;w>f?p=!0:(f-=w,u.push(E))}return`${[...u,p?P:""].filter(Boolean).join(`

`)}
`}}),6900:(function(nn,K,s){s.d(K,{BT:function(){return P},H_:function(){return E},Hc:function(){return h},Is:function(){return v},LE:function(){return w},N4:function(){return F},Z1:function(){return u},
hP:function(){return M},md:function(){return y},pq:function(){return B}});var T=s(5478),b=s(7063),k=s(7522),C=s(3831);function B(r,m){return r.filter(d=>d.severity===m).length}function F(r,m=b.oC){const d=m.
map(c=>[B(r,c),c==="info"?"note":c]);return(0,k.c3)(d.filter(([c])=>c>0).map(([c,O])=>(0,k.U9)(c,O)))}const R=(0,T.x)(r=>(0,T.$z)(r.findings,({subject:m})=>m));function v(r,{path:m}){return R(r).get(m)??
[]}function y(r){const m=({severity:d,status:c})=>b.oC.indexOf(d)*2+(c==="existing"?1:0);return r.toSorted((d,c)=>m(d)-m(c)||c.points-d.points)}function M(r){return r.toSorted((m,d)=>Number(m.passed)-
Number(d.passed)||m.score-d.score||(0,T.n6)(m.path,d.path))}function h(r){return[...(0,T.$z)(M(r),({plugin:d,path:c})=>d?`${d.root}/`:c).values()].map(d=>{const c=(0,C.iR)(d);return{plugin:c.plugin,lowest:c,
subjects:d}})}function P(r){const{subjects:m,failures:d,minGrade:c,repositories:O}=r,L=O?"the repository's minimum grade":`the minimum grade (${c})`,U=S=>new Set(d.filter(I=>I.kind===S).map(({subject:I})=>I)).
size,D=S=>m.length===1?"the subject":`${(0,k.ZV)(S)} of ${(0,k.U9)(m.length,"subject")}`,N=(S,I,_)=>`${D(S)} ${S===1?I:_}`,H=[U("incomplete")>0&&"the audit is incomplete",U("config")>0&&"the change br\
eaks the config",U("grade")>0&&`${N(U("grade"),"is","are")} below ${L}`,U("rubric")>0&&`${N(U("rubric"),"falls","fall")} short of a rubric's gate`,U("capability")>0&&`${N(U("capability"),"gains","gain")}\
 a capability that the config forbids`].filter(S=>S!==!1),J=H.length>0?(0,k.c3)(H):f(r);return`${J.charAt(0).toUpperCase()}${J.slice(1)}.`}function u({subjects:r,minGrade:m}){return r.filter(({passed:d,
grade:c,base:O})=>d&&c>m&&(O?.grade??"A")>m).length}function f(r){const{subjects:m,minGrade:d,grade:c,scope:O,removed:L,repositories:U}=r;if(c===null&&L.length>0)return`the change only removes ${(0,k.
U9)(L.length,"subject")}`;if(c===null)return O==="changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const D=`${(0,k.U9)(m.length,"subject")} audited; the ${m.length===
1?"":"lowest "}grade is ${c}`;return U?`${D}, and each repository passes its own gate`:d==="F"?`${D}, and no minimum is set`:u(r)>0?`${D}, and whatever is below ${d} was so before`:`${D} (minimum ${d}\
)`}function p({subjects:r,removed:m}){const d=c=>(0,T.cz)(r.map(({tokens:O,base:L})=>(O?.[c]??0)-(L?.tokens?.[c]??0)))-(0,T.cz)(m.map(({tokens:O})=>O?.[c]??0));return{always:d("always"),onUse:d("onUse")}}
function E(r){const{always:m,onUse:d}=p(r),c=O=>`${O<0?"\u2212":"+"}${(0,k.ZV)(Math.abs(O))}`;return[m!==0&&`${c(m)} always loaded`,d!==0&&`${c(d)} on use`].filter(Boolean).join(", ")}function w(r){return r?
r.label?`${r.label} (${r.score}/${r.max})`:`${r.score}/${r.max}`:"\u2013"}})};
