(function(){var V={298:(function(g){function A(e){return Array.isArray(e)?e:[e]}const _=void 0,h="",C=" ",a="\\",Z=/[.*+?()[\]{}^$|\\/]/,G="\uFEFF",q=/^\/\*{2,}$/,J=/^\\!/,Q=/^\\#/,ee=/\r?\n/g,te="//",
x=47,y=46,f="/";let p="node-ignore";typeof Symbol<"u"&&(p=Symbol.for("node-ignore"));const v=p,R=(e,t,s)=>(Object.defineProperty(e,t,{value:s}),s),B=()=>!1,M={alnum:"0-9A-Za-z",alpha:"A-Za-z",blank:" \
\\t",cntrl:"\\x00-\\x1f\\x7f",digit:"0-9",graph:"!-.0-~",lower:"a-z",print:" -.0-~",punct:"!-.:-@\\[-`{-~",space:" \\t\\n\\r",upper:"A-Z",xdigit:"0-9A-Fa-f"},se="\\]^-[",P=e=>se.indexOf(e)<0?e:a+e,ne="\
(?!\\/)",ie=(e,t)=>{if(e)return`[^\\/${t}]`;const s=`[${t}]`;return new RegExp(s).test("/")?ne+s:s},re=(e,t)=>{const{length:s}=e;let n=t+1,l=h;const i=e[n];(i==="!"||i==="^")&&(l="^",n++);let u=h,r=h;
for(;;){const c=e[n];if(c===_)return null;if(c===a){const o=e[++n];u+=P(o),r=o}else if(c==="-"&&r&&n+1<s&&e[n+1]!=="]"){n++;let o=e[n];o===a&&(o=e[n+=1]),r<=o&&(u+=`-${P(o)}`),r=h}else if(c==="["&&e[n+
1]===":"){const o=n+2;let d=o;for(;d<s&&e[d]!=="]";)d++;if(d===s)return null;if(d>o&&e[d-1]===":"){const K=e.slice(o,d-1);if(!Object.prototype.hasOwnProperty.call(M,K))return null;u+=M[K],r=h,n=d}else
u+=P("["),r="[",n=o-2}else u+=P(c),r=c;if(n++,e[n]==="]")return{end:n,source:ie(l,u)}}},D="[]",O="\0",le=new RegExp(`${O}(\\d+)${O}`,"g"),m="\uE000",w="\uE001",X=e=>e===O||e===m||e===w,ce=e=>{const t=[],
s=u=>`${O}${t.push(u)-1}${O}`,{length:n}=e;let l=h,i=0;for(;i<n;){const u=e[i];if(u===a){const r=e[i+1];r===f&&i+2===n?l+=s(D):r==="*"||r==="["||r===C?l+=e.slice(i,i+2):l+=s(Z.test(r)?a+r:X(r)?`[${r}]`:
r),i+=2}else if(X(u))l+=s(`[${u}]`),i++;else if(u==="["){const r=re(e,i);r===null?(l+=s(D),i=n):(l+=s(r.source),i=r.end+1)}else l+=u,i++}return{source:l,sources:t}},N=null,oe=/\/(?!$)/,$="[^\\/]*",ue=[
[/(\\+)( ?)/g,(e,t,s)=>s?t.slice(0,t.length-t.length%2)+C:t,a+C],[/(^|\/)\*{3,}(?=\/|$)/g,(e,t)=>`${t}**`,"*"],[/[\\$.|*+(){^]/g,e=>`\\${e}`],[/(?!\\)\?/g,()=>"[^/]","?"],[/^\//,()=>"^",f],[/\//g,()=>"\
\\/",f],[/^\^*(?:\\\*\\\*\\\/)+/,()=>"(?:^|\\/)","*"],[N,(e,t)=>!e||e[0]==="^"||e[0]==="("?e:(oe.test(t)?"^":"(?:^|\\/)")+e],[/\\\/\\\*\\\*(?=\\\/|$)/g,(e,t,s)=>t+6<s.length?s.slice(t+6)==="\\/"?"(?:\\\
/[^\\/]+)+":"(?:\\/[^\\/]+)*":`\\/${w}`,"*"],[/(^|[^\\])(?:\\\*)+(?!$)/g,(e,t)=>t+$,"*"],[/(^|[^\\])((?:\\\\)*)\\\*$/,(e,t,s)=>s===h?t+m:e,"*"],[/\\\\\\(?=[$.|*+(){^])/g,()=>a,a+a],[/\\\\/g,()=>a,a+a],
[/\\\[([^\]/]*?)($|\])/g,(e,t,s)=>`\\[${t}${s}`,"["],[N,e=>{const t=e[e.length-1];return!t||t===m||t===w?e:t===f?`${e}$`:`${e}(?=$|\\/$)`}]],ae=/(^|\\\/)?\uE000$/,k="regex",H="checkRegex",W="_",he=(e,t)=>`${t?
`${t}[^/]+`:"[^/]*"}(?=$|\\/$)`,fe=/\uE001$/,_e=()=>"[\\s\\S]",de=(e,t)=>{let s=h;for(let n=t+1;n<e.length&&!e[n].wildcard;n++)s+=e[n].single;return s},ge=e=>{if(e.indexOf($)<0)return e;const t=[],{length:s}=e;
let n=0;for(;n<s;){const r=e[n];if(e.startsWith($,n))t.push({wildcard:!0}),n+=$.length;else if(r==="["){let c=n+1;for(e[c]==="^"&&c++,e[c]==="]"&&c++;c<s&&e[c]!=="]";)c+=e[c]===a?2:1;c++,t.push({single:e.
slice(n,c)}),n=c}else if(r===a)t.push({single:e.slice(n,n+2)}),n+=2;else if(r==="("){let c=0,o=n;do e[o]===a?o++:e[o]==="("?c++:e[o]===")"&&c--,o++;while(o<s&&c>0);"*+?".indexOf(e[o])>=0&&o++,t.push({
boundary:e.slice(n,o)}),n=o}else r==="^"||r==="$"?(t.push({boundary:r}),n++):(t.push({single:r}),n++)}let l=h,i=[];const u=()=>{let r;i.forEach((c,o)=>{c.wildcard&&(r=o)}),i.forEach((c,o)=>{if(!c.wildcard){
l+=c.single;return}l+=o===r?$:`(?:(?!${de(i,o)})[^\\/])*`}),i=[]};return t.forEach(r=>{if(r.boundary===void 0){i.push(r);return}u(),l+=r.boundary}),u(),l},F=e=>{q.test(e)&&(e="**");const{source:t,sources:s}=ce(
e),n=ue.reduce((l,[i,u,r])=>i===N?u(l,e):r!==_&&l.indexOf(r)<0?l:i.test(l)?l.replace(i,u.bind(e)):l,t);return s.length?n.replace(le,(l,i)=>s[i]):n},Ee=(e,t)=>{e[e.length-1]===f&&(t=F(e.slice(0,-1)));const s=t.
slice(0,-1),n=t[t.length-1];return n===m?`${s}$`:n===w?s:D},U=e=>{const t=e.indexOf(f);return t<0||t===e.length-1},Re=e=>{const t=e.length-1,s=e.lastIndexOf(f,e[t]===f?t-1:t);return s<0?e:e.slice(s+1)},
Ae=e=>{if(e.charCodeAt(0)===x||e.indexOf(te)>=0){const n=e.split(f).filter(Boolean);return n.pop(),n.length?n.join(f)+f:h}const t=e.length-1,s=e.lastIndexOf(f,e.charCodeAt(t)===x?t-1:t);return s<0?h:e.
slice(0,s+1)},S=e=>typeof e=="string",Ce=e=>e&&S(e),xe=e=>(e[e.length-1]==="\r"?e.slice(0,-1):e).split(ee).filter(Boolean);class Oe{constructor(t,s,n,l,i,u){this.pattern=t,this.mark=s,this.negative=i,
R(this,"body",n),R(this,"ignoreCase",l),R(this,"regexPrefix",u)}get _basenameOnly(){return R(this,"_basenameOnly",U(this.body))}get regex(){const t=W+k;return this[t]?this[t]:this._make(k,t)}get checkRegex(){
const t=W+H;return this[t]?this[t]:this._make(H,t)}_make(t,s){const n=ge(t===k?this.regexPrefix.replace(ae,he).replace(fe,_e):Ee(this.body,this.regexPrefix)),l=this.ignoreCase?new RegExp(n,"i"):new RegExp(
n);return R(this,s,l)}}const $e=e=>{let t=0;for(;e[e.length-t-1]===a;)t++;return t%2===1},Se=(e,t)=>{let s=e.length,n;for(;;){for(t&&e[s-1]==="\r"&&s--,n=s;e[n-1]===C;)n--;if(!t||e[n-1]!==`
`)break;s=n-1}if(n===s)return e.slice(0,s);let l=0;for(;e[n-l-1]===a;)l++;return l%2?e.slice(0,n-1)+C:e.slice(0,n)},Le=(e,t,s,n,l)=>{let i=l&&e[0]===G?e.slice(1):e;if(i[0]==="#")return;let u=!1;i[0]===
"!"&&(u=!0,i=i.slice(1));const r=i[i.length-1];if((r===C||n&&(r==="\r"||r===`
`))&&(i=Se(i,n)),!i||$e(i))return;i=i.replace(J,"!").replace(Q,"#");const c=F(i);return new Oe(e,t,i,s,u,c)};class Pe{constructor(t){this._ignoreCase=t,this._rules=[],this._basenameCount=0}_add(t,s){if(t&&
t[v]){this._rules=this._rules.concat(t._rules._rules),this._basenameCount+=t._rules._basenameCount,this._added=!0;return}const n=S(t),l=n?t:t.pattern,i=Ce(l)&&Le(l,n?_:t.mark,this._ignoreCase,!this._split,
this._stripBOM&&!s);i&&(this._added=!0,this._rules.push(i),U(i.body)&&this._basenameCount++)}add(t){return this._added=!1,this._split=S(t),this._stripBOM=!this._split||t[0]===G,A(this._split?xe(t):t).
forEach(this._add,this),this._added&&(this._literalRules=_),this._added}testLiteral(t){const s=this._literalRules||(this._literalRules=this._rules.filter(({body:r})=>r[r.length-(r[r.length-1]===f?2:1)]===
"*"));let n=!1,l=!1,i;for(let r=s.length-1;r>=0;r--){const c=s[r];if(c.checkRegex.test(t)){n=!c.negative,l=c.negative,i=c.negative?_:c;break}}const u={ignored:n,unignored:l};return i&&(u.rule=i),u}test(t,s){
const n=this._rules,{length:l}=n,i=this._basenameCount*2>=l,u=i?Re(t):t;for(let r=l-1;r>=0;r--){const c=n[r];if(c[s].test(i&&c._basenameOnly?u:t)){const{negative:o}=c,d={ignored:!o,unignored:o};return o||
(d.rule=c),d}}return{ignored:!1,unignored:!1}}}const me=(e,t)=>{throw new t(e)},E=(e,t,s)=>S(e)?e?E.isNotRelative(e)?s(`path should be a \`path.relative()\`d string, but got "${t}"`,RangeError):!0:s("\
path must not be empty",TypeError):s(`path must be a string, but got \`${t}\``,TypeError),z=e=>{const t=e.charCodeAt(0);if(t===x)return!0;if(t!==y)return!1;if(e.length===1)return!0;const s=e.charCodeAt(
1);return s===x?!0:s!==y?!1:e.length===2||e.charCodeAt(2)===x};E.isNotRelative=z,E.convert=e=>e;const b=e=>S(e)&&E.convert(e);class we{constructor({ignorecase:t=!0,ignoreCase:s=t,allowRelativePaths:n=!1}={}){
R(this,v,!0),this._rules=new Pe(s),this._strictPathCheck=!n,this._initCache()}_initCache(){this._ignoreCache=Object.create(null),this._testCache=Object.create(null)}add(t){return this._rules.add(t)&&this.
_initCache(),this}addPattern(t){return this.add(t)}_test(t,s,n){return E(n,t,this._strictPathCheck?me:B),n?this._t(n,s):{ignored:!1,unignored:!1}}checkIgnore(t){const s=b(t);if(!s||s.charCodeAt(s.length-
1)!==x)return this._test(t,this._testCache,s);const n=this._t(s,this._testCache);if(n.ignored)return n;const l=this._rules.testLiteral(s);return l.ignored||l.unignored?l:n}_t(t,s){const n=s[t];if(n)return n;
const l=Ae(t),i=l?this._t(l,s):_;return s[t]=i&&i.ignored?i:this._rules.test(t,k)}ignores(t){return this._test(t,this._ignoreCache,b(t)).ignored}createFilter(){return t=>!this.ignores(t)}filter(t){return A(
t).filter(this.createFilter())}test(t){return this._test(t,this._testCache,b(t))}}const T=e=>new we(e),ke=e=>E(b(e),e,B),j=()=>{const e=s=>/^\\\\\?\\/.test(s)||/["<>|\u0000-\u001F]+/u.test(s)?s:s.replace(
/\\/g,"/");E.convert=e;const t=/^[a-z]:\//i;E.isNotRelative=s=>t.test(s)||z(s)};typeof process<"u"&&process.platform==="win32"&&j(),g.exports=T,T.default=T,g.exports.isPathValid=ke,R(g.exports,Symbol.
for("setupWindows"),j)}),109:(function(g,A,_){g.exports=_(298)})},I={};function L(g){var A=I[g];if(A!==void 0)return A.exports;var _=I[g]={exports:{}},h=!0;try{V[g](_,_.exports,L),h=!1}finally{h&&delete I[g]}
return _.exports}typeof L<"u"&&(L.ab=__dirname+"/");var Y=L(109);module.exports=Y})();
