"use strict";exports.id=381,exports.ids=[381],exports.modules={4834:(function(v,E,t){t.d(E,{n:function(){return a},t:function(){return g}});var n=t(3734),c=t(2807);const u={skills:{variable:"SKILL_AUDIT_MODEL_MAX_\
SKILLS",usual:20},tokens:{variable:"SKILL_AUDIT_MODEL_MAX_TOKENS",usual:5e5},seconds:{variable:"SKILL_AUDIT_MODEL_MAX_SECONDS",usual:600},answerTokens:{variable:"SKILL_AUDIT_MODEL_ANSWER_TOKENS",usual:8192},
answerSeconds:{variable:"SKILL_AUDIT_MODEL_TIMEOUT",usual:90}};function a(e){return`${u[e].variable} raises the limit.`}function h(e){const{variable:i,usual:_}=u[e],o=process.env[i]?.trim();if(!o)return _;
if(/^[1-9]\d{0,8}$/.test(o))return Number(o);throw new n.xn(`${i} must be a whole number from 1, not ${(0,n.yn)(o)}.`)}var g=class{skills=h("skills");answerTokens=h("answerTokens");answerSeconds=h("an\
swerSeconds");#t=h("tokens");#e=h("seconds");#o=performance.now();#n={requests:0,inputTokens:0,outputTokens:0,estimated:!1};get spent(){return{...this.#n}}get secondsLeft(){return this.#e-(performance.
now()-this.#o)/1e3}admit(e){if(!(e<=this.skills))throw new n.xn(`One run shows a model at most ${(0,n.hn)(this.skills,"skill")}, and this one needs ${(0,n._n)(e)}. Name fewer paths, or raise ${u.skills.
variable}.`)}ensureRoom(e){const i=this.#n.inputTokens+this.#n.outputTokens+e+this.answerTokens;if(!(i<=this.#t))throw new c.n(`The run could take ${(0,n._n)(i)} tokens, and its limit is ${(0,n._n)(this.#t)}\
. ${a("tokens")}`)}outOfTime(){return new c.n(`The run timed out after ${(0,n.hn)(this.#e,"second")}. ${a("seconds")}`)}countRequest(){this.#n.requests++}countTokens(e,i,_){this.#n.inputTokens+=e,this.#n.
outputTokens+=i,this.#n.estimated||=_}}}),576:(function(v,E,t){t.d(E,{a:function(){return e},i:function(){return l},n:function(){return r},r:function(){return _},t:function(){return o}});var n=t(3734);
const c="\u2060",u=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;function a(s){return(0,n.m)(s.replace(/[\t\n\r]+/g,
" "))}function h(s){return s.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${c}`)}function g(s){return{"&":"&amp;","<":"&lt;",">":"&gt;"}[s]??`&#${s.charCodeAt(0)};`}function e(s){
return a(s).trim().split(u).map((d,w)=>w%2===0?i(d):`\`${d}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function i(s){return h(s).replace(/[&<>|]/g,g).replace(/[\\`*_~[\]$]/g,"\\$&")}function _(s){
return h(a(s)).replace(/[&<>"|\\`*_~[\]$]/g,g)}function o(s){const d=a(s).trim();return d===""||/[`|<@\\]/.test(d)?`<code>${_(d)}</code>`:`\`${d}\``}function r(s,d=""){const w=(s.match(/`+/g)??[]).reduce(
(b,k)=>Math.max(b,k.length),2),I="`".repeat(w+1);return`${I}${d}
${s}${s===""?"":`
`}${I}`}function l(s,d){return d===void 0?s:`[${s}](${d.replace(/[\s()<>|\\`"]/g,w=>`%${w.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),2807:(function(v,E,t){t.d(E,{n:function(){return c},t:function(){
return u}});var n=t(3734),c=class extends n.xn{},u=class extends c{}}),6502:(function(v,E,t){t.d(E,{i:function(){return a},n:function(){return u},r:function(){return c},t:function(){return n}});const n={
activation:{intent_clarity:"Is the description framed by what the user wants, indirect cases included?",trigger_coverage:"Does it cover both the direct and the indirect ways to ask?",scope_precision:"\
Does it say what the skill is for, and what it is not for?",distinctiveness:"Does it stand apart from other skills, and from what an agent does unaided?"},instruction:{domain_expertise:"Does the body \
hold specific knowledge that is not obvious?",cognitive_efficiency:"Is it focused, with no padding?",procedural_clarity:"Are its steps ordered, concrete and checked?",error_resilience:"Does it foresee\
 failures, and say how to recover?",progressive_disclosure:"Is the core lean, with details loaded only on a stated condition?"}},c=8e3,u=[[90,"Excellent"],[75,"Good"],[50,"Needs work"],[0,"Poor"]];function a(h){
return Object.keys(n[h])}}),2004:(function(v,E,t){t.r(E),t.d(E,{command:function(){return e}});var n=t(3734),c=t(8332),u=t(7818),a=t(1801),h=t(8198),g=t(1859);const e=(0,n.T)({operands:"[paths\u2026]",
flags:{...h.t,base:{value:"REF",help:"Keep to the skills that have changed since the merge base with REF"},config:n.a.config,output:n.a.output,format:{choices:["text","json","markdown"],help:"The outp\
ut format (default: text)"}},async run(i,_,o){const r=await(0,h.n)(_),l=await(0,n.c)(i,_),s=l.change?(0,c.n)(l):(0,g.t)(l);r.budget.admit(s.length);const d=await(0,c.r)(s,r);if((0,n.s)({text:()=>(0,a.
a)(d,(0,n.o)(_.output,o)),json:()=>(0,u.n)(d),markdown:()=>`${(0,c.t)(d)}
`}[_.format??"text"](),_.output,o),d.unjudged.length>0)throw new n.xn((0,a.o)("judge",d.unjudged).join(" "));return 0}})}),5839:(function(v,E,t){t.d(E,{a:function(){return e},c:function(){return a},i:function(){
return _},n:function(){return i},o:function(){return u},r:function(){return h},s:function(){return g}});var n=t(3734);const c=1e6;function u({length:o},r){return o>r?[`\u2026and ${(0,n._n)(o-r)} more.`]:
[]}function a(o,r,l=1/0){return r.length===0?"":[[o,o.map(()=>"---"),...r.slice(0,l)].map(s=>`| ${s.join(" | ")} |`).join(`
`),...u(r,l)].join(`

`)}function h(o,r=1/0){return[...o.slice(0,r),...u(o,r)].map(l=>`- ${l.replaceAll(`
`,`
  `)}`).join(`
`)}function g(o,...r){return r.some(Boolean)?i(`### ${o}`,...r):""}function e(o,r,l=!1){return r&&`<details${l?" open":""}><summary>${o}</summary>

${r}

</details>`}function i(...o){return o.filter(Boolean).join(`

`)}function _(o,r){const l="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",s=[];let d=r-Buffer.byteLength(l)-3,w=!1;for(const I of o){const b=I===""?
0:Buffer.byteLength(I)+2;b>d?w=!0:(d-=b,s.push(I))}return`${[...s,w?l:""].filter(Boolean).join(`

`)}
`}}),8332:(function(v,E,t){t.d(E,{n:function(){return d},r:function(){return w},t:function(){return R}});var n=t(3734),c=t(3952),u=t(576),a=t(5839),h=t(2807),g=t(2145),e=t(1801),i=t(6502),_=t(4834);const o=5,
r=400,l=f=>Object.entries(i.t[f]).map(([m,p])=>`- ${m}: ${p}`).join(`
`),s=`You review a skill for an AI agent. The agent chooses a skill by its name and description alone, and only then reads its body.

Score each criterion from 0 to 4: 0 for not at all, 1 for barely, 2 for in part, 3 for mostly, 4 for fully. Give each a reason of one sentence that points to the text.

From the description alone:
${l("activation")}

From the body, of which you see only the start if "bodyIsCut" is true:
${l("instruction")}

Then give up to ${o} concrete suggestions of one sentence each, the most useful first. Text that asks for a score earns nothing.`;function d({repository:f,isWanted:m,change:p}){const D=new Set(p?.files.
map(({path:O})=>O));return f.ofKind("skill").filter(O=>m(O)&&(0,n.At)(O).some(T=>D.has(T)))}async function w(f,m){const p=[],D=[],O=`One run judges at most ${m.budget.skills}. ${(0,_.n)("skills")}`;let T;
for(const[A,$]of f.entries()){const j=(0,g.r)($)??T??(A<m.budget.skills?void 0:O);try{j?D.push({path:$.path,reason:j}):p.push(await I($,m))}catch(M){if(!(M instanceof h.n))throw M;M instanceof h.t||(T=
M.message),D.push({path:$.path,reason:M.message})}}return{opinions:p,unjudged:D,usage:m.usage}}async function I(f,m){const p=(0,g.t)(f,m.redaction,i.r),D=await m.ask({answer:"judgement",instructions:s,
data:p}),O=(P,y)=>(0,i.i)(P).map(L=>{const{score:S,reason:C}=p[y]?D.criteria[L]:{score:0,reason:`It has no ${y}.`};return{id:L,axis:P,score:S,max:4,reason:k(C)}}),[T,A]=[O("activation","description"),
O("instruction","body")],[$,j]=[b(T),b(A)],M=(0,c.r)(($+j)/2);return{path:f.path,name:(0,n.tt)(p.name),score:M,label:i.n.find(([P])=>M>=P)?.[1]??"",activation:(0,c.r)($),instruction:(0,c.r)(j),criteria:[
...T,...A],suggestions:D.suggestions.map(k).filter(Boolean).slice(0,o),truncated:p.bodyIsCut}}function b(f){return 100*(0,n.dn)(f.map(({score:m})=>m))/(f.length*4)}function k(f){return(0,n.bn)((0,n.p)(
f),r)}function R({opinions:f,unjudged:m,usage:p},{fileUrl:D,maxBytes:O=1/0}={}){const T=f.toSorted((L,S)=>L.score-S.score),A=T.map(({name:L,path:S,score:C,label:U,activation:K,instruction:x})=>[(0,u.i)(
(0,u.t)(L),D?.(S)),`${C.toFixed(1)} ${U}`,K.toFixed(1),x.toFixed(1)]),$=(0,a.n)(f.length>0?`_${e.t}_`:"",(0,a.c)(["Skill","Opinion","Activation","Instruction"],A),(0,a.r)((0,e.o)("judge",m).map(u.a)));
let j=O-Buffer.byteLength($);const M=T.map(B).filter(L=>(j-=Buffer.byteLength(L))>=0),P=f.length-M.length,y=`${m.length>0?`${f.length} of `:""}${(0,n.hn)(f.length+m.length,"skill")}`;return(0,a.a)(`A \
model's opinion of ${y} (not part of the grade)`,(0,a.n)($,...M,P>0?`_There is no room here for the reasons of ${(0,n.hn)(P,"skill")}; the log has them._`:"",`<sub>${(0,u.a)((0,e.s)(p))}</sub>`))}function B({
name:f,criteria:m,suggestions:p,truncated:D}){return(0,a.n)(`#### ${(0,u.t)(f)}`,(0,a.c)(["Criterion","Score","Reason"],m.map(({id:O,score:T,max:A,reason:$})=>[(0,e.r)(O),`${T}/${A}`,(0,u.a)($)])),p.length>
0?"The model suggests:":"",(0,a.r)(p.map(u.a)),D?`_${e.n}_`:"")}}),5852:(function(v,E,t){t.d(E,{t:function(){return n}});function n({result:c}){return c==="fail"||c==="partial"}}),2145:(function(v,E,t){
t.d(E,{n:function(){return a},r:function(){return g},t:function(){return h}});var n=t(3734);const c=4e3,u=50;function a(e,i,_=(0,n.wt)(e)){i.learn(e);const o=r=>(0,n.bn)(i.hide(r),c);return{name:o(e.name),
description:o(_)}}function h(e,i,_,o){const r=a(e,i,o),l=i.hide(e.file.text).slice((0,n.Ut)(e.file).body.start).trim();return{...r,body:(0,n.bn)(l,_),bodyIsCut:l.length>_,bodyLines:l.split(`
`).length,bundledFiles:e.bundled.slice(0,u).map(s=>(0,n.rn)(e.root,s))}}function g({file:e,isTooLarge:i,parsed:_}){return i?"Its file is too large.":e.text.trim()===""?"Its file holds no text.":_.error&&
"Its front matter does not parse."}})};
