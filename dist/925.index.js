"use strict";exports.id=925,exports.ids=[925],exports.modules={3105:(function(C,w,s){s.d(w,{i:function(){return g},n:function(){return L},r:function(){return v},t:function(){return j}});var p=s(3734),o=s(7818),n=s(
1801);const T="This is an estimate of a model's choice, from the words of names and descriptions.",I=6,$=100;function v(E,m){const r=m.map(({skill:d,score:a,isCalled:D,words:i,against:y})=>({skill:d.name,
path:d.path,score:Number(a.toFixed(2)),calledByName:D,words:i,against:y}));return(0,o.n)({request:E,estimate:!0,ranking:r})}function j(E,m){const r=a=>(0,o.t)(a.slice(0,I).join(", ")),d=E.map(({skill:a,
score:D,isCalled:i,words:y,against:A},M)=>[`${M+1}.`,m.bold((0,o.t)(a.name)),i?"":D.toFixed(1),i?"called by name":r(y)+(A.length>0?m.red(`; against: ${r(A)}`):"")]);return[...d.length>0?(0,p.u)(d,[0,2]):
["No skill matches."],"",m.dim(T),""].join(`
`)}function g({passed:E,accuracy:m,results:r,unusable:d,usage:a}){return(0,o.n)({passed:E,accuracy:Number(m.toFixed(4)),cases:r.map(({skill:D,prompt:i,shouldTrigger:y,ranking:A,passed:M,path:e})=>({skill:D.
name,prompt:i,shouldTrigger:y,ranking:A,passed:M,path:e})),unusable:d.map(({path:D,reason:i})=>({path:D,reason:i})),usage:a})}function L({passed:E,accuracy:m,results:r,usage:d},a){const D=[...(0,p.on)(
r,({skill:M})=>M).entries()].flatMap(([M,e])=>{const t=e.filter(_=>!_.passed);return[`${t.length>0?a.red("\u2717"):a.green("\u2713")} ${a.bold((0,o.t)(M.name))}  ${e.length-t.length} of ${e.length}`,...t.
flatMap(K)]}),i=M=>{const e=r.filter(t=>t.shouldTrigger===M);return`${e.filter(t=>t.passed).length} of ${e.length}`},y=`${E?a.green("Passed"):a.red("Failed")}: ${Math.floor(m*100)}% of ${(0,p.hn)(r.length,
"prompt")} went as expected (${i(!0)} that should trigger, ${i(!1)} that should not).`,A=d?`A model made these choices. ${(0,o.t)((0,n.s)(d))}`:T;return[...D,"",y,a.dim(A),""].join(`
`)}function K({prompt:E,shouldTrigger:m,ranking:[r]}){const d=m?`reaches ${r===void 0?"no skill":(0,o.t)(r)}`:"reaches this skill, and should not";return[`    "${(0,p.bn)((0,o.t)(E),$)}"`,`      ${d}`]}}),
5852:(function(C,w,s){s.d(w,{t:function(){return p}});function p({result:o}){return o==="fail"||o==="partial"}}),1284:(function(C,w,s){s.d(w,{n:function(){return T},t:function(){return n}});var p=s(3734);
const o=10;function n(I){return $=>Promise.resolve((0,p.K)(I).rank($).map(({skill:v})=>v.name))}async function T(I,$){const v=new Map,j=[];for(const g of I){const L=v.get(g.prompt)??(await $(g.prompt)).
slice(0,o);v.set(g.prompt,L),j.push({...g,ranking:L,passed:L[0]===g.skill.name===g.shouldTrigger})}return j}}),4066:(function(C,w,s){s.r(w),s.d(w,{command:function(){return y}});var p=s(3024),o=s(6760),
n=s(3734),T=s(7818),I=s(1801),$=s(3105),v=s(7580),j=s(1284),g=s(8198),L=s(1859);const K=`# Run these with "skill-audit triggers". They are a draft: reword them as your users would
# really ask, since a prompt that repeats the description proves little.
`,E=4,m="What will the weather be like tomorrow?",r=/^.{0,40}?\b(?:use for|when(?:ever)?|triggers?(?: on)?)\b:? (?:(?:the |a )?users? |you )?(?:(?:asks?|asked|wants?|needs?|mentions?) (?:for |to |about )?)?/i;
function d(e){return(0,n.en)(e.root,"evals/triggers.yaml")}function a(e,{prompts:t,writtenBy:_}){const W=t.map(({type:c,prompt:f},O)=>({id:`${c}-${t.slice(0,O+1).filter(u=>u.type===c).length}`,type:c,
prompt:(0,n.ut)(f),expected:c==="negative"?"no_trigger":"trigger"}));return K+(0,v.loadYaml)().stringify({skill:(0,n.ut)(e.name),written_by:_,test_cases:W},{lineWidth:0})}function D(e){const{offered:t,
refused:_}=(0,n.J)((0,n.ut)((0,n.wt)(e))),W=t.replace(/\s+/g," ").split(/(?<=[.!?]) |(?<=。)/),c=[...t.matchAll(/["“「]([^"”」]{4,100})["”」]/g)].map(([,l=""])=>l),f=W.filter(l=>r.test(l)).map(
l=>l.replace(r,"")),[O=e.name,...u]=(0,n.fn)([...c,...i(f),...i(W.slice(0,1))]),h=(l,R)=>R.slice(0,E).map(B=>({type:l,prompt:B}));return{writtenBy:"skill-audit, from the description",prompts:[...h("ex\
plicit",[`$${e.name} ${O}`]),...h("implicit",[O,...u]),...h("contextual",[`I am finishing a change in this repository. Next: ${O}`]),...h("negative",[m,...i(_)])]}}function i(e){return e.flatMap(t=>t.
replace(/\([^()]*\)|["“”]/g,"").split(/[,;、，；]/)).map(t=>t.replace(/\s+/g," ").replace(/^[ :]*(?:(?:or|and|when) )*|[ .。]{1,3}$/g,"")).filter(t=>(0,n.Y)(t).length>1)}const y=(0,n.T)({operands:"\
[paths\u2026]",flags:{config:n.a.config,output:n.a.output,init:{help:"Draft evals/triggers.yaml for each skill that has no trigger tests"},generate:{help:"As --init, but the model writes the prompts"},
...g.t,"min-accuracy":{value:"SHARE",help:"The share of prompts that must pass, 0 to 1 (default: 1)"},format:{choices:["text","json"],help:"The output format (default: text)"}},async run(e,t,_){const W=A(
t["min-accuracy"]??"1"),c=t.generate||t.model||t["model-url"]?await(0,g.r)(t):void 0,f=await(0,n.c)(e,t);if(t.init||t.generate){const P=await M(f,c,_),x=P.map(S=>`Wrote ${(0,T.t)(S)}
`).join("")||`Nothing to write.
`,b=c?`${(0,T.t)((0,I.s)(c.usage))}
`:"";return(0,n.s)(t.format==="json"?(0,T.n)({written:P,usage:c?.usage}):x+b,t.output,_),0}const O=(0,n.W)(f.repository),u=({path:P,skill:x})=>x!==void 0&&f.isWanted(x)||f.isWanted({kind:"agent",path:P}),
h=O.cases.filter(u),l=O.unusable.filter(u);for(const{path:P,reason:x}of l)_.warn((0,n.ut)(`Cannot run ${P}: ${x}.`));if(h.length===0)throw new n.xn('Found no trigger tests to run. "triggers --init" dr\
afts some.');const R=await(0,j.n)(h,c?.chooser(f.repository,h)??(0,j.t)(f.repository)),B=R.filter(({passed:P})=>P).length/R.length,N=B>=W&&!l.some(({skill:P})=>P),U={passed:N,accuracy:B,results:R,unusable:l,
usage:c?.usage},k=(0,n.o)(t.output,_);return(0,n.s)(t.format==="json"?(0,$.i)(U):(0,$.n)(U,k),t.output,_),N?0:1}});function A(e){const t=Number(e);if(t>=0&&t<=1)return t;throw new n.xn(`--min-accuracy\
 must be a number from 0 to 1, not ${(0,n.yn)(e)}.`)}async function M(e,t,_){const{cases:W}=(0,n.W)(e.repository),c=new Set(W.map(({skill:u})=>u.name)),f=[],O=(0,L.t)(e).filter(({name:u})=>!c.has(u));
t?.admit(O);for(const u of O){const h=d(u),l=(0,o.join)(e.workspace.tree.root,h),R=(0,p.lstatSync)((0,o.dirname)(l),{throwIfNoEntry:!1});if(R&&(!R.isDirectory()||(0,p.lstatSync)(l,{throwIfNoEntry:!1}))){
_.warn((0,n.ut)(`Did not write ${h}: a file or a link is in the way.`));continue}(0,n.pn)(l,a(u,t?await t.draft(u):D(u))),f.push(h)}return f}})};
