"use strict";exports.id=758,exports.ids=[758],exports.modules={960:(function(v,u,t){t.d(u,{C:function(){return h},Q:function(){return r}});var n=t(4296);class r extends n.e{}class h extends r{}}),5471:(function(v,u,t){
t.d(u,{K7:function(){return O},OD:function(){return P},qu:function(){return M}});var n=t(6107),r=t(7522),h=t(6689),m=t(6279);const f=4e3,E=50;function O(s,i,d=(0,h.cE)(s)){i.learn(s);const p=g=>(0,r.ml)(
i.hide(g),f);return{name:p(s.name),description:p(d)}}function M(s,i,d,p){const g=O(s,i,p),D=i.hide(s.file.text).slice((0,m.vQ)(s.file).body.start).trim();return{...g,body:(0,r.ml)(D,d),bodyIsCut:D.length>
d,bodyLines:D.split(`
`).length,bundledFiles:s.bundled.slice(0,E).map(T=>(0,n.Mf)(s.root,T))}}function P({file:s,isTooLarge:i,parsed:d}){return i?"Its file is too large.":s.text.trim()===""?"Its file holds no text.":d.error&&
"Its front matter does not parse."}}),9758:(function(v,u,t){t.d(u,{TriggerModel:function(){return D}});var n=t(5478),r=t(7522),h=t(8962),m=t(8584),f=t(5115),E=t(7855),O=t(8968),M=t(960),P=t(5471);const s={
explicit:3,implicit:3,contextual:3,negative:4},i=Object.keys(s),d=1e3,p=`You predict which skill an AI agent would load. The document lists its "skills", each with a name and a description, and holds \
one "request" from a user. Do not carry out the request.

In "skills", give the name of the skill that the agent should load for it, followed by any others that fit, the best first. Copy the names exactly. If the agent would do as well with none, give an emp\
ty list.`,g=`You write test prompts for a skill of an AI agent: requests as real users would type them, in the skill's language. Vary the wording, and do not copy the description's.

- "explicit": ${s.explicit} that start with a dollar sign and the skill's name.
- "implicit": ${s.implicit} that describe the task without naming the skill.
- "contextual": ${s.contextual} that do so amid realistic detail about the user's work.
- "negative": ${s.negative} that come close to its subject, but that this skill should not handle.`;class D{model;constructor(o){this.model=o}get usage(){return this.model.usage}admit(o){this.model.budget.
admit(o.length)}chooser(o,c){this.admit((0,n.Am)(c.map(({skill:e})=>e)));const w=o.ofKind("skill"),a=[...new Map(w.filter(h.P2).map(e=>[e.name,e])).values()].map(e=>(0,P.K7)(e,this.model.redaction)),_=new Set(
a.map(({name:e})=>e)),y=new Set(w.map(({name:e})=>e).filter(e=>!_.has(e))),C=e=>({answer:"choice",instructions:p,data:{skills:a,request:e},faultIn:A=>A.skills.every(I=>_.has(I))?void 0:"it names a ski\
ll that is not listed"}),R=(0,n.Am)(c.map(({prompt:e})=>e)).length;return this.model.budget.ensureRoom(R*this.model.estimate(C(""))),async e=>{const A=(0,E.H)(e).filter(I=>y.has(I));return A.length>0?
A:(0,n.Am)((await this.#t(C(e))).skills)}}async draft(o){const c=await this.#t({answer:"prompts",instructions:g,data:(0,P.qu)(o,this.model.redaction,O.a1),faultIn:l=>i.some(a=>l[a].some(_=>_.trim()===
""))?"a prompt is empty":void 0}),w=(l,a)=>{const _=(0,r.ml)((0,f.jQ)((0,f.TN)(a)),d);return l==="explicit"&&!(0,E.H)(_).includes(o.name)?`$${o.name} ${_}`:_};return{writtenBy:`${this.model.name} (mod\
el-written)`,prompts:i.flatMap(l=>(0,n.Am)(c[l].map(a=>w(l,a))).slice(0,s[l]).map(a=>({type:l,prompt:a})))}}async#t(o){try{return await this.model.ask(o)}catch(c){throw c instanceof M.Q?new M.Q(`${c.message}\
 ${(0,m.bn)(this.usage)}`):c}}}}),8968:(function(v,u,t){t.d(u,{GU:function(){return n},KV:function(){return r},X0:function(){return m},a1:function(){return h},pC:function(){return f}});const n={activation:{
intent_clarity:"Is the description framed by what the user wants, indirect cases included?",trigger_coverage:"Does it cover both the direct and the indirect ways to ask?",scope_precision:"Does it say \
what the skill is for, and what it is not for?",distinctiveness:"Does it stand apart from other skills, and from what an agent does unaided?"},instruction:{domain_expertise:"Does the body hold specifi\
c knowledge that is not obvious?",cognitive_efficiency:"Is it focused, with no padding?",procedural_clarity:"Are its steps ordered, concrete and checked?",error_resilience:"Does it foresee failures, a\
nd say how to recover?",progressive_disclosure:"Is the core lean, with details loaded only on a stated condition?"}},r=4,h=8e3,m=[[90,"Excellent"],[75,"Good"],[50,"Needs work"],[0,"Poor"]];function f(E){
return Object.keys(n[E])}})};
