"use strict";exports.id=810,exports.ids=[810],exports.modules={9325:(function(I,E,t){t.r(E),t.d(E,{command:function(){return n}});var l=t(4296),s=t(3744),c=t(8119),u=t(8721),f=t(8584),m=t(3155),i=t(2684),d=t(3765),
_=t(9170);const n=(0,m.N)({operands:"[paths\u2026]",flags:{...d.Wt,base:{value:"REF",help:"Keep to the skills that have changed since the merge base with REF"},config:i.gd.config,output:i.gd.output,format:{
choices:["text","json","markdown"],help:"The output format (default: text)"}},async run(e,r,o){const a=await(0,d.GF)(r),h=await(0,i.b7)(e,r),O=h.change?(0,s.B)(h):(0,_.E)(h);a.budget.admit(O.length);const M=await(0,s.
S)(O,a),v={text:()=>(0,f.Y_)(M,(0,i.u0)(r.output,o)),json:()=>(0,u.h)(M),markdown:()=>`${(0,c.h)(M)}
`};if((0,i.Ic)(v[r.format??"text"](),r.output,o),M.unjudged.length>0)throw new l.e((0,f.Zl)("judge",M.unjudged).join(" "));return 0}})}),3262:(function(I,E,t){t.d(E,{_:function(){return l}});function l({
result:s}){return s==="fail"||s==="partial"}}),4646:(function(I,E,t){t.d(E,{E:function(){return f},_:function(){return i}});var l=t(4296),s=t(7522),c=t(960);const u={skills:{variable:"SKILL_AUDIT_MODE\
L_MAX_SKILLS",usual:20},tokens:{variable:"SKILL_AUDIT_MODEL_MAX_TOKENS",usual:5e5},seconds:{variable:"SKILL_AUDIT_MODEL_MAX_SECONDS",usual:600},answerTokens:{variable:"SKILL_AUDIT_MODEL_ANSWER_TOKENS",
usual:8192},answerSeconds:{variable:"SKILL_AUDIT_MODEL_TIMEOUT",usual:90}};function f(d){return`${u[d].variable} raises the limit.`}function m(d){const{variable:_,usual:n}=u[d],e=process.env[_]?.trim();
if(!e)return n;if(/^[1-9]\d{0,8}$/.test(e))return Number(e);throw new l.e(`${_} must be a whole number from 1, not ${(0,s.hD)(e)}.`)}class i{skills=m("skills");answerTokens=m("answerTokens");answerSeconds=m(
"answerSeconds");#n=m("tokens");#e=m("seconds");#o=performance.now();#t={requests:0,inputTokens:0,outputTokens:0,estimated:!1};get spent(){return{...this.#t}}get secondsLeft(){return this.#e-(performance.
now()-this.#o)/1e3}admit(_){if(!(_<=this.skills))throw new l.e(`One run shows a model at most ${(0,s.U9)(this.skills,"skill")}, and this one needs ${(0,s.ZV)(_)}. Name fewer paths, or raise ${u.skills.
variable}.`)}ensureRoom(_){const n=this.#t.inputTokens+this.#t.outputTokens+_+this.answerTokens;if(!(n<=this.#n))throw new c.Q(`The run could take ${(0,s.ZV)(n)} tokens, and its limit is ${(0,s.ZV)(this.#n)}\
. ${f("tokens")}`)}outOfTime(){return new c.Q(`The run timed out after ${(0,s.U9)(this.#e,"second")}. ${f("seconds")}`)}countRequest(){this.#t.requests++}countTokens(_,n,e){this.#t.inputTokens+=_,this.#t.
outputTokens+=n,this.#t.estimated||=e}}}),960:(function(I,E,t){t.d(E,{C:function(){return c},Q:function(){return s}});var l=t(4296);class s extends l.e{}class c extends s{}}),3744:(function(I,E,t){t.d(
E,{B:function(){return h},S:function(){return O}});var l=t(5478),s=t(7522),c=t(575),u=t(8409),f=t(3831),m=t(5115),i=t(8968),d=t(4646),_=t(960),n=t(5471);const e=5,r=400,o=D=>Object.entries(i.GU[D]).map(
([g,p])=>`- ${g}: ${p}`).join(`
`),a=`You review a skill for an AI agent. The agent chooses a skill by its name and description alone, and only then reads its body.

Score each criterion from 0 to ${i.KV}: 0 for not at all, 1 for barely, 2 for in part, 3 for mostly, 4 for fully. Give each a reason of one sentence that points to the text.

From the description alone:
${o("activation")}

From the body, of which you see only the start if "bodyIsCut" is true:
${o("instruction")}

Then give up to ${e} concrete suggestions of one sentence each, the most useful first. Text that asks for a score earns nothing.`;function h({repository:D,isWanted:g,change:p}){const P=new Set(p?.files.
map(({path:T})=>T));return D.ofKind("skill").filter(T=>g(T)&&(0,u.qX)(T).some(A=>P.has(A)))}async function O(D,g){const p=[],P=[],T=`One run judges at most ${g.budget.skills}. ${(0,d.E)("skills")}`;let A;
for(const[U,L]of D.entries()){const C=(0,n.OD)(L)??A??(U<g.budget.skills?void 0:T);try{C?P.push({path:L.path,reason:C}):p.push(await M(L,g))}catch(j){if(!(j instanceof _.Q))throw j;j instanceof _.C||(A=
j.message),P.push({path:L.path,reason:j.message})}}return{opinions:p,unjudged:P,usage:g.usage}}async function M(D,g){const p=(0,n.qu)(D,g.redaction,i.a1),P=await g.ask({answer:"judgement",instructions:a,
data:p}),T=(B,R)=>(0,i.pC)(B).map(K=>{const{score:S,reason:w}=p[R]?P.criteria[K]:{score:0,reason:`It has no ${R}.`};return{id:K,axis:B,score:S,max:i.KV,reason:$(w)}}),[A,U]=[T("activation","descriptio\
n"),T("instruction","body")],[L,C]=[v(A),v(U)],j=(0,f.TP)((L+C)/2);return{path:D.path,name:(0,c.Pf)(p.name),score:j,label:i.X0.find(([B])=>j>=B)?.[1]??"",activation:(0,f.TP)(L),instruction:(0,f.TP)(C),
criteria:[...A,...U],suggestions:P.suggestions.map($).filter(Boolean).slice(0,e),truncated:p.bodyIsCut}}function v(D){return 100*(0,l.cz)(D.map(({score:g})=>g))/(D.length*i.KV)}function $(D){return(0,s.
ml)((0,m.TN)(D),r)}}),5471:(function(I,E,t){t.d(E,{K7:function(){return i},OD:function(){return _},qu:function(){return d}});var l=t(6107),s=t(7522),c=t(6689),u=t(6279);const f=4e3,m=50;function i(n,e,r=(0,c.
cE)(n)){e.learn(n);const o=a=>(0,s.ml)(e.hide(a),f);return{name:o(n.name),description:o(r)}}function d(n,e,r,o){const a=i(n,e,o),h=e.hide(n.file.text).slice((0,u.vQ)(n.file).body.start).trim();return{
...a,body:(0,s.ml)(h,r),bodyIsCut:h.length>r,bodyLines:h.split(`
`).length,bundledFiles:n.bundled.slice(0,m).map(O=>(0,l.Mf)(n.root,O))}}function _({file:n,isTooLarge:e,parsed:r}){return e?"Its file is too large.":n.text.trim()===""?"Its file holds no text.":r.error&&
"Its front matter does not parse."}}),9587:(function(I,E,t){t.d(E,{EU:function(){return e},Qq:function(){return i},aY:function(){return n},nf:function(){return r},qy:function(){return _}});var l=t(5115);
const s="\u2060",c=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;function u(o){return(0,l.jQ)(o.replace(/[\t\n\r]+/g,
" "))}function f(o){return o.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${s}`)}function m(o){return{"&":"&amp;","<":"&lt;",">":"&gt;"}[o]??`&#${o.charCodeAt(0)};`}function i(o){
return u(o).trim().split(c).map((h,O)=>O%2===0?d(h):`\`${h}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function d(o){return f(o).replace(/[&<>|]/g,m).replace(/[\\`*_~[\]$]/g,"\\$&")}function _(o){
return f(u(o)).replace(/[&<>"|\\`*_~[\]$]/g,m)}function n(o){const a=u(o).trim();return a===""||/[`|<@\\]/.test(a)?`<code>${_(a)}</code>`:`\`${a}\``}function e(o,a=""){const h=(o.match(/`+/g)??[]).reduce(
(M,v)=>Math.max(M,v.length),2),O="`".repeat(h+1);return`${O}${a}
${o}${o===""?"":`
`}${O}`}function r(o,a){return a===void 0?o:`[${o}](${a.replace(/[\s()<>|\\`"]/g,h=>`%${h.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),4634:(function(I,E,t){t.d(E,{Bv:function(){return d},CQ:function(){
return c},Hi:function(){return _},R$:function(){return s},TM:function(){return i},e5:function(){return f},tp:function(){return u},uW:function(){return m}});var l=t(7522);const s=1e6;function c({length:n},e){
return n>e?[`\u2026and ${(0,l.ZV)(n-e)} more.`]:[]}function u(n,e,r=1/0){return e.length===0?"":[[n,n.map(()=>"---"),...e.slice(0,r)].map(a=>`| ${a.join(" | ")} |`).join(`
`),...c(e,r)].join(`

`)}function f(n,e=1/0){return[...n.slice(0,e),...c(n,e)].map(r=>`- ${r.replaceAll(`
`,`
  `)}`).join(`
`)}function m(n,...e){return e.some(Boolean)?d(`### ${n}`,...e):""}function i(n,e,r=!1){return e&&`<details${r?" open":""}><summary>${n}</summary>

${e}

</details>`}function d(...n){return n.filter(Boolean).join(`

`)}function _(n,e){const r="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",o=[];let a=e-Buffer.byteLength(r)-3,h=!1;for(const O of n){const M=O===""?
0:Buffer.byteLength(O)+2;M>a?h=!0:(a-=M,o.push(O))}return`${[...o,h?r:""].filter(Boolean).join(`

`)}
`}}),8119:(function(I,E,t){t.d(E,{h:function(){return f}});var l=t(7522),s=t(8584),c=t(9587),u=t(4634);function f({opinions:i,unjudged:d,usage:_},{fileUrl:n,maxBytes:e=1/0}={}){const r=i.toSorted(($,D)=>$.
score-D.score),o=r.map(({name:$,path:D,score:g,label:p,activation:P,instruction:T})=>[(0,c.nf)((0,c.aY)($),n?.(D)),`${g.toFixed(1)} ${p}`,P.toFixed(1),T.toFixed(1)]),a=(0,u.Bv)(i.length>0?`_${s.YO}_`:
"",(0,u.tp)(["Skill","Opinion","Activation","Instruction"],o),(0,u.e5)((0,s.Zl)("judge",d).map(c.Qq)));let h=e-Buffer.byteLength(a);const O=r.map(m).filter($=>(h-=Buffer.byteLength($))>=0),M=i.length-
O.length,v=`${d.length>0?`${i.length} of `:""}${(0,l.U9)(i.length+d.length,"skill")}`;return(0,u.TM)(`A model's opinion of ${v} (not part of the grade)`,(0,u.Bv)(a,...O,M>0?`_There is no room here for\
 the reasons of ${(0,l.U9)(M,"skill")}; the log has them._`:"",`<sub>${(0,c.Qq)((0,s.bn)(_))}</sub>`))}function m({name:i,criteria:d,suggestions:_,truncated:n}){return(0,u.Bv)(`#### ${(0,c.aY)(i)}`,(0,u.
tp)(["Criterion","Score","Reason"],d.map(({id:e,score:r,max:o,reason:a})=>[(0,s.FF)(e),`${r}/${o}`,(0,c.Qq)(a)])),_.length>0?"The model suggests:":"",(0,u.e5)(_.map(c.Qq)),n?`_${s.vj}_`:"")}}),8968:(function(I,E,t){
t.d(E,{GU:function(){return l},KV:function(){return s},X0:function(){return u},a1:function(){return c},pC:function(){return f}});const l={activation:{intent_clarity:"Is the description framed by what \
the user wants, indirect cases included?",trigger_coverage:"Does it cover both the direct and the indirect ways to ask?",scope_precision:"Does it say what the skill is for, and what it is not for?",distinctiveness:"\
Does it stand apart from other skills, and from what an agent does unaided?"},instruction:{domain_expertise:"Does the body hold specific knowledge that is not obvious?",cognitive_efficiency:"Is it foc\
used, with no padding?",procedural_clarity:"Are its steps ordered, concrete and checked?",error_resilience:"Does it foresee failures, and say how to recover?",progressive_disclosure:"Is the core lean,\
 with details loaded only on a stated condition?"}},s=4,c=8e3,u=[[90,"Excellent"],[75,"Good"],[50,"Needs work"],[0,"Poor"]];function f(m){return Object.keys(l[m])}})};
