"use strict";exports.id=544,exports.ids=[544],exports.modules={2807:(function(v,h,s){s.d(h,{n:function(){return l},t:function(){return _}});var t=s(3734),l=class extends t.Sn{},_=class extends l{}}),6502:(function(v,h,s){
s.d(h,{i:function(){return m},n:function(){return _},r:function(){return l},t:function(){return t}});const t={activation:{intent_clarity:"Is the description framed by what the user wants, indirect cas\
es included?",trigger_coverage:"Does it cover both the direct and the indirect ways to ask?",scope_precision:"Does it say what the skill is for, and what it is not for?",distinctiveness:"Does it stand\
 apart from other skills, and from what an agent does unaided?"},instruction:{domain_expertise:"Does the body hold specific knowledge that is not obvious?",cognitive_efficiency:"Is it focused, with no\
 padding?",procedural_clarity:"Are its steps ordered, concrete and checked?",error_resilience:"Does it foresee failures, and say how to recover?",progressive_disclosure:"Is the core lean, with details\
 loaded only on a stated condition?"}},l=8e3,_=[[90,"Excellent"],[75,"Good"],[50,"Needs work"],[0,"Poor"]];function m(p){return Object.keys(t[p])}}),2145:(function(v,h,s){s.d(h,{n:function(){return m},
r:function(){return c},t:function(){return p}});var t=s(3734);const l=4e3,_=50;function m(i,d,u=(0,t.wt)(i)){d.learn(i);const g=w=>(0,t.xn)(d.hide(w),l);return{name:g(i.name),description:g(u)}}function p(i,d,u,g){
const w=m(i,d,g),n=d.hide(i.file.text).slice((0,t.Wt)(i.file).body.start).trim();return{...w,body:(0,t.xn)(n,u),bodyIsCut:n.length>u,bodyLines:n.split(`
`).length,bundledFiles:i.bundled.slice(0,_).map(a=>(0,t.in)(i.root,a))}}function c({file:i,isTooLarge:d,parsed:u}){return d?"Its file is too large.":i.text.trim()===""?"Its file holds no text.":u.error&&
"Its front matter does not parse."}}),5544:(function(v,h,s){s.d(h,{TriggerModel:function(){return w}});var t=s(3734),l=s(1801),_=s(6502),m=s(2807),p=s(2145);const c={explicit:3,implicit:3,contextual:3,
negative:4},i=Object.keys(c),d=1e3,u=`You predict which skill an AI agent would load. The document lists its "skills", each with a name and a description, and holds one "request" from a user. Do not c\
arry out the request.

In "skills", give the name of the skill that the agent should load for it, followed by any others that fit, the best first. Copy the names exactly. If the agent would do as well with none, give an emp\
ty list.`,g=`You write test prompts for a skill of an AI agent: requests as real users would type them, in the skill's language. Vary the wording, and do not copy the description's.

- "explicit": ${c.explicit} that start with a dollar sign and the skill's name.
- "implicit": ${c.implicit} that describe the task without naming the skill.
- "contextual": ${c.contextual} that do so amid realistic detail about the user's work.
- "negative": ${c.negative} that come close to its subject, but that this skill should not handle.`;var w=class{model;constructor(n){this.model=n}get usage(){return this.model.usage}admit(n){this.model.
budget.admit(n.length)}chooser(n,a){this.admit((0,t.pn)(a.map(({skill:e})=>e)));const E=n.ofKind("skill"),o=[...new Map(E.filter(t.Tt).map(e=>[e.name,e])).values()].map(e=>(0,p.n)(e,this.model.redaction)),
r=new Set(o.map(({name:e})=>e)),f=new Set(E.map(({name:e})=>e).filter(e=>!r.has(e))),O=e=>({answer:"choice",instructions:u,data:{skills:o,request:e},faultIn:y=>y.skills.every(D=>r.has(D))?void 0:"it n\
ames a skill that is not listed"}),x=(0,t.pn)(a.map(({prompt:e})=>e)).length;return this.model.budget.ensureRoom(x*this.model.estimate(O(""))),async e=>{const y=(0,t.q)(e).filter(D=>f.has(D));return y.
length>0?y:(0,t.pn)((await this.#t(O(e))).skills)}}async draft(n){const a=await this.#t({answer:"prompts",instructions:g,data:(0,p.t)(n,this.model.redaction,_.r),faultIn:o=>i.some(r=>o[r].some(f=>f.trim()===
""))?"a prompt is empty":void 0}),E=(o,r)=>{const f=(0,t.xn)((0,t.m)((0,t.p)(r)),d);return o==="explicit"&&!(0,t.q)(f).includes(n.name)?`$${n.name} ${f}`:f};return{writtenBy:`${this.model.name} (model\
-written)`,prompts:i.flatMap(o=>(0,t.pn)(a[o].map(r=>E(o,r))).slice(0,c[o]).map(r=>({type:o,prompt:r})))}}async#t(n){try{return await this.model.ask(n)}catch(a){throw a instanceof m.n?new m.n(`${a.message}\
 ${(0,l.s)(this.usage)}`):a}}}})};
