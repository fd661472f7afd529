"use strict";exports.id=643,exports.ids=[643],exports.modules={5881:(function(B,p,c){c.r(p),c.d(p,{renderSarif:function(){return L}});var E=c(5478),h=c(4140),d=c(7063),_=c(7522),I=c(2817),R=c(4254),O=c(5115);const f=5e3,
S=1e3,M=100,x=1e3,v={error:"error",warning:"warning",info:"note"},D={error:"8.0",warning:"5.0",info:"2.0"};function L(e){const n=A(e.findings),o=(0,E.$z)(n,({rule:t})=>t),r=[...o.keys()].sort(),s={name:e.
tool.name,version:e.tool.version,informationUri:h.py,rules:r.map(t=>$(t,o.get(t)))};return(0,R.aB)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:s},invocations:[
T(e)],columnKind:"utf16CodeUnits",results:n.map(t=>P(t,r.indexOf(t.rule)))}]})}function A(e){if(e.length<=f)return e;const n=({severity:o})=>d.oC.indexOf(o);return e.toSorted((o,r)=>n(o)-n(r)).slice(0,
f)}function T({failures:e,findings:n}){const r=e.filter(({kind:s})=>s==="incomplete"||s==="config").slice(0,M).map(({message:s})=>({level:"error",message:m(s)}));if(n.length>f){const s=`Only the worst\
 ${(0,_.ZV)(f)} of ${(0,_.U9)(n.length,"finding")} are listed. The JSON report has them all.`;r.push({level:"warning",message:m(s)})}return{executionSuccessful:!e.some(({kind:s})=>s==="incomplete"),toolExecutionNotifications:r}}
function $(e,n){const{docs:o}=I.y.find(i=>i.id===e)??{},r=o?.summary??`Breaks the rule ${(0,O.jQ)(e)}.`,s=o?.why??"Each result says how to mend it.",t=(0,h.QB)(y(e)),l=[`[Examples and options](${t})`,
o?.source&&`[Source](${o.source})`].filter(Boolean),{category:u}=n[0],a=d.oC.find(i=>n.some(j=>j.severity===i))??"info";return{id:e,shortDescription:{text:r},fullDescription:{text:(0,_.ml)(s,x)},help:{
text:`${r}

${s}`,markdown:`${s}

${l.join(" \xB7 ")}`},helpUri:t,defaultConfiguration:{level:v[a]},properties:{tags:[u],"security-severity":u==="security"?D[a]:void 0}}}function P(e,n){const{line:o,column:r,endLine:s,endColumn:t,status:l}=e,
a=o===s&&r===t?{startLine:o}:C(e,{line:s,column:t}),i=e.fix&&U(e.fix);return{ruleId:e.rule,ruleIndex:n,level:v[e.severity],message:m(`${e.message} ${e.help}`),locations:[{physicalLocation:{artifactLocation:g(
e.path),region:a}}],partialFingerprints:{"skillAudit/v1":e.fingerprint},baselineState:l&&(l==="new"?"new":"unchanged"),fixes:i&&[i]}}function U({title:e,safe:n,edits:o}){const r=o.filter(t=>t.kind==="\
replace"),s=(0,E.cz)(r.map(({text:t})=>t.length+1));if(!(o.length===0||r.length<o.length||s>S))return{description:m(n?e:`${e} (unsafe: check the result)`),artifactChanges:[...(0,E.$z)(r,({path:t})=>t)].
map(([t,l])=>({artifactLocation:g(t),replacements:l.map(({start:u,end:a,text:i})=>({deletedRegion:C(u,a),insertedContent:{text:i}}))})),properties:{safe:n}}}function C(e,n){return{startLine:e.line,startColumn:e.
column,endLine:n.line,endColumn:n.column}}function g(e){return{uri:e.split("/").map(y).join("/"),uriBaseId:"%SRCROOT%"}}function y(e){return encodeURIComponent(Buffer.from(e).toString())}function m(e){
return{text:(0,O.jQ)(e).replace(/\]\(/g,"] (").replace(/\{\d+\}/g,"{$&}")}}})};
