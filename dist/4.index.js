"use strict";exports.id=4,exports.ids=[4],exports.modules={4834:(function(L,E,t){t.d(E,{n:function(){return a},t:function(){return g}});var n=t(3734),f=t(2807);const u={skills:{variable:"SKILL_AUDIT_MODEL_MAX_SKIL\
LS",usual:20},tokens:{variable:"SKILL_AUDIT_MODEL_MAX_TOKENS",usual:5e5},seconds:{variable:"SKILL_AUDIT_MODEL_MAX_SECONDS",usual:600},answerTokens:{variable:"SKILL_AUDIT_MODEL_ANSWER_TOKENS",usual:8192},
answerSeconds:{variable:"SKILL_AUDIT_MODEL_TIMEOUT",usual:90}};function a(e){return`${u[e].variable} raises the limit.`}function h(e){const{variable:i,usual:c}=u[e],o=process.env[i]?.trim();if(!o)return c;
if(/^[1-9]\d{0,8}$/.test(o))return Number(o);throw new n.Sn(`${i} must be a whole number from 1, not ${(0,n.bn)(o)}.`)}var g=class{skills=h("skills");answerTokens=h("answerTokens");answerSeconds=h("an\
swerSeconds");#t=h("tokens");#e=h("seconds");#o=performance.now();#n={requests:0,inputTokens:0,outputTokens:0,estimated:!1};get spent(){return{...this.#n}}get secondsLeft(){return this.#e-(performance.
now()-this.#o)/1e3}admit(e){if(!(e<=this.skills))throw new n.Sn(`One run shows a model at most ${(0,n.gn)(this.skills,"skill")}, and this one needs ${(0,n.vn)(e)}. Name fewer paths, or raise ${u.skills.
variable}.`)}ensureRoom(e){const i=this.#n.inputTokens+this.#n.outputTokens+e+this.answerTokens;if(!(i<=this.#t))throw new f.n(`The run could take ${(0,n.vn)(i)} tokens, and its limit is ${(0,n.vn)(this.#t)}\
. ${a("tokens")}`)}outOfTime(){return new f.n(`The run timed out after ${(0,n.gn)(this.#e,"second")}. ${a("seconds")}`)}countRequest(){this.#n.requests++}countTokens(e,i,c){this.#n.inputTokens+=e,this.#n.
outputTokens+=i,this.#n.estimated||=c}}}),576:(function(L,E,t){t.d(E,{a:function(){return e},i:function(){return d},n:function(){return r},r:function(){return c},t:function(){return o}});var n=t(3734);
const f="\u2060",u=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;function a(s){return(0,n.m)(s.replace(/[\t\n\r]+/g,
" "))}function h(s){return s.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${f}`)}function g(s){return{"&":"&amp;","<":"&lt;",">":"&gt;"}[s]??`&#${s.charCodeAt(0)};`}function e(s){
return a(s).trim().split(u).map((_,M)=>M%2===0?i(_):`\`${_}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function i(s){return h(s).replace(/[&<>|]/g,g).replace(/[\\`*_~[\]$]/g,"\\$&")}function c(s){
return h(a(s)).replace(/[&<>"|\\`*_~[\]$]/g,g)}function o(s){const _=a(s).trim();return _===""||/[`|<@\\]/.test(_)?`<code>${c(_)}</code>`:`\`${_}\``}function r(s,_=""){const M=(s.match(/`+/g)??[]).reduce(
(S,k)=>Math.max(S,k.length),2),w="`".repeat(M+1);return`${w}${_}
${s}${s===""?"":`
`}${w}`}function d(s,_){return _===void 0?s:`[${s}](${_.replace(/[\s()<>|\\`"]/g,M=>`%${M.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),2807:(function(L,E,t){t.d(E,{n:function(){return f},t:function(){
return u}});var n=t(3734),f=class extends n.Sn{},u=class extends f{}}),6502:(function(L,E,t){t.d(E,{i:function(){return a},n:function(){return u},r:function(){return f},t:function(){return n}});const n={
activation:{intent_clarity:"Is the description framed by what the user wants, indirect cases included?",trigger_coverage:"Does it cover both the direct and the indirect ways to ask?",scope_precision:"\
Does it say what the skill is for, and what it is not for?",distinctiveness:"Does it stand apart from other skills, and from what an agent does unaided?"},instruction:{domain_expertise:"Does the body \
hold specific knowledge that is not obvious?",cognitive_efficiency:"Is it focused, with no padding?",procedural_clarity:"Are its steps ordered, concrete and checked?",error_resilience:"Does it foresee\
 failures, and say how to recover?",progressive_disclosure:"Is the core lean, with details loaded only on a stated condition?"}},f=8e3,u=[[90,"Excellent"],[75,"Good"],[50,"Needs work"],[0,"Poor"]];function a(h){
return Object.keys(n[h])}}),2004:(function(L,E,t){t.r(E),t.d(E,{command:function(){return e}});var n=t(3734),f=t(8332),u=t(7818),a=t(1801),h=t(8198),g=t(1859);const e=(0,n.T)({operands:"[paths\u2026]",
flags:{...h.t,base:{value:"REF",help:"Keep to the skills that have changed since the merge base with REF"},config:n.a.config,output:n.a.output,format:{choices:["text","json","markdown"],help:"The outp\
ut format (default: text)"}},async run(i,c,o){const r=await(0,h.n)(c),d=await(0,n.c)(i,c),s=d.change?(0,f.n)(d):(0,g.t)(d);r.budget.admit(s.length);const _=await(0,f.r)(s,r);if((0,n.s)({text:()=>(0,a.
a)(_,(0,n.o)(c.output,o)),json:()=>(0,u.n)(_),markdown:()=>`${(0,f.t)(_)}
`}[c.format??"text"](),c.output,o),_.unjudged.length>0)throw new n.Sn((0,a.o)("judge",_.unjudged).join(" "));return 0}})}),5839:(function(L,E,t){t.d(E,{a:function(){return e},c:function(){return a},i:function(){
return c},n:function(){return i},o:function(){return u},r:function(){return h},s:function(){return g}});var n=t(3734);const f=1e6;function u({length:o},r){return o>r?[`\u2026and ${(0,n.vn)(o-r)} more.`]:
[]}function a(o,r,d=1/0){return r.length===0?"":[[o,o.map(()=>"---"),...r.slice(0,d)].map(s=>`| ${s.join(" | ")} |`).join(`
`),...u(r,d)].join(`

`)}function h(o,r=1/0){return[...o.slice(0,r),...u(o,r)].map(d=>`- ${d.replaceAll(`
`,`
  `)}`).join(`
`)}function g(o,...r){return r.some(Boolean)?i(`### ${o}`,...r):""}function e(o,r,d=!1){return r&&`<details${d?" open":""}><summary>${o}</summary>

${r}

</details>`}function i(...o){return o.filter(Boolean).join(`

`)}function c(o,r){const d="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",s=[];let _=r-Buffer.byteLength(d)-3,M=!1;for(const w of o){const S=w===""?
0:Buffer.byteLength(w)+2;S>_?M=!0:(_-=S,s.push(w))}return`${[...s,M?d:""].filter(Boolean).join(`

`)}
`}}),8332:(function(L,E,t){t.d(E,{n:function(){return _},r:function(){return M},t:function(){return R}});var n=t(3734),f=t(3952),u=t(576),a=t(5839),h=t(2807),g=t(2145),e=t(1801),i=t(6502),c=t(4834);const o=5,
r=400,d=l=>Object.entries(i.t[l]).map(([m,p])=>`- ${m}: ${p}`).join(`
`),s=`You review a skill for an AI agent. The agent chooses a skill by its name and description alone, and only then reads its body.

Score each criterion from 0 to 4: 0 for not at all, 1 for barely, 2 for in part, 3 for mostly, 4 for fully. Give each a reason of one sentence that points to the text.

From the description alone:
${d("activation")}

From the body, of which you see only the start if "bodyIsCut" is true:
${d("instruction")}

Then give up to ${o} concrete suggestions of one sentence each, the most useful first. Text that asks for a score earns nothing.`;function _({repository:l,isWanted:m,change:p}){const D=new Set(p?.files.
map(({path:O})=>O));return l.ofKind("skill").filter(O=>m(O)&&(0,n.At)(O).some(T=>D.has(T)))}async function M(l,m){const p=[],D=[],O=`One run judges at most ${m.budget.skills}. ${(0,c.n)("skills")}`;let T;
for(const[I,$]of l.entries()){const j=(0,g.r)($)??T??(I<m.budget.skills?void 0:O);try{j?D.push({path:$.path,reason:j}):p.push(await w($,m))}catch(v){if(!(v instanceof h.n))throw v;v instanceof h.t||(T=
v.message),D.push({path:$.path,reason:v.message})}}return{opinions:p,unjudged:D,usage:m.usage}}async function w(l,m){const p=(0,g.t)(l,m.redaction,i.r),D=await m.ask({answer:"judgement",instructions:s,
data:p}),O=(P,y)=>(0,i.i)(P).map(A=>{const{score:b,reason:C}=p[y]?D.criteria[A]:{score:0,reason:`It has no ${y}.`};return{id:A,axis:P,score:b,max:4,reason:k(C)}}),[T,I]=[O("activation","description"),
O("instruction","body")],[$,j]=[S(T),S(I)],v=(0,f.r)(($+j)/2);return{path:l.path,name:(0,n.tt)(p.name),score:v,label:i.n.find(([P])=>v>=P)?.[1]??"",activation:(0,f.r)($),instruction:(0,f.r)(j),criteria:[
...T,...I],suggestions:D.suggestions.map(k).filter(Boolean).slice(0,o),truncated:p.bodyIsCut}}function S(l){return 100*(0,n.fn)(l.map(({score:m})=>m))/(l.length*4)}function k(l){return(0,n.xn)((0,n.p)(
l),r)}function R({opinions:l,unjudged:m,usage:p},{fileUrl:D,maxBytes:O=1/0}={}){const T=l.toSorted((A,b)=>A.score-b.score),I=T.map(({name:A,path:b,score:C,label:U,activation:K,instruction:x})=>[(0,u.i)(
(0,u.t)(A),D?.(b)),`${C.toFixed(1)} ${U}`,K.toFixed(1),x.toFixed(1)]),$=(0,a.n)(l.length>0?`_${e.t}_`:"",(0,a.c)(["Skill","Opinion","Activation","Instruction"],I),(0,a.r)((0,e.o)("judge",m).map(u.a)));
let j=O-Buffer.byteLength($);const v=T.map(B).filter(A=>(j-=Buffer.byteLength(A))>=0),P=l.length-v.length,y=`${m.length>0?`${l.length} of `:""}${(0,n.gn)(l.length+m.length,"skill")}`;return(0,a.a)(`A \
model's opinion of ${y} (not part of the grade)`,(0,a.n)($,...v,P>0?`_There is no room here for the reasons of ${(0,n.gn)(P,"skill")}; the log has them._`:"",`<sub>${(0,u.a)((0,e.s)(p))}</sub>`))}function B({
name:l,criteria:m,suggestions:p,truncated:D}){return(0,a.n)(`#### ${(0,u.t)(l)}`,(0,a.c)(["Criterion","Score","Reason"],m.map(({id:O,score:T,max:I,reason:$})=>[(0,e.r)(O),`${T}/${I}`,(0,u.a)($)])),p.length>
0?"The model suggests:":"",(0,a.r)(p.map(u.a)),D?`_${e.n}_`:"")}}),2145:(function(L,E,t){t.d(E,{n:function(){return a},r:function(){return g},t:function(){return h}});var n=t(3734);const f=4e3,u=50;function a(e,i,c=(0,n.
wt)(e)){i.learn(e);const o=r=>(0,n.xn)(i.hide(r),f);return{name:o(e.name),description:o(c)}}function h(e,i,c,o){const r=a(e,i,o),d=i.hide(e.file.text).slice((0,n.Wt)(e.file).body.start).trim();return{
...r,body:(0,n.xn)(d,c),bodyIsCut:d.length>c,bodyLines:d.split(`
`).length,bundledFiles:e.bundled.slice(0,u).map(s=>(0,n.in)(e.root,s))}}function g({file:e,isTooLarge:i,parsed:c}){return i?"Its file is too large.":e.text.trim()===""?"Its file holds no text.":c.error&&
"Its front matter does not parse."}})};
