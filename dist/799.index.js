"use strict";exports.id=799,exports.ids=[799],exports.modules={8799:(function(M,l,c){c.r(l),c.d(l,{renderCsv:function(){return p}});var o=c(3734);const u=["format","completeness","writing"];function p(e){const s=o.
Yt.filter(t=>e.subjects.some(({rubrics:r})=>r?.[t]));if(s.length===1&&s[0]==="skill-metric"){const t=e.subjects.filter(({kind:r})=>r==="skill");return f($(),t)}return f([...d(e),...s.flatMap(t=>_(t,e.
subjects))],e.subjects)}function d({findings:e,comparedWith:s}){const t=(0,o.sn)(e,({subject:n})=>n),r=({path:n})=>t.get(n)??[],a=(n,i)=>[n,k=>r(k).filter(({severity:j})=>j===i).length];return[["path",
({path:n})=>n],["kind",({kind:n})=>n],["name",({name:n})=>n],["plugin",({plugin:n})=>n?.name],["hosts",({hosts:n})=>n.join(" ")],["score",({score:n})=>n],["grade",({grade:n})=>n],...s?[["base_score",({
base:n})=>n?.score],["base_grade",({base:n})=>n?.grade]]:[],["passed",({passed:n})=>n],["safety",({safety:n})=>n],a("errors","error"),a("warnings","warning"),a("info","info"),["rules",n=>(0,o.pn)(r(n).
map(({rule:i})=>i)).join(" ")],["tokens_always",({tokens:n})=>n?.always],["tokens_on_use",({tokens:n})=>n?.onUse],["tokens_on_demand",({tokens:n})=>n?.onDemand]]}function _(e,s){const t=s.flatMap(({rubrics:n})=>n?.[e]??
[]),r=(0,o.pn)(t.flatMap(n=>Object.keys(n.terms))),a=(0,o.pn)(t.flatMap(n=>n.criteria.map(i=>i.id)));return[[`${e}:score`,({rubrics:n})=>n?.[e]?.score],[`${e}:max`,({rubrics:n})=>n?.[e]?.max],[`${e}:l\
abel`,({rubrics:n})=>n?.[e]?.label],...r.map(n=>[`${e}:${n}`,({rubrics:i})=>i?.[e]?.terms[n]]),...a.map(n=>[`${e}:${n}`,m(e,n)])]}function $(){const e=u.flatMap(s=>[1,2,3,4,5,6,7,8].map(t=>`${s}_${t}`));
return[["skill_name",({name:s})=>s],["skill_dir",({path:s})=>(0,o.nn)(s)||"."],...u.map((s,t)=>[`${s}_score`,({rubrics:r})=>r?.["skill-metric"]?.dimensions[t]?.score??0]),["total_score",({rubrics:s})=>s?.["\
skill-metric"]?.score??0],["error",({rubrics:s})=>s?.["skill-metric"]?"":"SKILL.md could not be scored"],...e.map(s=>[s,m("skill-metric",s)])]}function m(e,s){return({rubrics:t})=>{const r=t?.[e]?.criteria.
find(a=>a.id===s);return r&&g(r)}}function g({result:e,proxy:s,reason:t}){return`${e.toUpperCase()}${s?" (proxy)":""}: ${t}`}function f(e,s){return[e.map(([t])=>t),...s.map(t=>e.map(([,r])=>r(t)))].map(
t=>`${t.map(b).join(",")}\r
`).join("")}function b(e){if(typeof e!="string")return String(e??"");const s=(0,o.m)(e.replace(/\s+/g," ")).replace(/(^|;)(?=[ "]{0,8}[=+\-@＝＋－＠])/g,"$1'");return/[",;]/.test(s)?`"${s.replaceAll(
'"','""')}"`:s}})};
