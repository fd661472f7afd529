(function(){var Js={494:(function(B,D,$){B.exports=$(861)}),861:(function(B,D,$){"use strict";$.r(D),$.d(D,{Alias:function(){return Ae},CST:function(){return se},Composer:function(){return Ze},Document:function(){
return le},Lexer:function(){return jt},LineCounter:function(){return Dt},Pair:function(){return M},Parser:function(){return at},Scalar:function(){return k},Schema:function(){return ve},YAMLError:function(){
return ze},YAMLMap:function(){return j},YAMLParseError:function(){return Z},YAMLSeq:function(){return W},YAMLWarning:function(){return It},default:function(){return xn},isAlias:function(){return X},isCollection:function(){
return I},isDocument:function(){return z},isMap:function(){return ne},isNode:function(){return _},isPair:function(){return L},isScalar:function(){return E},isSeq:function(){return ie},parse:function(){
return Fs},parseAllDocuments:function(){return Us},parseDocument:function(){return qt},stringify:function(){return Vs},visit:function(){return x},visitAsync:function(){return Oe}});var se={};$.r(se),$.
d(se,{BOM:function(){return st},DOCUMENT:function(){return nt},FLOW_END:function(){return it},SCALAR:function(){return Be},createScalarToken:function(){return Fn},isCollection:function(){return Qn},isScalar:function(){
return Wn},prettyToken:function(){return Hn},resolveAsScalar:function(){return Un},setScalarValue:function(){return Vn},stringify:function(){return Jn},tokenType:function(){return Ps},visit:function(){
return ae}});var ft={};$.r(ft),$.d(ft,{Alias:function(){return Ae},CST:function(){return se},Composer:function(){return Ze},Document:function(){return le},Lexer:function(){return jt},LineCounter:function(){
return Dt},Pair:function(){return M},Parser:function(){return at},Scalar:function(){return k},Schema:function(){return ve},YAMLError:function(){return ze},YAMLMap:function(){return j},YAMLParseError:function(){
return Z},YAMLSeq:function(){return W},YAMLWarning:function(){return It},isAlias:function(){return X},isCollection:function(){return I},isDocument:function(){return z},isMap:function(){return ne},isNode:function(){
return _},isPair:function(){return L},isScalar:function(){return E},isSeq:function(){return ie},parse:function(){return Fs},parseAllDocuments:function(){return Us},parseDocument:function(){return qt},
stringify:function(){return Vs},visit:function(){return x},visitAsync:function(){return Oe}});const ut=Symbol.for("yaml.alias"),ht=Symbol.for("yaml.document"),H=Symbol.for("yaml.map"),Rt=Symbol.for("y\
aml.pair"),V=Symbol.for("yaml.scalar"),ce=Symbol.for("yaml.seq"),q=Symbol.for("yaml.node.type"),X=s=>!!s&&typeof s=="object"&&s[q]===ut,z=s=>!!s&&typeof s=="object"&&s[q]===ht,ne=s=>!!s&&typeof s=="ob\
ject"&&s[q]===H,L=s=>!!s&&typeof s=="object"&&s[q]===Rt,E=s=>!!s&&typeof s=="object"&&s[q]===V,ie=s=>!!s&&typeof s=="object"&&s[q]===ce;function I(s){if(s&&typeof s=="object")switch(s[q]){case H:case ce:
return!0}return!1}function _(s){if(s&&typeof s=="object")switch(s[q]){case ut:case H:case V:case ce:return!0}return!1}const Ut=s=>(E(s)||I(s))&&!!s.anchor,K=Symbol("break visit"),Ft=Symbol("skip child\
ren"),Y=Symbol("remove node");function x(s,e){const t=Vt(e);z(s)?fe(null,s.contents,t,Object.freeze([s]))===Y&&(s.contents=null):fe(null,s,t,Object.freeze([]))}x.BREAK=K,x.SKIP=Ft,x.REMOVE=Y;function fe(s,e,t,n){
const i=Yt(s,e,t,n);if(_(i)||L(i))return Jt(s,n,i),fe(s,i,t,n);if(typeof i!="symbol"){if(I(e)){n=Object.freeze(n.concat(e));for(let r=0;r<e.items.length;++r){const o=fe(r,e.items[r],t,n);if(typeof o==
"number")r=o-1;else{if(o===K)return K;o===Y&&(e.items.splice(r,1),r-=1)}}}else if(L(e)){n=Object.freeze(n.concat(e));const r=fe("key",e.key,t,n);if(r===K)return K;r===Y&&(e.key=null);const o=fe("value",
e.value,t,n);if(o===K)return K;o===Y&&(e.value=null)}}return i}async function Oe(s,e){const t=Vt(e);z(s)?await ue(null,s.contents,t,Object.freeze([s]))===Y&&(s.contents=null):await ue(null,s,t,Object.
freeze([]))}Oe.BREAK=K,Oe.SKIP=Ft,Oe.REMOVE=Y;async function ue(s,e,t,n){const i=await Yt(s,e,t,n);if(_(i)||L(i))return Jt(s,n,i),ue(s,i,t,n);if(typeof i!="symbol"){if(I(e)){n=Object.freeze(n.concat(e));
for(let r=0;r<e.items.length;++r){const o=await ue(r,e.items[r],t,n);if(typeof o=="number")r=o-1;else{if(o===K)return K;o===Y&&(e.items.splice(r,1),r-=1)}}}else if(L(e)){n=Object.freeze(n.concat(e));const r=await ue(
"key",e.key,t,n);if(r===K)return K;r===Y&&(e.key=null);const o=await ue("value",e.value,t,n);if(o===K)return K;o===Y&&(e.value=null)}}return i}function Vt(s){return typeof s=="object"&&(s.Collection||
s.Node||s.Value)?Object.assign({Alias:s.Node,Map:s.Node,Scalar:s.Node,Seq:s.Node},s.Value&&{Map:s.Value,Scalar:s.Value,Seq:s.Value},s.Collection&&{Map:s.Collection,Seq:s.Collection},s):s}function Yt(s,e,t,n){
if(typeof t=="function")return t(s,e,n);if(ne(e))return t.Map?.(s,e,n);if(ie(e))return t.Seq?.(s,e,n);if(L(e))return t.Pair?.(s,e,n);if(E(e))return t.Scalar?.(s,e,n);if(X(e))return t.Alias?.(s,e,n)}function Jt(s,e,t){
const n=e[e.length-1];if(I(n))n.items[s]=t;else if(L(n))s==="key"?n.key=t:n.value=t;else if(z(n))n.contents=t;else{const i=X(n)?"alias":"scalar";throw new Error(`Cannot replace node with ${i} parent`)}}
const Qs={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},Ws=s=>s.replace(/[!,[\]{}]/g,e=>Qs[e]);class P{constructor(e,t){this.docStart=null,this.docEnd=!1,this.yaml=Object.assign({},P.defaultYaml,
e),this.tags=Object.assign({},P.defaultTags,t)}clone(){const e=new P(this.yaml,this.tags);return e.docStart=this.docStart,e}atDocument(){const e=new P(this.yaml,this.tags);switch(this.yaml.version){case"\
1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:P.defaultYaml.explicit,version:"1.2"},this.tags=Object.assign({},P.defaultTags);break}return e}add(e,t){this.atNextDocument&&
(this.yaml={explicit:P.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},P.defaultTags),this.atNextDocument=!1);const n=e.trim().split(/[ \t]+/),i=n.shift();switch(i){case"%TAG":{if(n.length!==
2&&(t(0,"%TAG directive should contain exactly two parts"),n.length<2))return!1;const[r,o]=n;return this.tags[r]=o,!0}case"%YAML":{if(this.yaml.explicit=!0,n.length!==1)return t(0,"%YAML directive sho\
uld contain exactly one part"),!1;const[r]=n;if(r==="1.1"||r==="1.2")return this.yaml.version=r,!0;{const o=/^\d+\.\d+$/.test(r);return t(6,`Unsupported YAML version ${r}`,o),!1}}default:return t(0,`U\
nknown directive ${i}`,!0),!1}}tagName(e,t){if(e==="!")return"!";if(e[0]!=="!")return t(`Not a valid tag: ${e}`),null;if(e[1]==="<"){const o=e.slice(2,-1);return o==="!"||o==="!!"?(t(`Verbatim tags ar\
en't resolved, so ${e} is invalid.`),null):(e[e.length-1]!==">"&&t("Verbatim tags must end with a >"),o)}const[,n,i]=e.match(/^(.*!)([^!]*)$/s);i||t(`The ${e} tag has no suffix`);const r=this.tags[n];
if(r)try{return r+decodeURIComponent(i)}catch(o){return t(String(o)),null}return n==="!"?e:(t(`Could not resolve tag: ${e}`),null)}tagString(e){for(const[t,n]of Object.entries(this.tags))if(e.startsWith(
n))return t+Ws(e.substring(n.length));return e[0]==="!"?e:`!<${e}>`}toString(e){const t=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],n=Object.entries(this.tags);let i;if(e&&n.length>0&&
_(e.contents)){const r={};x(e.contents,(o,l)=>{_(l)&&l.tag&&(r[l.tag]=!0)}),i=Object.keys(r)}else i=[];for(const[r,o]of n)r==="!!"&&o==="tag:yaml.org,2002:"||(!e||i.some(l=>l.startsWith(o)))&&t.push(`\
%TAG ${r} ${o}`);return t.join(`
`)}}P.defaultYaml={explicit:!1,version:"1.2"},P.defaultTags={"!!":"tag:yaml.org,2002:"};function Gt(s){if(/[\x00-\x19\s,[\]{}]/.test(s)){const t=`Anchor must not contain whitespace or control characte\
rs: ${JSON.stringify(s)}`;throw new Error(t)}return!0}function Qt(s){const e=new Set;return x(s,{Value(t,n){n.anchor&&e.add(n.anchor)}}),e}function Wt(s,e){for(let t=1;;++t){const n=`${s}${t}`;if(!e.has(
n))return n}}function Hs(s,e){const t=[],n=new Map;let i=null;return{onAnchor:r=>{t.push(r),i??(i=Qt(s));const o=Wt(e,i);return i.add(o),o},setAnchors:()=>{for(const r of t){const o=n.get(r);if(typeof o==
"object"&&o.anchor&&(E(o.node)||I(o.node)))o.node.anchor=o.anchor;else{const l=new Error("Failed to resolve repeated object (this should not happen)");throw l.source=r,l}}},sourceObjects:n}}function he(s,e,t,n){
if(n&&typeof n=="object")if(Array.isArray(n))for(let i=0,r=n.length;i<r;++i){const o=n[i],l=he(s,n,String(i),o);l===void 0?delete n[i]:l!==o&&(n[i]=l)}else if(n instanceof Map)for(const i of Array.from(
n.keys())){const r=n.get(i),o=he(s,n,i,r);o===void 0?n.delete(i):o!==r&&n.set(i,o)}else if(n instanceof Set)for(const i of Array.from(n)){const r=he(s,n,i,i);r===void 0?n.delete(i):r!==i&&(n.delete(i),
n.add(r))}else for(const[i,r]of Object.entries(n)){const o=he(s,n,i,r);o===void 0?delete n[i]:o!==r&&(n[i]=o)}return s.call(e,t,n)}function R(s,e,t){if(Array.isArray(s))return s.map((n,i)=>R(n,String(
i),t));if(s&&typeof s.toJSON=="function"){if(!t||!Ut(s))return s.toJSON(e,t);const n={aliasCount:0,count:1,res:void 0};t.anchors.set(s,n),t.onCreate=r=>{n.res=r,delete t.onCreate};const i=s.toJSON(e,t);
return t.onCreate&&t.onCreate(i),i}return typeof s=="bigint"&&!t?.keep?Number(s):s}class dt{constructor(e){Object.defineProperty(this,q,{value:e})}clone(){const e=Object.create(Object.getPrototypeOf(this),
Object.getOwnPropertyDescriptors(this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:t,maxAliasCount:n,onAnchor:i,reviver:r}={}){if(!z(e))throw new TypeError("A document argument\
 is required");const o={anchors:new Map,doc:e,keep:!0,mapAsMap:t===!0,mapKeyWarned:!1,maxAliasCount:typeof n=="number"?n:100},l=R(this,"",o);if(typeof i=="function")for(const{count:a,res:c}of o.anchors.
values())i(c,a);return typeof r=="function"?he(r,{"":l},"",l):l}}class Ae extends dt{constructor(e){super(ut),this.source=e,Object.defineProperty(this,"tag",{set(){throw new Error("Alias nodes cannot \
have tags")}})}resolve(e,t){if(t?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let n;t?.aliasResolveCache?n=t.aliasResolveCache:(n=[],x(e,{Node:(r,o)=>{(X(o)||Ut(o))&&n.push(
o)}}),t&&(t.aliasResolveCache=n));let i;for(const r of n){if(r===this)break;r.anchor===this.source&&(i=r)}if(i&&t){const{anchors:r,doc:o,maxAliasCount:l}=t;let a=r.get(i);if(a||(R(i,null,t),a=r.get(i)),
a?.res===void 0){const c="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(c)}if(l>=0&&(a.count+=1,a.aliasCount===0&&(a.aliasCount=Pe(o,i,r)),a.count*a.aliasCount>l)){const c="\
Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(c)}}return i}toJSON(e,t){if(!t)return{source:this.source};const n=this.resolve(t.doc,t);if(!n){const i=`Unresolve\
d alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(i)}return t.anchors.get(n).res}toString(e,t,n){const i=`*${this.source}`;if(e){if(Gt(this.source),e.options.
verifyAliasOrder&&!e.anchors.has(this.source)){const r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new Error(r)}if(e.implicitKey)return`${i} `}return i}}function Pe(s,e,t){
if(X(e)){const n=e.resolve(s),i=t&&n&&t.get(n);return i?i.count*i.aliasCount:0}else if(I(e)){let n=0;for(const i of e.items){const r=Pe(s,i,t);r>n&&(n=r)}return n}else if(L(e)){const n=Pe(s,e.key,t),i=Pe(
s,e.value,t);return Math.max(n,i)}return 1}const Ht=s=>!s||typeof s!="function"&&typeof s!="object";class k extends dt{constructor(e){super(V),this.value=e}toJSON(e,t){return t?.keep?this.value:R(this.
value,e,t)}toString(){return String(this.value)}}k.BLOCK_FOLDED="BLOCK_FOLDED",k.BLOCK_LITERAL="BLOCK_LITERAL",k.PLAIN="PLAIN",k.QUOTE_DOUBLE="QUOTE_DOUBLE",k.QUOTE_SINGLE="QUOTE_SINGLE";const Xs="tag\
:yaml.org,2002:";function zs(s,e,t){if(e){const n=t.filter(r=>r.tag===e),i=n.find(r=>!r.format)??n[0];if(!i)throw new Error(`Tag ${e} not found`);return i}return t.find(n=>n.identify?.(s)&&!n.format)}
function Ee(s,e,t){if(z(s)&&(s=s.contents),_(s))return s;if(L(s)){const f=t.schema[H].createNode?.(t.schema,null,t);return f.items.push(s),f}(s instanceof String||s instanceof Number||s instanceof Boolean||
typeof BigInt<"u"&&s instanceof BigInt)&&(s=s.valueOf());const{aliasDuplicateObjects:n,onAnchor:i,onTagObj:r,schema:o,sourceObjects:l}=t;let a;if(n&&s&&typeof s=="object"){if(a=l.get(s),a)return a.anchor??
(a.anchor=i(s)),new Ae(a.anchor);a={anchor:null,node:null},l.set(s,a)}e?.startsWith("!!")&&(e=Xs+e.slice(2));let c=zs(s,e,o.tags);if(!c){if(s&&typeof s.toJSON=="function"&&(s=s.toJSON()),!s||typeof s!=
"object"){const f=new k(s);return a&&(a.node=f),f}c=s instanceof Map?o[H]:Symbol.iterator in Object(s)?o[ce]:o[H]}r&&(r(c),delete t.onTagObj);const d=c?.createNode?c.createNode(t.schema,s,t):typeof c?.
nodeClass?.from=="function"?c.nodeClass.from(t.schema,s,t):new k(s);return e?d.tag=e:c.default||(d.tag=c.tag),a&&(a.node=d),d}function Ke(s,e,t){let n=t;for(let i=e.length-1;i>=0;--i){const r=e[i];if(typeof r==
"number"&&Number.isInteger(r)&&r>=0){const o=[];o[r]=n,n=o}else n=new Map([[r,n]])}return Ee(n,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:()=>{throw new Error("This should not happen, \
please report a bug.")},schema:s,sourceObjects:new Map})}const Te=s=>s==null||typeof s=="object"&&!!s[Symbol.iterator]().next().done;class Xt extends dt{constructor(e,t){super(e),Object.defineProperty(
this,"schema",{value:t,configurable:!0,enumerable:!1,writable:!0})}clone(e){const t=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(t.schema=e),t.items=t.items.
map(n=>_(n)||L(n)?n.clone(e):n),this.range&&(t.range=this.range.slice()),t}addIn(e,t){if(Te(e))this.add(t);else{const[n,...i]=e,r=this.get(n,!0);if(I(r))r.addIn(i,t);else if(r===void 0&&this.schema)this.
set(n,Ke(this.schema,i,t));else throw new Error(`Expected YAML collection at ${n}. Remaining path: ${i}`)}}deleteIn(e){const[t,...n]=e;if(n.length===0)return this.delete(t);const i=this.get(t,!0);if(I(
i))return i.deleteIn(n);throw new Error(`Expected YAML collection at ${t}. Remaining path: ${n}`)}getIn(e,t){const[n,...i]=e,r=this.get(n,!0);return i.length===0?!t&&E(r)?r.value:r:I(r)?r.getIn(i,t):void 0}hasAllNullValues(e){
return this.items.every(t=>{if(!L(t))return!1;const n=t.value;return n==null||e&&E(n)&&n.value==null&&!n.commentBefore&&!n.comment&&!n.tag})}hasIn(e){const[t,...n]=e;if(n.length===0)return this.has(t);
const i=this.get(t,!0);return I(i)?i.hasIn(n):!1}setIn(e,t){const[n,...i]=e;if(i.length===0)this.set(n,t);else{const r=this.get(n,!0);if(I(r))r.setIn(i,t);else if(r===void 0&&this.schema)this.set(n,Ke(
this.schema,i,t));else throw new Error(`Expected YAML collection at ${n}. Remaining path: ${i}`)}}}const xs=s=>s.replace(/^(?!$)(?: $)?/gm,"#");function G(s,e){return/^\n+$/.test(s)?s.substring(1):e?s.
replace(/^(?! *$)/gm,e):s}const re=(s,e,t)=>s.endsWith(`
`)?G(t,e):t.includes(`
`)?`
`+G(t,e):(s.endsWith(" ")?"":" ")+t,zt="flow",pt="block",je="quoted";function De(s,e,t="flow",{indentAtStart:n,lineWidth:i=80,minContentWidth:r=20,onFold:o,onOverflow:l}={}){if(!i||i<0)return s;i<r&&(r=
0);const a=Math.max(1+r,1+i-e.length);if(s.length<=a)return s;const c=[],d={};let f=i-e.length;typeof n=="number"&&(n>i-Math.max(2,r)?c.push(0):f=i-n);let u,m,g=!1,h=-1,p=-1,b=-1;t===pt&&(h=xt(s,h,e.length),
h!==-1&&(f=h+a));for(let S;S=s[h+=1];){if(t===je&&S==="\\"){switch(p=h,s[h+1]){case"x":h+=3;break;case"u":h+=5;break;case"U":h+=9;break;default:h+=1}b=h}if(S===`
`)t===pt&&(h=xt(s,h,e.length)),f=h+e.length+a,u=void 0;else{if(S===" "&&m&&m!==" "&&m!==`
`&&m!=="	"){const N=s[h+1];N&&N!==" "&&N!==`
`&&N!=="	"&&(u=h)}if(h>=f)if(u)c.push(u),f=u+a,u=void 0;else if(t===je){for(;m===" "||m==="	";)m=S,S=s[h+=1],g=!0;const N=h>b+1?h-2:p-1;if(d[N])return s;c.push(N),d[N]=!0,f=N+a,u=void 0}else g=!0}m=S}
if(g&&l&&l(),c.length===0)return s;o&&o();let w=s.slice(0,c[0]);for(let S=0;S<c.length;++S){const N=c[S],O=c[S+1]||s.length;N===0?w=`
${e}${s.slice(0,O)}`:(t===je&&d[N]&&(w+=`${s[N]}\\`),w+=`
${e}${s.slice(N+1,O)}`)}return w}function xt(s,e,t){let n=e,i=e+1,r=s[i];for(;r===" "||r==="	";)if(e<i+t)r=s[++e];else{do r=s[++e];while(r&&r!==`
`);n=e,i=e+1,r=s[i]}return n}const qe=(s,e)=>({indentAtStart:e?s.indent.length:s.indentAtStart,lineWidth:s.options.lineWidth,minContentWidth:s.options.minContentWidth}),Re=s=>/^(%|---|\.\.\.)/m.test(s);
function Zs(s,e,t){if(!e||e<0)return!1;const n=e-t,i=s.length;if(i<=n)return!1;for(let r=0,o=0;r<i;++r)if(s[r]===`
`){if(r-o>n)return!0;if(o=r+1,i-o<=n)return!1}return!0}function Le(s,e){const t=JSON.stringify(s);if(e.options.doubleQuotedAsJSON)return t;const{implicitKey:n}=e,i=e.options.doubleQuotedMinMultiLineLength,
r=e.indent||(Re(s)?"  ":"");let o="",l=0;for(let a=0,c=t[a];c;c=t[++a])if(c===" "&&t[a+1]==="\\"&&t[a+2]==="n"&&(o+=t.slice(l,a)+"\\ ",a+=1,l=a,c="\\"),c==="\\")switch(t[a+1]){case"u":{o+=t.slice(l,a);
const d=t.substr(a+2,4);switch(d){case"0000":o+="\\0";break;case"0007":o+="\\a";break;case"000b":o+="\\v";break;case"001b":o+="\\e";break;case"0085":o+="\\N";break;case"00a0":o+="\\_";break;case"2028":
o+="\\L";break;case"2029":o+="\\P";break;default:d.substr(0,2)==="00"?o+="\\x"+d.substr(2):o+=t.substr(a,6)}a+=5,l=a+1}break;case"n":if(n||t[a+2]==='"'||t.length<i)a+=1;else{for(o+=t.slice(l,a)+`

`;t[a+2]==="\\"&&t[a+3]==="n"&&t[a+4]!=='"';)o+=`
`,a+=2;o+=r,t[a+2]===" "&&(o+="\\"),a+=1,l=a+1}break;default:a+=1}return o=l?o+t.slice(l):t,n?o:De(o,r,je,qe(e,!1))}function mt(s,e){if(e.options.singleQuote===!1||e.implicitKey&&s.includes(`
`)||/[ \t]\n|\n[ \t]/.test(s))return Le(s,e);const t=e.indent||(Re(s)?"  ":""),n="'"+s.replace(/'/g,"''").replace(/\n+/g,`$&
${t}`)+"'";return e.implicitKey?n:De(n,t,zt,qe(e,!1))}function de(s,e){const{singleQuote:t}=e.options;let n;if(t===!1)n=Le;else{const i=s.includes('"'),r=s.includes("'");i&&!r?n=mt:r&&!i?n=Le:n=t?mt:Le}
return n(s,e)}let gt;try{gt=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{gt=/\n+(?!\n|$)/g}function Ue({comment:s,type:e,value:t},n,i,r){const{blockQuote:o,commentString:l,lineWidth:a}=n.options;if(!o||/\n[\t ]+$/.test(t))return de(t,n);const c=n.indent||(n.
forceBlockIndent||Re(t)?"  ":""),d=o==="literal"?!0:o==="folded"||e===k.BLOCK_FOLDED?!1:e===k.BLOCK_LITERAL?!0:!Zs(t,a,c.length);if(!t)return d?`|
`:`>
`;let f,u;for(u=t.length;u>0;--u){const O=t[u-1];if(O!==`
`&&O!=="	"&&O!==" ")break}let m=t.substring(u);const g=m.indexOf(`
`);g===-1?f="-":t===m||g!==m.length-1?(f="+",r&&r()):f="",m&&(t=t.slice(0,-m.length),m[m.length-1]===`
`&&(m=m.slice(0,-1)),m=m.replace(gt,`$&${c}`));let h=!1,p,b=-1;for(p=0;p<t.length;++p){const O=t[p];if(O===" ")h=!0;else if(O===`
`)b=p;else break}let w=t.substring(0,b<p?b+1:p);w&&(t=t.substring(w.length),w=w.replace(/\n+/g,`$&${c}`));let N=(h?c?"2":"1":"")+f;if(s&&(N+=" "+l(s.replace(/ ?[\r\n]+/g," ")),i&&i()),!d){const O=t.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${c}`);let A=!1;const T=qe(n,!0);o!=="folded"&&e!==k.BLOCK_FOLDED&&(T.onOverflow=()=>{A=!0});const y=De(`${w}${O}${m}`,
c,pt,T);if(!A)return`>${N}
${c}${y}`}return t=t.replace(/\n+/g,`$&${c}`),`|${N}
${c}${w}${t}${m}`}function en(s,e,t,n){const{type:i,value:r}=s,{actualString:o,implicitKey:l,indent:a,indentStep:c,inFlow:d}=e;if(l&&r.includes(`
`)||d&&/[[\]{},]/.test(r))return de(r,e);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(r))return l||d||!r.includes(`
`)?de(r,e):Ue(s,e,t,n);if(!l&&!d&&i!==k.PLAIN&&r.includes(`
`))return Ue(s,e,t,n);if(Re(r)){if(a==="")return e.forceBlockIndent=!0,Ue(s,e,t,n);if(l&&a===c)return de(r,e)}const f=r.replace(/\n+/g,`$&
${a}`);if(o){const u=h=>h.default&&h.tag!=="tag:yaml.org,2002:str"&&h.test?.test(f),{compat:m,tags:g}=e.doc.schema;if(g.some(u)||m?.some(u))return de(r,e)}return l?f:De(f,a,zt,qe(e,!1))}function Ie(s,e,t,n){
const{implicitKey:i,inFlow:r}=e,o=typeof s.value=="string"?s:Object.assign({},s,{value:String(s.value)});let{type:l}=s;l!==k.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(o.value)&&
(l=k.QUOTE_DOUBLE);const a=d=>{switch(d){case k.BLOCK_FOLDED:case k.BLOCK_LITERAL:return i||r?de(o.value,e):Ue(o,e,t,n);case k.QUOTE_DOUBLE:return Le(o.value,e);case k.QUOTE_SINGLE:return mt(o.value,e);case k.
PLAIN:return en(o,e,t,n);default:return null}};let c=a(l);if(c===null){const{defaultKeyType:d,defaultStringType:f}=e.options,u=i&&d||f;if(c=a(u),c===null)throw new Error(`Unsupported default string ty\
pe ${u}`)}return c}function Zt(s,e){const t=Object.assign({blockQuote:!0,commentString:xs,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,
falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,trueStr:"true",verifyAliasOrder:!0},s.schema.toStringOptions,
e);let n;switch(t.collectionStyle){case"block":n=!1;break;case"flow":n=!0;break;default:n=null}return{anchors:new Set,doc:s,flowCollectionPadding:t.flowCollectionPadding?" ":"",indent:"",indentStep:typeof t.
indent=="number"?" ".repeat(t.indent):"  ",inFlow:n,options:t}}function tn(s,e){if(e.tag){const i=s.filter(r=>r.tag===e.tag);if(i.length>0)return i.find(r=>r.format===e.format)??i[0]}let t,n;if(E(e)){
n=e.value;let i=s.filter(r=>r.identify?.(n));if(i.length>1){const r=i.filter(o=>o.test);r.length>0&&(i=r)}t=i.find(r=>r.format===e.format)??i.find(r=>!r.format)}else n=e,t=s.find(i=>i.nodeClass&&n instanceof
i.nodeClass);if(!t){const i=n?.constructor?.name??(n===null?"null":typeof n);throw new Error(`Tag not resolved for ${i} value`)}return t}function sn(s,e,{anchors:t,doc:n}){if(!n.directives)return"";const i=[],
r=(E(s)||I(s))&&s.anchor;r&&Gt(r)&&(t.add(r),i.push(`&${r}`));const o=s.tag??(e.default?null:e.tag);return o&&i.push(n.directives.tagString(o)),i.join(" ")}function pe(s,e,t,n){if(L(s))return s.toString(
e,t,n);if(X(s)){if(e.doc.directives)return s.toString(e);if(e.resolvedAliases?.has(s))throw new TypeError("Cannot stringify circular structure without alias nodes");e.resolvedAliases?e.resolvedAliases.
add(s):e.resolvedAliases=new Set([s]),s=s.resolve(e.doc)}let i;const r=_(s)?s:e.doc.createNode(s,{onTagObj:a=>i=a});i??(i=tn(e.doc.schema.tags,r));const o=sn(r,i,e);o.length>0&&(e.indentAtStart=(e.indentAtStart??
0)+o.length+1);const l=typeof i.stringify=="function"?i.stringify(r,e,t,n):E(r)?Ie(r,e,t,n):r.toString(e,t,n);return o?E(r)||l[0]==="{"||l[0]==="["?`${o} ${l}`:`${o}
${e.indent}${l}`:l}function nn({key:s,value:e},t,n,i){const{allNullValues:r,doc:o,indent:l,indentStep:a,options:{commentString:c,indentSeq:d,simpleKeys:f}}=t;let u=_(s)&&s.comment||null;if(f){if(u)throw new Error(
"With simple keys, key nodes cannot have comments");if(I(s)||!_(s)&&typeof s=="object"){const T="With simple keys, collection cannot be used as a key value";throw new Error(T)}}let m=!f&&(!s||u&&e==null&&
!t.inFlow||I(s)||(E(s)?s.type===k.BLOCK_FOLDED||s.type===k.BLOCK_LITERAL:typeof s=="object"));t=Object.assign({},t,{allNullValues:!1,implicitKey:!m&&(f||!r),indent:l+a});let g=!1,h=!1,p=pe(s,t,()=>g=!0,
()=>h=!0);if(!m&&!t.inFlow&&p.length>1024){if(f)throw new Error("With simple keys, single line scalar must not span more than 1024 characters");m=!0}if(t.inFlow){if(r||e==null)return g&&n&&n(),p===""?
"?":m?`? ${p}`:p}else if(r&&!f||e==null&&m)return p=`? ${p}`,u&&!g?p+=re(p,t.indent,c(u)):h&&i&&i(),p;g&&(u=null),m?(u&&(p+=re(p,t.indent,c(u))),p=`? ${p}
${l}:`):(p=`${p}:`,u&&(p+=re(p,t.indent,c(u))));let b,w,S;_(e)?(b=!!e.spaceBefore,w=e.commentBefore,S=e.comment):(b=!1,w=null,S=null,e&&typeof e=="object"&&(e=o.createNode(e))),t.implicitKey=!1,!m&&!u&&
E(e)&&(t.indentAtStart=p.length+1),h=!1,!d&&a.length>=2&&!t.inFlow&&!m&&ie(e)&&!e.flow&&!e.tag&&!e.anchor&&(t.indent=t.indent.substring(2));let N=!1;const O=pe(e,t,()=>N=!0,()=>h=!0);let A=" ";if(u||b||
w){if(A=b?`
`:"",w){const T=c(w);A+=`
${G(T,t.indent)}`}O===""&&!t.inFlow?A===`
`&&S&&(A=`

`):A+=`
${t.indent}`}else if(!m&&I(e)){const T=O[0],y=O.indexOf(`
`),v=y!==-1,te=t.inFlow??e.flow??e.items.length===0;if(v||!te){let Ne=!1;if(v&&(T==="&"||T==="!")){let C=O.indexOf(" ");T==="&"&&C!==-1&&C<y&&O[C+1]==="!"&&(C=O.indexOf(" ",C+1)),(C===-1||y<C)&&(Ne=!0)}
Ne||(A=`
${t.indent}`)}}else(O===""||O[0]===`
`)&&(A="");return p+=A+O,t.inFlow?N&&n&&n():S&&!N?p+=re(p,t.indent,c(S)):h&&i&&i(),p}function Zn(s,...e){s==="debug"&&console.log(...e)}function es(s,e){(s==="debug"||s==="warn")&&console.warn(e)}const Fe="\
<<",Q={identify:s=>s===Fe||typeof s=="symbol"&&s.description===Fe,default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:()=>Object.assign(new k(Symbol(Fe)),{addToJSMap:ts}),stringify:()=>Fe},
rn=(s,e)=>(Q.identify(e)||E(e)&&(!e.type||e.type===k.PLAIN)&&Q.identify(e.value))&&s?.doc.schema.tags.some(t=>t.tag===Q.tag&&t.default);function ts(s,e,t){const n=ss(s,t);if(ie(n))for(const i of n.items)
yt(s,e,i);else if(Array.isArray(n))for(const i of n)yt(s,e,i);else yt(s,e,n)}function yt(s,e,t){const n=ss(s,t);if(!ne(n))throw new Error("Merge sources must be maps or map aliases");const i=n.toJSON(
null,s,Map);for(const[r,o]of i)e instanceof Map?e.has(r)||e.set(r,o):e instanceof Set?e.add(r):Object.prototype.hasOwnProperty.call(e,r)||Object.defineProperty(e,r,{value:o,writable:!0,enumerable:!0,configurable:!0});
return e}function ss(s,e){return s&&X(e)?e.resolve(s.doc,s):e}function ns(s,e,{key:t,value:n}){if(_(t)&&t.addToJSMap)t.addToJSMap(s,e,n);else if(rn(s,t))ts(s,e,n);else{const i=R(t,"",s);if(e instanceof
Map)e.set(i,R(n,i,s));else if(e instanceof Set)e.add(i);else{const r=on(t,i,s),o=R(n,r,s);r in e?Object.defineProperty(e,r,{value:o,writable:!0,enumerable:!0,configurable:!0}):e[r]=o}}return e}function on(s,e,t){
if(e===null)return"";if(typeof e!="object")return String(e);if(_(s)&&t?.doc){const n=Zt(t.doc,{});n.anchors=new Set;for(const r of t.anchors.keys())n.anchors.add(r.anchor);n.inFlow=!0,n.inStringifyKey=
!0;const i=s.toString(n);if(!t.mapKeyWarned){let r=JSON.stringify(i);r.length>40&&(r=r.substring(0,36)+'..."'),es(t.doc.options.logLevel,`Keys with collection values will be stringified due to JS Obje\
ct restrictions: ${r}. Set mapAsMap: true to use object keys.`),t.mapKeyWarned=!0}return i}return JSON.stringify(e)}function bt(s,e,t){const n=Ee(s,void 0,t),i=Ee(e,void 0,t);return new M(n,i)}class M{constructor(e,t=null){
Object.defineProperty(this,q,{value:Rt}),this.key=e,this.value=t}clone(e){let{key:t,value:n}=this;return _(t)&&(t=t.clone(e)),_(n)&&(n=n.clone(e)),new M(t,n)}toJSON(e,t){const n=t?.mapAsMap?new Map:{};
return ns(t,n,this)}toString(e,t,n){return e?.doc?nn(this,e,t,n):JSON.stringify(this)}}function is(s,e,t){return(e.inFlow??s.flow?an:ln)(s,e,t)}function ln({comment:s,items:e},t,{blockItemPrefix:n,flowChars:i,
itemIndent:r,onChompKeep:o,onComment:l}){const{indent:a,options:{commentString:c}}=t,d=Object.assign({},t,{indent:r,type:null});let f=!1;const u=[];for(let g=0;g<e.length;++g){const h=e[g];let p=null;
if(_(h))!f&&h.spaceBefore&&u.push(""),Ve(t,u,h.commentBefore,f),h.comment&&(p=h.comment);else if(L(h)){const w=_(h.key)?h.key:null;w&&(!f&&w.spaceBefore&&u.push(""),Ve(t,u,w.commentBefore,f))}f=!1;let b=pe(
h,d,()=>p=null,()=>f=!0);p&&(b+=re(b,r,c(p))),f&&p&&(f=!1),u.push(n+b)}let m;if(u.length===0)m=i.start+i.end;else{m=u[0];for(let g=1;g<u.length;++g){const h=u[g];m+=h?`
${a}${h}`:`
`}}return s?(m+=`
`+G(c(s),a),l&&l()):f&&o&&o(),m}function an({items:s},e,{flowChars:t,itemIndent:n}){const{indent:i,indentStep:r,flowCollectionPadding:o,options:{commentString:l}}=e;n+=r;const a=Object.assign({},e,{indent:n,
inFlow:!0,type:null});let c=!1,d=0;const f=[];for(let g=0;g<s.length;++g){const h=s[g];let p=null;if(_(h))h.spaceBefore&&f.push(""),Ve(e,f,h.commentBefore,!1),h.comment&&(p=h.comment);else if(L(h)){const w=_(
h.key)?h.key:null;w&&(w.spaceBefore&&f.push(""),Ve(e,f,w.commentBefore,!1),w.comment&&(c=!0));const S=_(h.value)?h.value:null;S?(S.comment&&(p=S.comment),S.commentBefore&&(c=!0)):h.value==null&&w?.comment&&
(p=w.comment)}p&&(c=!0);let b=pe(h,a,()=>p=null);c||(c=f.length>d||b.includes(`
`)),g<s.length-1?b+=",":e.options.trailingComma&&(e.options.lineWidth>0&&(c||(c=f.reduce((w,S)=>w+S.length+2,2)+(b.length+2)>e.options.lineWidth)),c&&(b+=",")),p&&(b+=re(b,n,l(p))),f.push(b),d=f.length}
const{start:u,end:m}=t;if(f.length===0)return u+m;if(!c){const g=f.reduce((h,p)=>h+p.length+2,2);c=e.options.lineWidth>0&&g>e.options.lineWidth}if(c){let g=u;for(const h of f)g+=h?`
${r}${i}${h}`:`
`;return`${g}
${i}${m}`}else return`${u}${o}${f.join(" ")}${o}${m}`}function Ve({indent:s,options:{commentString:e}},t,n,i){if(n&&i&&(n=n.replace(/^\n+/,"")),n){const r=G(e(n),s);t.push(r.trimStart())}}function oe(s,e){
const t=E(e)?e.value:e;for(const n of s)if(L(n)&&(n.key===e||n.key===t||E(n.key)&&n.key.value===t))return n}class j extends Xt{static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(H,
e),this.items=[]}static from(e,t,n){const{keepUndefined:i,replacer:r}=n,o=new this(e),l=(a,c)=>{if(typeof r=="function")c=r.call(t,a,c);else if(Array.isArray(r)&&!r.includes(a))return;(c!==void 0||i)&&
o.items.push(bt(a,c,n))};if(t instanceof Map)for(const[a,c]of t)l(a,c);else if(t&&typeof t=="object")for(const a of Object.keys(t))l(a,t[a]);return typeof e.sortMapEntries=="function"&&o.items.sort(e.
sortMapEntries),o}add(e,t){let n;L(e)?n=e:!e||typeof e!="object"||!("key"in e)?n=new M(e,e?.value):n=new M(e.key,e.value);const i=oe(this.items,n.key),r=this.schema?.sortMapEntries;if(i){if(!t)throw new Error(
`Key ${n.key} already set`);E(i.value)&&Ht(n.value)?i.value.value=n.value:i.value=n.value}else if(r){const o=this.items.findIndex(l=>r(n,l)<0);o===-1?this.items.push(n):this.items.splice(o,0,n)}else this.
items.push(n)}delete(e){const t=oe(this.items,e);return t?this.items.splice(this.items.indexOf(t),1).length>0:!1}get(e,t){const i=oe(this.items,e)?.value;return(!t&&E(i)?i.value:i)??void 0}has(e){return!!oe(
this.items,e)}set(e,t){this.add(new M(e,t),!0)}toJSON(e,t,n){const i=n?new n:t?.mapAsMap?new Map:{};t?.onCreate&&t.onCreate(i);for(const r of this.items)ns(t,i,r);return i}toString(e,t,n){if(!e)return JSON.
stringify(this);for(const i of this.items)if(!L(i))throw new Error(`Map items must all be pairs; found ${JSON.stringify(i)} instead`);return!e.allNullValues&&this.hasAllNullValues(!1)&&(e=Object.assign(
{},e,{allNullValues:!0})),is(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:n,onComment:t})}}const me={collection:"map",default:!0,nodeClass:j,tag:"tag:ya\
ml.org,2002:map",resolve(s,e){return ne(s)||e("Expected a mapping for this tag"),s},createNode:(s,e,t)=>j.from(s,e,t)};class W extends Xt{static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){
super(ce,e),this.items=[]}add(e){this.items.push(e)}delete(e){const t=Ye(e);return typeof t!="number"?!1:this.items.splice(t,1).length>0}get(e,t){const n=Ye(e);if(typeof n!="number")return;const i=this.
items[n];return!t&&E(i)?i.value:i}has(e){const t=Ye(e);return typeof t=="number"&&t<this.items.length}set(e,t){const n=Ye(e);if(typeof n!="number")throw new Error(`Expected a valid index, not ${e}.`);
const i=this.items[n];E(i)&&Ht(t)?i.value=t:this.items[n]=t}toJSON(e,t){const n=[];t?.onCreate&&t.onCreate(n);let i=0;for(const r of this.items)n.push(R(r,String(i++),t));return n}toString(e,t,n){return e?
is(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(e.indent||"")+"  ",onChompKeep:n,onComment:t}):JSON.stringify(this)}static from(e,t,n){const{replacer:i}=n,r=new this(e);if(t&&
Symbol.iterator in Object(t)){let o=0;for(let l of t){if(typeof i=="function"){const a=t instanceof Set?l:String(o++);l=i.call(t,a,l)}r.items.push(Ee(l,void 0,n))}}return r}}function Ye(s){let e=E(s)?
s.value:s;return e&&typeof e=="string"&&(e=Number(e)),typeof e=="number"&&Number.isInteger(e)&&e>=0?e:null}const ge={collection:"seq",default:!0,nodeClass:W,tag:"tag:yaml.org,2002:seq",resolve(s,e){return ie(
s)||e("Expected a sequence for this tag"),s},createNode:(s,e,t)=>W.from(s,e,t)},Je={identify:s=>typeof s=="string",default:!0,tag:"tag:yaml.org,2002:str",resolve:s=>s,stringify(s,e,t,n){return e=Object.
assign({actualString:!0},e),Ie(s,e,t,n)}},Ge={identify:s=>s==null,createNode:()=>new k(null),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:()=>new k(null),stringify:({source:s},e)=>typeof s==
"string"&&Ge.test.test(s)?s:e.options.nullStr},wt={identify:s=>typeof s=="boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:s=>new k(s[0]==="t"||s[0]===
"T"),stringify({source:s,value:e},t){if(s&&wt.test.test(s)){const n=s[0]==="t"||s[0]==="T";if(e===n)return s}return e?t.options.trueStr:t.options.falseStr}};function U({format:s,minFractionDigits:e,tag:t,
value:n}){if(typeof n=="bigint")return String(n);const i=typeof n=="number"?n:Number(n);if(!isFinite(i))return isNaN(i)?".nan":i<0?"-.inf":".inf";let r=Object.is(n,-0)?"-0":JSON.stringify(n);if(!s&&e&&
(!t||t==="tag:yaml.org,2002:float")&&/^-?\d/.test(r)&&!r.includes("e")){let o=r.indexOf(".");o<0&&(o=r.length,r+=".");let l=e-(r.length-o-1);for(;l-- >0;)r+="0"}return r}const rs={identify:s=>typeof s==
"number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,
stringify:U},os={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:s=>parseFloat(s),stringify(s){
const e=Number(s.value);return isFinite(e)?e.toExponential():U(s)}},ls={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(s){const e=new k(
parseFloat(s)),t=s.indexOf(".");return t!==-1&&s[s.length-1]==="0"&&(e.minFractionDigits=s.length-t-1),e},stringify:U},Qe=s=>typeof s=="bigint"||Number.isInteger(s),St=(s,e,t,{intAsBigInt:n})=>n?BigInt(
s):parseInt(s.substring(e),t);function as(s,e,t){const{value:n}=s;return Qe(n)&&n>=0?t+n.toString(e):U(s)}const cs={identify:s=>Qe(s)&&s>=0,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,
resolve:(s,e,t)=>St(s,2,8,t),stringify:s=>as(s,8,"0o")},fs={identify:Qe,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:(s,e,t)=>St(s,0,10,t),stringify:U},us={identify:s=>Qe(s)&&s>=
0,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:(s,e,t)=>St(s,2,16,t),stringify:s=>as(s,16,"0x")},cn=[me,ge,Je,Ge,wt,cs,fs,us,rs,os,ls];function hs(s){return typeof s==
"bigint"||Number.isInteger(s)}const We=({value:s})=>JSON.stringify(s),fn=[{identify:s=>typeof s=="string",default:!0,tag:"tag:yaml.org,2002:str",resolve:s=>s,stringify:We},{identify:s=>s==null,createNode:()=>new k(
null),default:!0,tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:()=>null,stringify:We},{identify:s=>typeof s=="boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:s=>s===
"true",stringify:We},{identify:hs,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:(s,e,{intAsBigInt:t})=>t?BigInt(s):parseInt(s,10),stringify:({value:s})=>hs(s)?s.toString():
JSON.stringify(s)},{identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,resolve:s=>parseFloat(s),stringify:We}],un={default:!0,
tag:"",test:/^/,resolve(s,e){return e(`Unresolved plain scalar ${JSON.stringify(s)}`),s}},hn=[me,ge].concat(fn,un),kt={identify:s=>s instanceof Uint8Array,default:!1,tag:"tag:yaml.org,2002:binary",resolve(s,e){
if(typeof atob=="function"){const t=atob(s.replace(/[\n\r]/g,"")),n=new Uint8Array(t.length);for(let i=0;i<t.length;++i)n[i]=t.charCodeAt(i);return n}else return e("This environment does not support r\
eading binary tags; either Buffer or atob is required"),s},stringify({comment:s,type:e,value:t},n,i,r){if(!t)return"";const o=t;let l;if(typeof btoa=="function"){let a="";for(let c=0;c<o.length;++c)a+=
String.fromCharCode(o[c]);l=btoa(a)}else throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");if(e??(e=k.BLOCK_LITERAL),e!==k.QUOTE_DOUBLE){const a=Math.
max(n.options.lineWidth-n.indent.length,n.options.minContentWidth),c=Math.ceil(l.length/a),d=new Array(c);for(let f=0,u=0;f<c;++f,u+=a)d[f]=l.substr(u,a);l=d.join(e===k.BLOCK_LITERAL?`
`:" ")}return Ie({comment:s,type:e,value:l},n,i,r)}};function ds(s,e){if(ie(s))for(let t=0;t<s.items.length;++t){let n=s.items[t];if(!L(n)){if(ne(n)){n.items.length>1&&e("Each pair must have its own s\
equence indicator");const i=n.items[0]||new M(new k(null));if(n.commentBefore&&(i.key.commentBefore=i.key.commentBefore?`${n.commentBefore}
${i.key.commentBefore}`:n.commentBefore),n.comment){const r=i.value??i.key;r.comment=r.comment?`${n.comment}
${r.comment}`:n.comment}n=i}s.items[t]=L(n)?n:new M(n)}}else e("Expected a sequence for this tag");return s}function ps(s,e,t){const{replacer:n}=t,i=new W(s);i.tag="tag:yaml.org,2002:pairs";let r=0;if(e&&
Symbol.iterator in Object(e))for(let o of e){typeof n=="function"&&(o=n.call(e,String(r++),o));let l,a;if(Array.isArray(o))if(o.length===2)l=o[0],a=o[1];else throw new TypeError(`Expected [key, value]\
 tuple: ${o}`);else if(o&&o instanceof Object){const c=Object.keys(o);if(c.length===1)l=c[0],a=o[l];else throw new TypeError(`Expected tuple with one key, not ${c.length} keys`)}else l=o;i.items.push(
bt(l,a,t))}return i}const Nt={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:ds,createNode:ps};class ye extends W{constructor(){super(),this.add=j.prototype.add.bind(this),this.delete=
j.prototype.delete.bind(this),this.get=j.prototype.get.bind(this),this.has=j.prototype.has.bind(this),this.set=j.prototype.set.bind(this),this.tag=ye.tag}toJSON(e,t){if(!t)return super.toJSON(e);const n=new Map;
t?.onCreate&&t.onCreate(n);for(const i of this.items){let r,o;if(L(i)?(r=R(i.key,"",t),o=R(i.value,r,t)):r=R(i,"",t),n.has(r))throw new Error("Ordered maps must not include duplicate keys");n.set(r,o)}
return n}static from(e,t,n){const i=ps(e,t,n),r=new this;return r.items=i.items,r}}ye.tag="tag:yaml.org,2002:omap";const Ot={collection:"seq",identify:s=>s instanceof Map,nodeClass:ye,default:!1,tag:"\
tag:yaml.org,2002:omap",resolve(s,e){const t=ds(s,e),n=[];for(const{key:i}of t.items)E(i)&&(n.includes(i.value)?e(`Ordered maps must not include duplicate keys: ${i.value}`):n.push(i.value));return Object.
assign(new ye,t)},createNode:(s,e,t)=>ye.from(s,e,t)};function ms({value:s,source:e},t){return e&&(s?gs:ys).test.test(e)?e:s?t.options.trueStr:t.options.falseStr}const gs={identify:s=>s===!0,default:!0,
tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:()=>new k(!0),stringify:ms},ys={identify:s=>s===!1,default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
resolve:()=>new k(!1),stringify:ms},dn={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:s=>s.slice(-3).toLowerCase()===
"nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,stringify:U},pn={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
resolve:s=>parseFloat(s.replace(/_/g,"")),stringify(s){const e=Number(s.value);return isFinite(e)?e.toExponential():U(s)}},mn={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
resolve(s){const e=new k(parseFloat(s.replace(/_/g,""))),t=s.indexOf(".");if(t!==-1){const n=s.substring(t+1).replace(/_/g,"");n[n.length-1]==="0"&&(e.minFractionDigits=n.length)}return e},stringify:U},
_e=s=>typeof s=="bigint"||Number.isInteger(s);function He(s,e,t,{intAsBigInt:n}){const i=s[0];if((i==="-"||i==="+")&&(e+=1),s=s.substring(e).replace(/_/g,""),n){switch(t){case 2:s=`0b${s}`;break;case 8:
s=`0o${s}`;break;case 16:s=`0x${s}`;break}const o=BigInt(s);return i==="-"?BigInt(-1)*o:o}const r=parseInt(s,t);return i==="-"?-1*r:r}function At(s,e,t){const{value:n}=s;if(_e(n)){const i=n.toString(e);
return n<0?"-"+t+i.substr(1):t+i}return U(s)}const gn={identify:_e,default:!0,tag:"tag:yaml.org,2002:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:(s,e,t)=>He(s,2,2,t),stringify:s=>At(s,2,"0b")},yn={
identify:_e,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,resolve:(s,e,t)=>He(s,1,8,t),stringify:s=>At(s,8,"0")},bn={identify:_e,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,
resolve:(s,e,t)=>He(s,0,10,t),stringify:U},wn={identify:_e,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:(s,e,t)=>He(s,2,16,t),stringify:s=>At(s,16,"0x")};class be extends j{constructor(e){
super(e),this.tag=be.tag}add(e){let t;L(e)?t=e:e&&typeof e=="object"&&"key"in e&&"value"in e&&e.value===null?t=new M(e.key,null):t=new M(e,null),oe(this.items,t.key)||this.items.push(t)}get(e,t){const n=oe(
this.items,e);return!t&&L(n)?E(n.key)?n.key.value:n.key:n}set(e,t){if(typeof t!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof t}`);const n=oe(this.items,
e);n&&!t?this.items.splice(this.items.indexOf(n),1):!n&&t&&this.items.push(new M(e))}toJSON(e,t){return super.toJSON(e,t,Set)}toString(e,t,n){if(!e)return JSON.stringify(this);if(this.hasAllNullValues(
!0))return super.toString(Object.assign({},e,{allNullValues:!0}),t,n);throw new Error("Set items must all have null values")}static from(e,t,n){const{replacer:i}=n,r=new this(e);if(t&&Symbol.iterator in
Object(t))for(let o of t)typeof i=="function"&&(o=i.call(t,o,o)),r.items.push(bt(o,null,n));return r}}be.tag="tag:yaml.org,2002:set";const Et={collection:"map",identify:s=>s instanceof Set,nodeClass:be,
default:!1,tag:"tag:yaml.org,2002:set",createNode:(s,e,t)=>be.from(s,e,t),resolve(s,e){if(ne(s)){if(s.hasAllNullValues(!0))return Object.assign(new be,s);e("Set items must all have null values")}else e(
"Expected a mapping for this tag");return s}};function Tt(s,e){const t=s[0],n=t==="-"||t==="+"?s.substring(1):s,i=o=>e?BigInt(o):Number(o),r=n.replace(/_/g,"").split(":").reduce((o,l)=>o*i(60)+i(l),i(
0));return t==="-"?i(-1)*r:r}function bs(s){let{value:e}=s,t=o=>o;if(typeof e=="bigint")t=o=>BigInt(o);else if(isNaN(e)||!isFinite(e))return U(s);let n="";e<0&&(n="-",e*=t(-1));const i=t(60),r=[e%i];return e<
60?r.unshift(0):(e=(e-r[0])/i,r.unshift(e%i),e>=60&&(e=(e-r[0])/i,r.unshift(e))),n+r.map(o=>String(o).padStart(2,"0")).join(":").replace(/000000\d*$/,"")}const ws={identify:s=>typeof s=="bigint"||Number.
isInteger(s),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,resolve:(s,e,{intAsBigInt:t})=>Tt(s,t),stringify:bs},Ss={identify:s=>typeof s=="number",default:!0,
tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,resolve:s=>Tt(s,!1),stringify:bs},Xe={identify:s=>s instanceof Date,default:!0,tag:"tag:yaml.org,2002:t\
imestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(s){const e=s.
match(Xe.test);if(!e)throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");const[,t,n,i,r,o,l]=e.map(Number),a=e[7]?Number((e[7]+"00").substr(1,3)):0;let c=Date.UTC(t,n-1,i,r||0,o||0,
l||0,a);const d=e[8];if(d&&d!=="Z"){let f=Tt(d,!1);Math.abs(f)<30&&(f*=60),c-=6e4*f}return new Date(c)},stringify:({value:s})=>s?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??""},ks=[me,ge,Je,Ge,gs,
ys,gn,yn,bn,wn,dn,pn,mn,kt,Q,Ot,Nt,Et,ws,Ss,Xe],Ns=new Map([["core",cn],["failsafe",[me,ge,Je]],["json",hn],["yaml11",ks],["yaml-1.1",ks]]),Os={binary:kt,bool:wt,float:ls,floatExp:os,floatNaN:rs,floatTime:Ss,
int:fs,intHex:us,intOct:cs,intTime:ws,map:me,merge:Q,null:Ge,omap:Ot,pairs:Nt,seq:ge,set:Et,timestamp:Xe},Sn={"tag:yaml.org,2002:binary":kt,"tag:yaml.org,2002:merge":Q,"tag:yaml.org,2002:omap":Ot,"tag\
:yaml.org,2002:pairs":Nt,"tag:yaml.org,2002:set":Et,"tag:yaml.org,2002:timestamp":Xe};function Lt(s,e,t){const n=Ns.get(e);if(n&&!s)return t&&!n.includes(Q)?n.concat(Q):n.slice();let i=n;if(!i)if(Array.
isArray(s))i=[];else{const r=Array.from(Ns.keys()).filter(o=>o!=="yaml11").map(o=>JSON.stringify(o)).join(", ");throw new Error(`Unknown schema "${e}"; use one of ${r} or define customTags array`)}if(Array.
isArray(s))for(const r of s)i=i.concat(r);else typeof s=="function"&&(i=s(i.slice()));return t&&(i=i.concat(Q)),i.reduce((r,o)=>{const l=typeof o=="string"?Os[o]:o;if(!l){const a=JSON.stringify(o),c=Object.
keys(Os).map(d=>JSON.stringify(d)).join(", ");throw new Error(`Unknown custom tag ${a}; use one of ${c}`)}return r.includes(l)||r.push(l),r},[])}const kn=(s,e)=>s.key<e.key?-1:s.key>e.key?1:0;class ve{constructor({
compat:e,customTags:t,merge:n,resolveKnownTags:i,schema:r,sortMapEntries:o,toStringDefaults:l}){this.compat=Array.isArray(e)?Lt(e,"compat"):e?Lt(null,e):null,this.name=typeof r=="string"&&r||"core",this.
knownTags=i?Sn:{},this.tags=Lt(t,this.name,n),this.toStringOptions=l??null,Object.defineProperty(this,H,{value:me}),Object.defineProperty(this,V,{value:Je}),Object.defineProperty(this,ce,{value:ge}),this.
sortMapEntries=typeof o=="function"?o:o===!0?kn:null}clone(){const e=Object.create(ve.prototype,Object.getOwnPropertyDescriptors(this));return e.tags=this.tags.slice(),e}}function Nn(s,e){const t=[];let n=e.
directives===!0;if(e.directives!==!1&&s.directives){const a=s.directives.toString(s);a?(t.push(a),n=!0):s.directives.docStart&&(n=!0)}n&&t.push("---");const i=Zt(s,e),{commentString:r}=i.options;if(s.
commentBefore){t.length!==1&&t.unshift("");const a=r(s.commentBefore);t.unshift(G(a,""))}let o=!1,l=null;if(s.contents){if(_(s.contents)){if(s.contents.spaceBefore&&n&&t.push(""),s.contents.commentBefore){
const d=r(s.contents.commentBefore);t.push(G(d,""))}i.forceBlockIndent=!!s.comment,l=s.contents.comment}const a=l?void 0:()=>o=!0;let c=pe(s.contents,i,()=>l=null,a);l&&(c+=re(c,"",r(l))),(c[0]==="|"||
c[0]===">")&&t[t.length-1]==="---"?t[t.length-1]=`--- ${c}`:t.push(c)}else t.push(pe(s.contents,i));if(s.directives?.docEnd)if(s.comment){const a=r(s.comment);a.includes(`
`)?(t.push("..."),t.push(G(a,""))):t.push(`... ${a}`)}else t.push("...");else{let a=s.comment;a&&o&&(a=a.replace(/^\n+/,"")),a&&((!o||l)&&t[t.length-1]!==""&&t.push(""),t.push(G(r(a),"")))}return t.join(
`
`)+`
`}class le{constructor(e,t,n){this.commentBefore=null,this.comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,q,{value:ht});let i=null;typeof t=="function"||Array.isArray(t)?i=t:n===
void 0&&t&&(n=t,t=void 0);const r=Object.assign({intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},n);this.options=r;let{version:o}=r;
n?._directives?(this.directives=n._directives.atDocument(),this.directives.yaml.explicit&&(o=this.directives.yaml.version)):this.directives=new P({version:o}),this.setSchema(o,n),this.contents=e===void 0?
null:this.createNode(e,i,n)}clone(){const e=Object.create(le.prototype,{[q]:{value:ht}});return e.commentBefore=this.commentBefore,e.comment=this.comment,e.errors=this.errors.slice(),e.warnings=this.warnings.
slice(),e.options=Object.assign({},this.options),this.directives&&(e.directives=this.directives.clone()),e.schema=this.schema.clone(),e.contents=_(this.contents)?this.contents.clone(e.schema):this.contents,
this.range&&(e.range=this.range.slice()),e}add(e){we(this.contents)&&this.contents.add(e)}addIn(e,t){we(this.contents)&&this.contents.addIn(e,t)}createAlias(e,t){if(!e.anchor){const n=Qt(this);e.anchor=
!t||n.has(t)?Wt(t||"a",n):t}return new Ae(e.anchor)}createNode(e,t,n){let i;if(typeof t=="function")e=t.call({"":e},"",e),i=t;else if(Array.isArray(t)){const p=w=>typeof w=="number"||w instanceof String||
w instanceof Number,b=t.filter(p).map(String);b.length>0&&(t=t.concat(b)),i=t}else n===void 0&&t&&(n=t,t=void 0);const{aliasDuplicateObjects:r,anchorPrefix:o,flow:l,keepUndefined:a,onTagObj:c,tag:d}=n??
{},{onAnchor:f,setAnchors:u,sourceObjects:m}=Hs(this,o||"a"),g={aliasDuplicateObjects:r??!0,keepUndefined:a??!1,onAnchor:f,onTagObj:c,replacer:i,schema:this.schema,sourceObjects:m},h=Ee(e,d,g);return l&&
I(h)&&(h.flow=!0),u(),h}createPair(e,t,n={}){const i=this.createNode(e,null,n),r=this.createNode(t,null,n);return new M(i,r)}delete(e){return we(this.contents)?this.contents.delete(e):!1}deleteIn(e){return Te(
e)?this.contents==null?!1:(this.contents=null,!0):we(this.contents)?this.contents.deleteIn(e):!1}get(e,t){return I(this.contents)?this.contents.get(e,t):void 0}getIn(e,t){return Te(e)?!t&&E(this.contents)?
this.contents.value:this.contents:I(this.contents)?this.contents.getIn(e,t):void 0}has(e){return I(this.contents)?this.contents.has(e):!1}hasIn(e){return Te(e)?this.contents!==void 0:I(this.contents)?
this.contents.hasIn(e):!1}set(e,t){this.contents==null?this.contents=Ke(this.schema,[e],t):we(this.contents)&&this.contents.set(e,t)}setIn(e,t){Te(e)?this.contents=t:this.contents==null?this.contents=
Ke(this.schema,Array.from(e),t):we(this.contents)&&this.contents.setIn(e,t)}setSchema(e,t={}){typeof e=="number"&&(e=String(e));let n;switch(e){case"1.1":this.directives?this.directives.yaml.version="\
1.1":this.directives=new P({version:"1.1"}),n={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=e:this.directives=new P({version:e}),n={resolveKnownTags:!0,
schema:"core"};break;case null:this.directives&&delete this.directives,n=null;break;default:{const i=JSON.stringify(e);throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${i}`)}}
if(t.schema instanceof Object)this.schema=t.schema;else if(n)this.schema=new ve(Object.assign(n,t));else throw new Error("With a null YAML version, the { schema: Schema } option is required")}toJS({json:e,
jsonArg:t,mapAsMap:n,maxAliasCount:i,onAnchor:r,reviver:o}={}){const l={anchors:new Map,doc:this,keep:!e,mapAsMap:n===!0,mapKeyWarned:!1,maxAliasCount:typeof i=="number"?i:100},a=R(this.contents,t??"",
l);if(typeof r=="function")for(const{count:c,res:d}of l.anchors.values())r(d,c);return typeof o=="function"?he(o,{"":a},"",a):a}toJSON(e,t){return this.toJS({json:!0,jsonArg:e,mapAsMap:!1,onAnchor:t})}toString(e={}){
if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("indent"in e&&(!Number.isInteger(e.indent)||Number(e.indent)<=0)){const t=JSON.stringify(e.indent);throw new Error(
`"indent" option must be a positive integer, not ${t}`)}return Nn(this,e)}}function we(s){if(I(s))return!0;throw new Error("Expected a YAML collection as document contents")}class ze extends Error{constructor(e,t,n,i){
super(),this.name=e,this.code=n,this.message=i,this.pos=t}}class Z extends ze{constructor(e,t,n){super("YAMLParseError",e,t,n)}}class It extends ze{constructor(e,t,n){super("YAMLWarning",e,t,n)}}const xe=(s,e)=>t=>{
if(t.pos[0]===-1)return;t.linePos=t.pos.map(l=>e.linePos(l));const{line:n,col:i}=t.linePos[0];t.message+=` at line ${n}, column ${i}`;let r=i-1,o=s.substring(e.lineStarts[n-1],e.lineStarts[n]).replace(
/[\n\r]+$/,"");if(r>=60&&o.length>80){const l=Math.min(r-39,o.length-79);o="\u2026"+o.substring(l),r-=l-1}if(o.length>80&&(o=o.substring(0,79)+"\u2026"),n>1&&/^ *$/.test(o.substring(0,r))){let l=s.substring(
e.lineStarts[n-2],e.lineStarts[n-1]);l.length>80&&(l=l.substring(0,79)+`\u2026
`),o=l+o}if(/[^ ]/.test(o)){let l=1;const a=t.linePos[1];a?.line===n&&a.col>i&&(l=Math.max(1,Math.min(a.col-i,80-r)));const c=" ".repeat(r)+"^".repeat(l);t.message+=`:

${o}
${c}
`}};function Se(s,{flow:e,indicator:t,next:n,offset:i,onError:r,parentIndent:o,startOnNewline:l}){let a=!1,c=l,d=l,f="",u="",m=!1,g=!1,h=null,p=null,b=null,w=null,S=null,N=null,O=null;for(const y of s)
switch(g&&(y.type!=="space"&&y.type!=="newline"&&y.type!=="comma"&&r(y.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),g=!1),h&&(c&&y.type!=="comment"&&y.
type!=="newline"&&r(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),h=null),y.type){case"space":!e&&(t!=="doc-start"||n?.type!=="flow-collection")&&y.source.includes("	")&&(h=y),d=!0;break;case"\
comment":{d||r(y,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");const v=y.source.substring(1)||" ";f?f+=u+v:f=v,u="",c=!1;break}case"newline":c?f?f+=y.source:
(!N||t!=="seq-item-ind")&&(a=!0):u+=y.source,c=!0,m=!0,(p||b)&&(w=y),d=!0;break;case"anchor":p&&r(y,"MULTIPLE_ANCHORS","A node can have at most one anchor"),y.source.endsWith(":")&&r(y.offset+y.source.
length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),p=y,O??(O=y.offset),c=!1,d=!1,g=!0;break;case"tag":{b&&r(y,"MULTIPLE_TAGS","A node can have at most one tag"),b=y,O??(O=y.offset),c=!1,d=!1,g=
!0;break}case t:(p||b)&&r(y,"BAD_PROP_ORDER",`Anchors and tags must be after the ${y.source} indicator`),N&&r(y,"UNEXPECTED_TOKEN",`Unexpected ${y.source} in ${e??"collection"}`),N=y,c=t==="seq-item-i\
nd"||t==="explicit-key-ind",d=!1;break;case"comma":if(e){S&&r(y,"UNEXPECTED_TOKEN",`Unexpected , in ${e}`),S=y,c=!1,d=!1;break}default:r(y,"UNEXPECTED_TOKEN",`Unexpected ${y.type} token`),c=!1,d=!1}const A=s[s.
length-1],T=A?A.offset+A.source.length:i;return g&&n&&n.type!=="space"&&n.type!=="newline"&&n.type!=="comma"&&(n.type!=="scalar"||n.source!=="")&&r(n.offset,"MISSING_CHAR","Tags and anchors must be se\
parated from the next token by white space"),h&&(c&&h.indent<=o||n?.type==="block-map"||n?.type==="block-seq")&&r(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:S,found:N,spaceBefore:a,
comment:f,hasNewline:m,anchor:p,tag:b,newlineAfterProp:w,end:T,start:O??T}}function Ce(s){if(!s)return null;switch(s.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":
if(s.source.includes(`
`))return!0;if(s.end){for(const e of s.end)if(e.type==="newline")return!0}return!1;case"flow-collection":for(const e of s.items){for(const t of e.start)if(t.type==="newline")return!0;if(e.sep){for(const t of e.
sep)if(t.type==="newline")return!0}if(Ce(e.key)||Ce(e.value))return!0}return!1;default:return!0}}function _t(s,e,t){if(e?.type==="flow-collection"){const n=e.end[0];n.indent===s&&(n.source==="]"||n.source===
"}")&&Ce(e)&&t(n,"BAD_INDENT","Flow end indicator should be more indented than parent",!0)}}function As(s,e,t){const{uniqueKeys:n}=s.options;if(n===!1)return!1;const i=typeof n=="function"?n:(r,o)=>r===
o||E(r)&&E(o)&&r.value===o.value;return e.some(r=>i(r.key,t))}const Es="All mapping items must start at the same column";function On({composeNode:s,composeEmptyNode:e},t,n,i,r){const o=r?.nodeClass??j,
l=new o(t.schema);t.atRoot&&(t.atRoot=!1);let a=n.offset,c=null;for(const d of n.items){const{start:f,key:u,sep:m,value:g}=d,h=Se(f,{indicator:"explicit-key-ind",next:u??m?.[0],offset:a,onError:i,parentIndent:n.
indent,startOnNewline:!0}),p=!h.found;if(p){if(u&&(u.type==="block-seq"?i(a,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in u&&u.indent!==n.indent&&i(a,"B\
AD_INDENT",Es)),!h.anchor&&!h.tag&&!m){c=h.end,h.comment&&(l.comment?l.comment+=`
`+h.comment:l.comment=h.comment);continue}(h.newlineAfterProp||Ce(u))&&i(u??f[f.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else h.found?.indent!==n.indent&&i(a,"BA\
D_INDENT",Es);t.atKey=!0;const b=h.end,w=u?s(t,u,h,i):e(t,b,f,null,h,i);t.schema.compat&&_t(n.indent,u,i),t.atKey=!1,As(t,l.items,w)&&i(b,"DUPLICATE_KEY","Map keys must be unique");const S=Se(m??[],{indicator:"\
map-value-ind",next:g,offset:w.range[2],onError:i,parentIndent:n.indent,startOnNewline:!u||u.type==="block-scalar"});if(a=S.end,S.found){p&&(g?.type==="block-map"&&!S.hasNewline&&i(a,"BLOCK_AS_IMPLICI\
T_KEY","Nested mappings are not allowed in compact mappings"),t.options.strict&&h.start<S.found.offset-1024&&i(w.range,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start\
 of an implicit block mapping key"));const N=g?s(t,g,S,i):e(t,a,m,null,S,i);t.schema.compat&&_t(n.indent,g,i),a=N.range[2];const O=new M(w,N);t.options.keepSourceTokens&&(O.srcToken=d),l.items.push(O)}else{
p&&i(w.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),S.comment&&(w.comment?w.comment+=`
`+S.comment:w.comment=S.comment);const N=new M(w);t.options.keepSourceTokens&&(N.srcToken=d),l.items.push(N)}}return c&&c<a&&i(c,"IMPOSSIBLE","Map comment with trailing content"),l.range=[n.offset,a,c??
a],l}function An({composeNode:s,composeEmptyNode:e},t,n,i,r){const o=r?.nodeClass??W,l=new o(t.schema);t.atRoot&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let a=n.offset,c=null;for(const{start:d,value:f}of n.
items){const u=Se(d,{indicator:"seq-item-ind",next:f,offset:a,onError:i,parentIndent:n.indent,startOnNewline:!0});if(!u.found)if(u.anchor||u.tag||f)f?.type==="block-seq"?i(u.end,"BAD_INDENT","All sequ\
ence items must start at the same column"):i(a,"MISSING_CHAR","Sequence item without - indicator");else{c=u.end,u.comment&&(l.comment=u.comment);continue}const m=f?s(t,f,u,i):e(t,u.end,d,null,u,i);t.schema.
compat&&_t(n.indent,f,i),a=m.range[2],l.items.push(m)}return l.range=[n.offset,a,c??a],l}function $e(s,e,t,n){let i="";if(s){let r=!1,o="";for(const l of s){const{source:a,type:c}=l;switch(c){case"spa\
ce":r=!0;break;case"comment":{t&&!r&&n(l,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");const d=a.substring(1)||" ";i?i+=o+d:i=d,o="";break}case"newline":i&&(o+=
a),r=!0;break;default:n(l,"UNEXPECTED_TOKEN",`Unexpected ${c} at node end`)}e+=a.length}}return{comment:i,offset:e}}const vt="Block collections are not allowed within flow collections",Ct=s=>s&&(s.type===
"block-map"||s.type==="block-seq");function En({composeNode:s,composeEmptyNode:e},t,n,i,r){const o=n.start.source==="{",l=o?"flow map":"flow sequence",a=r?.nodeClass??(o?j:W),c=new a(t.schema);c.flow=
!0;const d=t.atRoot;d&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let f=n.offset+n.start.source.length;for(let p=0;p<n.items.length;++p){const b=n.items[p],{start:w,key:S,sep:N,value:O}=b,A=Se(w,{flow:l,indicator:"\
explicit-key-ind",next:S??N?.[0],offset:f,onError:i,parentIndent:n.indent,startOnNewline:!1});if(!A.found){if(!A.anchor&&!A.tag&&!N&&!O){p===0&&A.comma?i(A.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${l}`):
p<n.items.length-1&&i(A.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${l}`),A.comment&&(c.comment?c.comment+=`
`+A.comment:c.comment=A.comment),f=A.end;continue}!o&&t.options.strict&&Ce(S)&&i(S,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(p===0)A.comma&&i(A.comma,
"UNEXPECTED_TOKEN",`Unexpected , in ${l}`);else if(A.comma||i(A.start,"MISSING_CHAR",`Missing , between ${l} items`),A.comment){let T="";e:for(const y of w)switch(y.type){case"comma":case"space":break;case"\
comment":T=y.source.substring(1);break e;default:break e}if(T){let y=c.items[c.items.length-1];L(y)&&(y=y.value??y.key),y.comment?y.comment+=`
`+T:y.comment=T,A.comment=A.comment.substring(T.length+1)}}if(!o&&!N&&!A.found){const T=O?s(t,O,A,i):e(t,A.end,N,null,A,i);c.items.push(T),f=T.range[2],Ct(O)&&i(T.range,"BLOCK_IN_FLOW",vt)}else{t.atKey=
!0;const T=A.end,y=S?s(t,S,A,i):e(t,T,w,null,A,i);Ct(S)&&i(y.range,"BLOCK_IN_FLOW",vt),t.atKey=!1;const v=Se(N??[],{flow:l,indicator:"map-value-ind",next:O,offset:y.range[2],onError:i,parentIndent:n.indent,
startOnNewline:!1});if(v.found){if(!o&&!A.found&&t.options.strict){if(N)for(const C of N){if(C===v.found)break;if(C.type==="newline"){i(C,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs\
 need to be on a single line");break}}A.start<v.found.offset-1024&&i(v.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else O&&
("source"in O&&O.source?.[0]===":"?i(O,"MISSING_CHAR",`Missing space after : in ${l}`):i(v.start,"MISSING_CHAR",`Missing , or : between ${l} items`));const te=O?s(t,O,v,i):v.found?e(t,v.end,N,null,v,i):
null;te?Ct(O)&&i(te.range,"BLOCK_IN_FLOW",vt):v.comment&&(y.comment?y.comment+=`
`+v.comment:y.comment=v.comment);const Ne=new M(y,te);if(t.options.keepSourceTokens&&(Ne.srcToken=b),o){const C=c;As(t,C.items,y)&&i(T,"DUPLICATE_KEY","Map keys must be unique"),C.items.push(Ne)}else{
const C=new j(t.schema);C.flow=!0,C.items.push(Ne);const Ys=(te??y).range;C.range=[y.range[0],Ys[1],Ys[2]],c.items.push(C)}f=te?te.range[2]:v.end}}const u=o?"}":"]",[m,...g]=n.end;let h=f;if(m?.source===
u)h=m.offset+m.source.length;else{const p=l[0].toUpperCase()+l.substring(1),b=d?`${p} must end with a ${u}`:`${p} in block collection must be sufficiently indented and end with a ${u}`;i(f,d?"MISSING_\
CHAR":"BAD_INDENT",b),m&&m.source.length!==1&&g.unshift(m)}if(g.length>0){const p=$e(g,h,t.options.strict,i);p.comment&&(c.comment?c.comment+=`
`+p.comment:c.comment=p.comment),c.range=[n.offset,h,p.offset]}else c.range=[n.offset,h,h];return c}function $t(s,e,t,n,i,r){const o=t.type==="block-map"?On(s,e,t,n,r):t.type==="block-seq"?An(s,e,t,n,
r):En(s,e,t,n,r),l=o.constructor;return i==="!"||i===l.tagName?(o.tag=l.tagName,o):(i&&(o.tag=i),o)}function Tn(s,e,t,n,i){const r=n.tag,o=r?e.directives.tagName(r.source,u=>i(r,"TAG_RESOLVE_FAILED",u)):
null;if(t.type==="block-seq"){const{anchor:u,newlineAfterProp:m}=n,g=u&&r?u.offset>r.offset?u:r:u??r;g&&(!m||m.offset<g.offset)&&i(g,"MISSING_CHAR","Missing newline after block sequence props")}const l=t.
type==="block-map"?"map":t.type==="block-seq"?"seq":t.start.source==="{"?"map":"seq";if(!r||!o||o==="!"||o===j.tagName&&l==="map"||o===W.tagName&&l==="seq")return $t(s,e,t,i,o);let a=e.schema.tags.find(
u=>u.tag===o&&u.collection===l);if(!a){const u=e.schema.knownTags[o];if(u?.collection===l)e.schema.tags.push(Object.assign({},u,{default:!1})),a=u;else return u?i(r,"BAD_COLLECTION_TYPE",`${u.tag} use\
d for ${l} collection, but expects ${u.collection??"scalar"}`,!0):i(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${o}`,!0),$t(s,e,t,i,o)}const c=$t(s,e,t,i,o,a),d=a.resolve?.(c,u=>i(r,"TAG_RESOLVE_FAILED",
u),e.options)??c,f=_(d)?d:new k(d);return f.range=c.range,f.tag=o,a?.format&&(f.format=a.format),f}function Ts(s,e,t){const n=e.offset,i=Ln(e,s.options.strict,t);if(!i)return{value:"",type:null,comment:"",
range:[n,n,n]};const r=i.mode===">"?k.BLOCK_FOLDED:k.BLOCK_LITERAL,o=e.source?In(e.source):[];let l=o.length;for(let h=o.length-1;h>=0;--h){const p=o[h][1];if(p===""||p==="\r")l=h;else break}if(l===0){
const h=i.chomp==="+"&&o.length>0?`
`.repeat(Math.max(1,o.length-1)):"";let p=n+i.length;return e.source&&(p+=e.source.length),{value:h,type:r,comment:i.comment,range:[n,p,p]}}let a=e.indent+i.indent,c=e.offset+i.length,d=0;for(let h=0;h<
l;++h){const[p,b]=o[h];if(b===""||b==="\r")i.indent===0&&p.length>a&&(a=p.length);else{p.length<a&&t(c+p.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explici\
t indentation indicator"),i.indent===0&&(a=p.length),d=h,a===0&&!s.atRoot&&t(c,"BAD_INDENT","Block scalar values in collections must be indented");break}c+=p.length+b.length+1}for(let h=o.length-1;h>=
l;--h)o[h][0].length>a&&(l=h+1);let f="",u="",m=!1;for(let h=0;h<d;++h)f+=o[h][0].slice(a)+`
`;for(let h=d;h<l;++h){let[p,b]=o[h];c+=p.length+b.length+1;const w=b[b.length-1]==="\r";if(w&&(b=b.slice(0,-1)),b&&p.length<a){const N=`Block scalar lines must not be less indented than their ${i.indent?
"explicit indentation indicator":"first line"}`;t(c-b.length-(w?2:1),"BAD_INDENT",N),p=""}r===k.BLOCK_LITERAL?(f+=u+p.slice(a)+b,u=`
`):p.length>a||b[0]==="	"?(u===" "?u=`
`:!m&&u===`
`&&(u=`

`),f+=u+p.slice(a)+b,u=`
`,m=!0):b===""?u===`
`?f+=`
`:u=`
`:(f+=u+b,u=" ",m=!1)}switch(i.chomp){case"-":break;case"+":for(let h=l;h<o.length;++h)f+=`
`+o[h][0].slice(a);f[f.length-1]!==`
`&&(f+=`
`);break;default:f+=`
`}const g=n+i.length+e.source.length;return{value:f,type:r,comment:i.comment,range:[n,g,g]}}function Ln({offset:s,props:e},t,n){if(e[0].type!=="block-scalar-header")return n(e[0],"IMPOSSIBLE","Block s\
calar header not found"),null;const{source:i}=e[0],r=i[0];let o=0,l="",a=-1;for(let u=1;u<i.length;++u){const m=i[u];if(!l&&(m==="-"||m==="+"))l=m;else{const g=Number(m);!o&&g?o=g:a===-1&&(a=s+u)}}a!==
-1&&n(a,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${i}`);let c=!1,d="",f=i.length;for(let u=1;u<e.length;++u){const m=e[u];switch(m.type){case"space":c=!0;case"newline":f+=m.source.
length;break;case"comment":t&&!c&&n(m,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),f+=m.source.length,d=m.source.substring(1);break;case"error":n(m,"UNEXPEC\
TED_TOKEN",m.message),f+=m.source.length;break;default:{const g=`Unexpected token in block scalar header: ${m.type}`;n(m,"UNEXPECTED_TOKEN",g);const h=m.source;h&&typeof h=="string"&&(f+=h.length)}}}return{
mode:r,indent:o,chomp:l,comment:d,length:f}}function In(s){const e=s.split(/\n( *)/),t=e[0],n=t.match(/^( *)/),r=[n?.[1]?[n[1],t.slice(n[1].length)]:["",t]];for(let o=1;o<e.length;o+=2)r.push([e[o],e[o+
1]]);return r}function Ls(s,e,t){const{offset:n,type:i,source:r,end:o}=s;let l,a;const c=(u,m,g)=>t(n+u,m,g);switch(i){case"scalar":l=k.PLAIN,a=_n(r,c);break;case"single-quoted-scalar":l=k.QUOTE_SINGLE,
a=vn(r,c);break;case"double-quoted-scalar":l=k.QUOTE_DOUBLE,a=Cn(r,c);break;default:return t(s,"UNEXPECTED_TOKEN",`Expected a flow scalar value, but found: ${i}`),{value:"",type:null,comment:"",range:[
n,n+r.length,n+r.length]}}const d=n+r.length,f=$e(o,d,e,t);return{value:a,type:l,comment:f.comment,range:[n,d,f.offset]}}function _n(s,e){let t="";switch(s[0]){case"	":t="a tab character";break;case",":
t="flow indicator character ,";break;case"%":t="directive indicator character %";break;case"|":case">":{t=`block scalar indicator ${s[0]}`;break}case"@":case"`":{t=`reserved character ${s[0]}`;break}}
return t&&e(0,"BAD_SCALAR_START",`Plain value cannot start with ${t}`),Is(s)}function vn(s,e){return(s[s.length-1]!=="'"||s.length===1)&&e(s.length,"MISSING_CHAR","Missing closing 'quote"),Is(s.slice(
1,-1)).replace(/''/g,"'")}function Is(s){const e=/(.*?)\r?\n/sy;let t=e.exec(s);if(!t)return s;let n,i;try{n=new RegExp("(?<![ 	])[ 	]+$"),i=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{n=/[ \t]+$/,
i=/^[ \t]+|[ \t]+$/g}let r=t[1].replace(n,""),o=" ",l=e.lastIndex;for(;t=e.exec(s);){const c=t[1].replace(i,"");c===""?o===`
`?r+=o:o=`
`:(r+=o+c,o=" "),l=e.lastIndex}const a=/[ \t]*(.*)/sy;return a.lastIndex=l,t=a.exec(s),r+o+(t?.[1]??"")}function Cn(s,e){let t="";for(let n=1;n<s.length-1;++n){const i=s[n];if(!(i==="\r"&&s[n+1]===`
`))if(i===`
`){const{fold:r,offset:o}=$n(s,n);t+=r,n=o}else if(i==="\\"){let r=s[++n];const o=Mn[r];if(o)t+=o;else if(r===`
`)for(r=s[n+1];r===" "||r==="	";)r=s[++n+1];else if(r==="\r"&&s[n+1]===`
`)for(r=s[++n+1];r===" "||r==="	";)r=s[++n+1];else if(r==="x"||r==="u"||r==="U"){const l=r==="x"?2:r==="u"?4:8;t+=Bn(s,n+1,l,e),n+=l}else{const l=s.substr(n-1,2);e(n-1,"BAD_DQ_ESCAPE",`Invalid escape \
sequence ${l}`),t+=l}}else if(i===" "||i==="	"){const r=n;let o=s[n+1];for(;o===" "||o==="	";)o=s[++n+1];o!==`
`&&!(o==="\r"&&s[n+2]===`
`)&&(t+=n>r?s.slice(r,n+1):i)}else t+=i}return(s[s.length-1]!=='"'||s.length===1)&&e(s.length,"MISSING_CHAR",'Missing closing "quote'),t}function $n(s,e){let t="",n=s[e+1];for(;(n===" "||n==="	"||n===
`
`||n==="\r")&&!(n==="\r"&&s[e+2]!==`
`);)n===`
`&&(t+=`
`),e+=1,n=s[e+1];return t||(t=" "),{fold:t,offset:e}}const Mn={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function Bn(s,e,t,n){const i=s.substr(e,t),o=i.length===t&&/^[0-9a-fA-F]+$/.test(i)?parseInt(i,
16):NaN;try{return String.fromCodePoint(o)}catch{const l=s.substr(e-2,t+2);return n(e-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${l}`),l}}function _s(s,e,t,n){const{value:i,type:r,comment:o,range:l}=e.
type==="block-scalar"?Ts(s,e,n):Ls(e,s.options.strict,n),a=t?s.directives.tagName(t.source,f=>n(t,"TAG_RESOLVE_FAILED",f)):null;let c;s.options.stringKeys&&s.atKey?c=s.schema[V]:a?c=Pn(s.schema,i,a,t,
n):e.type==="scalar"?c=Kn(s,i,e,n):c=s.schema[V];let d;try{const f=c.resolve(i,u=>n(t??e,"TAG_RESOLVE_FAILED",u),s.options);d=E(f)?f:new k(f)}catch(f){const u=f instanceof Error?f.message:String(f);n(
t??e,"TAG_RESOLVE_FAILED",u),d=new k(i)}return d.range=l,d.source=i,r&&(d.type=r),a&&(d.tag=a),c.format&&(d.format=c.format),o&&(d.comment=o),d}function Pn(s,e,t,n,i){if(t==="!")return s[V];const r=[];
for(const l of s.tags)if(!l.collection&&l.tag===t)if(l.default&&l.test)r.push(l);else return l;for(const l of r)if(l.test?.test(e))return l;const o=s.knownTags[t];return o&&!o.collection?(s.tags.push(
Object.assign({},o,{default:!1,test:void 0})),o):(i(n,"TAG_RESOLVE_FAILED",`Unresolved tag: ${t}`,t!=="tag:yaml.org,2002:str"),s[V])}function Kn({atKey:s,directives:e,schema:t},n,i,r){const o=t.tags.find(
l=>(l.default===!0||s&&l.default==="key")&&l.test?.test(n))||t[V];if(t.compat){const l=t.compat.find(a=>a.default&&a.test?.test(n))??t[V];if(o.tag!==l.tag){const a=e.tagString(o.tag),c=e.tagString(l.tag),
d=`Value may be parsed as either ${a} or ${c}`;r(i,"TAG_RESOLVE_FAILED",d,!0)}}return o}function jn(s,e,t){if(e){t??(t=e.length);for(let n=t-1;n>=0;--n){let i=e[n];switch(i.type){case"space":case"comm\
ent":case"newline":s-=i.source.length;continue}for(i=e[++n];i?.type==="space";)s+=i.source.length,i=e[++n];break}}return s}const Dn={composeNode:vs,composeEmptyNode:Mt};function vs(s,e,t,n){const i=s.
atKey,{spaceBefore:r,comment:o,anchor:l,tag:a}=t;let c,d=!0;switch(e.type){case"alias":c=qn(s,e,n),(l||a)&&n(e,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"si\
ngle-quoted-scalar":case"double-quoted-scalar":case"block-scalar":c=_s(s,e,a,n),l&&(c.anchor=l.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{c=Tn(Dn,s,e,t,n),l&&
(c.anchor=l.source.substring(1))}catch(f){const u=f instanceof Error?f.message:String(f);n(e,"RESOURCE_EXHAUSTION",u)}break;default:{const f=e.type==="error"?e.message:`Unsupported token (type: ${e.type}\
)`;n(e,"UNEXPECTED_TOKEN",f),d=!1}}return c??(c=Mt(s,e.offset,void 0,null,t,n)),l&&c.anchor===""&&n(l,"BAD_ALIAS","Anchor cannot be an empty string"),i&&s.options.stringKeys&&(!E(c)||typeof c.value!="\
string"||c.tag&&c.tag!=="tag:yaml.org,2002:str")&&n(a??e,"NON_STRING_KEY","With stringKeys, all keys must be strings"),r&&(c.spaceBefore=!0),o&&(e.type==="scalar"&&e.source===""?c.comment=o:c.commentBefore=
o),s.options.keepSourceTokens&&d&&(c.srcToken=e),c}function Mt(s,e,t,n,{spaceBefore:i,comment:r,anchor:o,tag:l,end:a},c){const d={type:"scalar",offset:jn(e,t,n),indent:-1,source:""},f=_s(s,d,l,c);return o&&
(f.anchor=o.source.substring(1),f.anchor===""&&c(o,"BAD_ALIAS","Anchor cannot be an empty string")),i&&(f.spaceBefore=!0),r&&(f.comment=r,f.range[2]=a),f}function qn({options:s},{offset:e,source:t,end:n},i){
const r=new Ae(t.substring(1));r.source===""&&i(e,"BAD_ALIAS","Alias cannot be an empty string"),r.source.endsWith(":")&&i(e+t.length-1,"BAD_ALIAS","Alias ending in : is ambiguous",!0);const o=e+t.length,
l=$e(n,o,s.strict,i);return r.range=[e,o,l.offset],l.comment&&(r.comment=l.comment),r}function Rn(s,e,{offset:t,start:n,value:i,end:r},o){const l=Object.assign({_directives:e},s),a=new le(void 0,l),c={
atKey:!1,atRoot:!0,directives:a.directives,options:a.options,schema:a.schema},d=Se(n,{indicator:"doc-start",next:i??r?.[0],offset:t,onError:o,parentIndent:0,startOnNewline:!0});d.found&&(a.directives.
docStart=!0,i&&(i.type==="block-map"||i.type==="block-seq")&&!d.hasNewline&&o(d.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),a.contents=i?vs(c,i,d,o):Mt(
c,d.end,n,null,d,o);const f=a.contents.range[2],u=$e(r,f,!1,o);return u.comment&&(a.comment=u.comment),a.range=[t,f,u.offset],a}function Me(s){if(typeof s=="number")return[s,s+1];if(Array.isArray(s))return s.
length===2?s:[s[0],s[1]];const{offset:e,source:t}=s;return[e,e+(typeof t=="string"?t.length:1)]}function Cs(s){let e="",t=!1,n=!1;for(let i=0;i<s.length;++i){const r=s[i];switch(r[0]){case"#":e+=(e===
""?"":n?`

`:`
`)+(r.substring(1)||" "),t=!0,n=!1;break;case"%":s[i+1]?.[0]!=="#"&&(i+=1),t=!1;break;default:t||(n=!0),t=!1}}return{comment:e,afterEmptyLine:n}}class Ze{constructor(e={}){this.doc=null,this.atDirectives=
!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(t,n,i,r)=>{const o=Me(t);r?this.warnings.push(new It(o,n,i)):this.errors.push(new Z(o,n,i))},this.directives=new P({version:e.version||
"1.2"}),this.options=e}decorate(e,t){const{comment:n,afterEmptyLine:i}=Cs(this.prelude);if(n){const r=e.contents;if(t)e.comment=e.comment?`${e.comment}
${n}`:n;else if(i||e.directives.docStart||!r)e.commentBefore=n;else if(I(r)&&!r.flow&&r.items.length>0){let o=r.items[0];L(o)&&(o=o.key);const l=o.commentBefore;o.commentBefore=l?`${n}
${l}`:n}else{const o=r.commentBefore;r.commentBefore=o?`${n}
${o}`:n}}if(t){for(let r=0;r<this.errors.length;++r)e.errors.push(this.errors[r]);for(let r=0;r<this.warnings.length;++r)e.warnings.push(this.warnings[r])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:Cs(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,t=!1,n=-1){for(const i of e)
yield*this.next(i);yield*this.end(t,n)}*next(e){switch(e.type){case"directive":this.directives.add(e.source,(t,n,i)=>{const r=Me(e);r[0]+=t,this.onError(r,"BAD_DIRECTIVE",n,i)}),this.prelude.push(e.source),
this.atDirectives=!0;break;case"document":{const t=Rn(this.options,this.directives,e,this.onError);this.atDirectives&&!t.directives.docStart&&this.onError(e,"MISSING_CHAR","Missing directives-end/doc-\
start indicator line"),this.decorate(t,!1),this.doc&&(yield this.doc),this.doc=t,this.atDirectives=!1;break}case"byte-order-mark":case"space":break;case"comment":case"newline":this.prelude.push(e.source);
break;case"error":{const t=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,n=new Z(Me(e),"UNEXPECTED_TOKEN",t);this.atDirectives||!this.doc?this.errors.push(n):this.doc.errors.push(n);break}case"\
doc-end":{if(!this.doc){const n="Unexpected doc-end without preceding document";this.errors.push(new Z(Me(e),"UNEXPECTED_TOKEN",n));break}this.doc.directives.docEnd=!0;const t=$e(e.end,e.offset+e.source.
length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),t.comment){const n=this.doc.comment;this.doc.comment=n?`${n}
${t.comment}`:t.comment}this.doc.range[2]=t.offset;break}default:this.errors.push(new Z(Me(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,t=-1){if(this.doc)this.decorate(this.doc,!0),
yield this.doc,this.doc=null;else if(e){const n=Object.assign({_directives:this.directives},this.options),i=new le(void 0,n);this.atDirectives&&this.onError(t,"MISSING_CHAR","Missing directives-end in\
dicator line"),i.range=[0,t,t],this.decorate(i,!1),yield i}}}function Un(s,e=!0,t){if(s){const n=(i,r,o)=>{const l=typeof i=="number"?i:Array.isArray(i)?i[0]:i.offset;if(t)t(l,r,o);else throw new Z([l,
l+1],r,o)};switch(s.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return Ls(s,e,n);case"block-scalar":return Ts({options:{strict:e}},s,n)}}return null}function Fn(s,e){const{
implicitKey:t=!1,indent:n,inFlow:i=!1,offset:r=-1,type:o="PLAIN"}=e,l=Ie({type:o,value:s},{implicitKey:t,indent:n>0?" ".repeat(n):"",inFlow:i,options:{blockQuote:!0,lineWidth:-1}}),a=e.end??[{type:"ne\
wline",offset:-1,indent:n,source:`
`}];switch(l[0]){case"|":case">":{const c=l.indexOf(`
`),d=l.substring(0,c),f=l.substring(c+1)+`
`,u=[{type:"block-scalar-header",offset:r,indent:n,source:d}];return $s(u,a)||u.push({type:"newline",offset:-1,indent:n,source:`
`}),{type:"block-scalar",offset:r,indent:n,props:u,source:f}}case'"':return{type:"double-quoted-scalar",offset:r,indent:n,source:l,end:a};case"'":return{type:"single-quoted-scalar",offset:r,indent:n,source:l,
end:a};default:return{type:"scalar",offset:r,indent:n,source:l,end:a}}}function Vn(s,e,t={}){let{afterKey:n=!1,implicitKey:i=!1,inFlow:r=!1,type:o}=t,l="indent"in s?s.indent:null;if(n&&typeof l=="numb\
er"&&(l+=2),!o)switch(s.type){case"single-quoted-scalar":o="QUOTE_SINGLE";break;case"double-quoted-scalar":o="QUOTE_DOUBLE";break;case"block-scalar":{const c=s.props[0];if(c.type!=="block-scalar-heade\
r")throw new Error("Invalid block scalar header");o=c.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:o="PLAIN"}const a=Ie({type:o,value:e},{implicitKey:i||l===null,indent:l!==null&&l>0?"\
 ".repeat(l):"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}});switch(a[0]){case"|":case">":Yn(s,a);break;case'"':Bt(s,a,"double-quoted-scalar");break;case"'":Bt(s,a,"single-quoted-scalar");break;default:
Bt(s,a,"scalar")}}function Yn(s,e){const t=e.indexOf(`
`),n=e.substring(0,t),i=e.substring(t+1)+`
`;if(s.type==="block-scalar"){const r=s.props[0];if(r.type!=="block-scalar-header")throw new Error("Invalid block scalar header");r.source=n,s.source=i}else{const{offset:r}=s,o="indent"in s?s.indent:-1,
l=[{type:"block-scalar-header",offset:r,indent:o,source:n}];$s(l,"end"in s?s.end:void 0)||l.push({type:"newline",offset:-1,indent:o,source:`
`});for(const a of Object.keys(s))a!=="type"&&a!=="offset"&&delete s[a];Object.assign(s,{type:"block-scalar",indent:o,props:l,source:i})}}function $s(s,e){if(e)for(const t of e)switch(t.type){case"spa\
ce":case"comment":s.push(t);break;case"newline":return s.push(t),!0}return!1}function Bt(s,e,t){switch(s.type){case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":s.type=t,s.source=e;break;case"\
block-scalar":{const n=s.props.slice(1);let i=e.length;s.props[0].type==="block-scalar-header"&&(i-=s.props[0].source.length);for(const r of n)r.offset+=i;delete s.props,Object.assign(s,{type:t,source:e,
end:n});break}case"block-map":case"block-seq":{const i={type:"newline",offset:s.offset+e.length,indent:s.indent,source:`
`};delete s.items,Object.assign(s,{type:t,source:e,end:[i]});break}default:{const n="indent"in s?s.indent:-1,i="end"in s&&Array.isArray(s.end)?s.end.filter(r=>r.type==="space"||r.type==="comment"||r.type===
"newline"):[];for(const r of Object.keys(s))r!=="type"&&r!=="offset"&&delete s[r];Object.assign(s,{type:t,indent:n,source:e,end:i})}}}const Jn=s=>"type"in s?et(s):tt(s);function et(s){switch(s.type){case"\
block-scalar":{let e="";for(const t of s.props)e+=et(t);return e+s.source}case"block-map":case"block-seq":{let e="";for(const t of s.items)e+=tt(t);return e}case"flow-collection":{let e=s.start.source;
for(const t of s.items)e+=tt(t);for(const t of s.end)e+=t.source;return e}case"document":{let e=tt(s);if(s.end)for(const t of s.end)e+=t.source;return e}default:{let e=s.source;if("end"in s&&s.end)for(const t of s.
end)e+=t.source;return e}}}function tt({start:s,key:e,sep:t,value:n}){let i="";for(const r of s)i+=r.source;if(e&&(i+=et(e)),t)for(const r of t)i+=r.source;return n&&(i+=et(n)),i}const Pt=Symbol("brea\
k visit"),Gn=Symbol("skip children"),Ms=Symbol("remove item");function ae(s,e){"type"in s&&s.type==="document"&&(s={start:s.start,value:s.value}),Bs(Object.freeze([]),s,e)}ae.BREAK=Pt,ae.SKIP=Gn,ae.REMOVE=
Ms,ae.itemAtPath=(s,e)=>{let t=s;for(const[n,i]of e){const r=t?.[n];if(r&&"items"in r)t=r.items[i];else return}return t},ae.parentCollection=(s,e)=>{const t=ae.itemAtPath(s,e.slice(0,-1)),n=e[e.length-
1][0],i=t?.[n];if(i&&"items"in i)return i;throw new Error("Parent collection not found")};function Bs(s,e,t){let n=t(e,s);if(typeof n=="symbol")return n;for(const i of["key","value"]){const r=e[i];if(r&&
"items"in r){for(let o=0;o<r.items.length;++o){const l=Bs(Object.freeze(s.concat([[i,o]])),r.items[o],t);if(typeof l=="number")o=l-1;else{if(l===Pt)return Pt;l===Ms&&(r.items.splice(o,1),o-=1)}}typeof n==
"function"&&i==="key"&&(n=n(e,s))}}return typeof n=="function"?n(e,s):n}const st="\uFEFF",nt="",it="",Be="",Qn=s=>!!s&&"items"in s,Wn=s=>!!s&&(s.type==="scalar"||s.type==="single-quoted-scalar"||s.
type==="double-quoted-scalar"||s.type==="block-scalar");function Hn(s){switch(s){case st:return"<BOM>";case nt:return"<DOC>";case it:return"<FLOW_END>";case Be:return"<SCALAR>";default:return JSON.stringify(
s)}}function Ps(s){switch(s){case st:return"byte-order-mark";case nt:return"doc-mode";case it:return"flow-error-end";case Be:return"scalar";case"---":return"doc-start";case"...":return"doc-end";case"":case`\

`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(s[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}function F(s){switch(s){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}const Ks=new Set("0123456789ABCDEFabcdef"),Xn=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),rt=new Set(",[]\
{}"),zn=new Set(` ,[]{}
\r	`),Kt=s=>!s||zn.has(s);class jt{constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=0,this.indentNext=0,this.indentValue=0,this.
lineEndPos=null,this.next=null,this.pos=0}*lex(e,t=!1){if(e){if(typeof e!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+e:e,this.lineEndPos=null}this.atEnd=!t;
let n=this.next??"stream";for(;n&&(t||this.hasChars(1));)n=yield*this.parseNext(n)}atLineEnd(){let e=this.pos,t=this.buffer[e];for(;t===" "||t==="	";)t=this.buffer[++e];return!t||t==="#"||t===`
`?!0:t==="\r"?this.buffer[e+1]===`
`:!1}charAt(e){return this.buffer[this.pos+e]}continueScalar(e){let t=this.buffer[e];if(this.indentNext>0){let n=0;for(;t===" ";)t=this.buffer[++n+e];if(t==="\r"){const i=this.buffer[n+e+1];if(i===`
`||!i&&!this.atEnd)return e+n+1}return t===`
`||n>=this.indentNext||!t&&!this.atEnd?e+n:-1}if(t==="-"||t==="."){const n=this.buffer.substr(e,3);if((n==="---"||n==="...")&&F(this.buffer[e+3]))return-1}return e}getLine(){let e=this.lineEndPos;return(typeof e!=
"number"||e!==-1&&e<this.pos)&&(e=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=e),e===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[e-1]==="\r"&&(e-=1),this.buffer.substring(this.pos,e))}hasChars(e){return this.pos+e<=this.buffer.length}setNext(e){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=e,null}peek(e){return this.buffer.substr(this.pos,e)}*parseNext(e){switch(e){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let e=this.getLine();
if(e===null)return this.setNext("stream");if(e[0]===st&&(yield*this.pushCount(1),e=e.substring(1)),e[0]==="%"){let t=e.length,n=e.indexOf("#");for(;n!==-1;){const r=e[n-1];if(r===" "||r==="	"){t=n-1;break}else
n=e.indexOf("#",n+1)}for(;;){const r=e[t-1];if(r===" "||r==="	")t-=1;else break}const i=(yield*this.pushCount(t))+(yield*this.pushSpaces(!0));return yield*this.pushCount(e.length-i),this.pushNewline(),
"stream"}if(this.atLineEnd()){const t=yield*this.pushSpaces(!0);return yield*this.pushCount(e.length-t),yield*this.pushNewline(),"stream"}return yield nt,yield*this.parseLineStart()}*parseLineStart(){
const e=this.charAt(0);if(!e&&!this.atEnd)return this.setNext("line-start");if(e==="-"||e==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");const t=this.peek(3);if((t==="---"||
t==="...")&&F(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,t==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!F(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){const[e,t]=this.peek(2);if(!t&&!this.atEnd)return this.setNext("block-start");if((e==="-"||e==="?"||
e===":")&&F(t)){const n=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=n,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);const e=this.getLine();if(e===null)return this.setNext("doc");let t=yield*this.pushIndicators();switch(e[t]){case"#":yield*this.pushCount(e.length-t);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(Kt),"do\
c";case'"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return t+=yield*this.parseBlockScalarHeader(),t+=yield*this.pushSpaces(!0),yield*this.pushCount(e.length-t),yield*this.pushNewline(),
yield*this.parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let e,t,n=-1;do e=yield*this.pushNewline(),e>0?(t=yield*this.pushSpaces(!1),this.indentValue=n=t):t=0,
t+=yield*this.pushSpaces(!0);while(e+t>0);const i=this.getLine();if(i===null)return this.setNext("flow");if((n!==-1&&n<this.indentNext&&i[0]!=="#"||n===0&&(i.startsWith("---")||i.startsWith("..."))&&F(
i[3]))&&!(n===this.indentNext-1&&this.flowLevel===1&&(i[0]==="]"||i[0]==="}")))return this.flowLevel=0,yield it,yield*this.parseLineStart();let r=0;for(;i[r]===",";)r+=yield*this.pushCount(1),r+=yield*this.
pushSpaces(!0),this.flowKey=!1;switch(r+=yield*this.pushIndicators(),i[r]){case void 0:return"flow";case"#":return yield*this.pushCount(i.length-r),"flow";case"{":case"[":return yield*this.pushCount(1),
this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(Kt),"flow";case'\
"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{const o=this.charAt(1);if(this.flowKey||F(o)||o===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(!0),
"flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){const e=this.charAt(0);let t=this.buffer.indexOf(e,this.pos+1);if(e==="'")for(;t!==-1&&this.buffer[t+1]==="'";)
t=this.buffer.indexOf("'",t+2);else for(;t!==-1;){let r=0;for(;this.buffer[t-1-r]==="\\";)r+=1;if(r%2===0)break;t=this.buffer.indexOf('"',t+1)}const n=this.buffer.substring(0,t);let i=n.indexOf(`
`,this.pos);if(i!==-1){for(;i!==-1;){const r=this.continueScalar(i+1);if(r===-1)break;i=n.indexOf(`
`,r)}i!==-1&&(t=i-(n[i-1]==="\r"?2:1))}if(t===-1){if(!this.atEnd)return this.setNext("quoted-scalar");t=this.buffer.length}return yield*this.pushToIndex(t+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let e=this.pos;for(;;){const t=this.buffer[++e];if(t==="+")this.blockScalarKeep=!0;else if(t>"0"&&t<="9")this.blockScalarIndent=Number(t)-1;else if(t!==
"-")break}return yield*this.pushUntil(t=>F(t)||t==="#")}*parseBlockScalar(){let e=this.pos-1,t=0,n;e:for(let r=this.pos;n=this.buffer[r];++r)switch(n){case" ":t+=1;break;case`
`:e=r,t=0;break;case"\r":{const o=this.buffer[r+1];if(!o&&!this.atEnd)return this.setNext("block-scalar");if(o===`
`)break}default:break e}if(!n&&!this.atEnd)return this.setNext("block-scalar");if(t>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=t:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{const r=this.continueScalar(e+1);if(r===-1)break;e=this.buffer.indexOf(`
`,r)}while(e!==-1);if(e===-1){if(!this.atEnd)return this.setNext("block-scalar");e=this.buffer.length}}let i=e+1;for(n=this.buffer[i];n===" ";)n=this.buffer[++i];if(n==="	"){for(;n==="	"||n===" "||n===
"\r"||n===`
`;)n=this.buffer[++i];e=i-1}else if(!this.blockScalarKeep)do{let r=e-1,o=this.buffer[r];o==="\r"&&(o=this.buffer[--r]);const l=r;for(;o===" ";)o=this.buffer[--r];if(o===`
`&&r>=this.pos&&r+1+t>l)e=r;else break}while(!0);return yield Be,yield*this.pushToIndex(e+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){const e=this.flowLevel>0;let t=this.pos-1,n=this.pos-1,i;
for(;i=this.buffer[++n];)if(i===":"){const r=this.buffer[n+1];if(F(r)||e&&rt.has(r))break;t=n}else if(F(i)){let r=this.buffer[n+1];if(i==="\r"&&(r===`
`?(n+=1,i=`
`,r=this.buffer[n+1]):t=n),r==="#"||e&&rt.has(r))break;if(i===`
`){const o=this.continueScalar(n+1);if(o===-1)break;n=Math.max(n,o-2)}}else{if(e&&rt.has(i))break;t=n}return!i&&!this.atEnd?this.setNext("plain-scalar"):(yield Be,yield*this.pushToIndex(t+1,!0),e?"flo\
w":"doc")}*pushCount(e){return e>0?(yield this.buffer.substr(this.pos,e),this.pos+=e,e):0}*pushToIndex(e,t){const n=this.buffer.slice(this.pos,e);return n?(yield n,this.pos+=n.length,n.length):(t&&(yield""),
0)}*pushIndicators(){let e=0;e:for(;;){switch(this.charAt(0)){case"!":e+=yield*this.pushTag(),e+=yield*this.pushSpaces(!0);continue e;case"&":e+=yield*this.pushUntil(Kt),e+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{const t=this.flowLevel>0,n=this.charAt(1);if(F(n)||t&&rt.has(n)){t?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,e+=yield*this.pushCount(1),e+=yield*this.pushSpaces(
!0);continue e}}}break e}return e}*pushTag(){if(this.charAt(1)==="<"){let e=this.pos+2,t=this.buffer[e];for(;!F(t)&&t!==">";)t=this.buffer[++e];return yield*this.pushToIndex(t===">"?e+1:e,!1)}else{let e=this.
pos+1,t=this.buffer[e];for(;t;)if(Xn.has(t))t=this.buffer[++e];else if(t==="%"&&Ks.has(this.buffer[e+1])&&Ks.has(this.buffer[e+2]))t=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
const e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let t=this.pos-1,n;do n=this.buffer[++t];while(n===" "||e&&n==="	");const i=t-this.pos;return i>0&&(yield this.buffer.substr(this.pos,i),this.pos=t),i}*pushUntil(e){
let t=this.pos,n=this.buffer[t];for(;!e(n);)n=this.buffer[++t];return yield*this.pushToIndex(t,!1)}}class Dt{constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{
let t=0,n=this.lineStarts.length;for(;t<n;){const r=t+n>>1;this.lineStarts[r]<e?t=r+1:n=r}if(this.lineStarts[t]===e)return{line:t+1,col:1};if(t===0)return{line:0,col:e};const i=this.lineStarts[t-1];return{
line:t,col:e-i+1}}}}function ee(s,e){for(let t=0;t<s.length;++t)if(s[t].type===e)return!0;return!1}function js(s){for(let e=0;e<s.length;++e)switch(s[e].type){case"space":case"comment":case"newline":break;default:
return e}return-1}function Ds(s){switch(s?.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"flow-collection":return!0;default:return!1}}function ot(s){switch(s.
type){case"document":return s.start;case"block-map":{const e=s.items[s.items.length-1];return e.sep??e.start}case"block-seq":return s.items[s.items.length-1].start;default:return[]}}function ke(s){if(s.
length===0)return[];let e=s.length;e:for(;--e>=0;)switch(s[e].type){case"doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;s[++e]?.type==="space";);return s.
splice(e,s.length)}function lt(s,e){if(e.length<1e5)Array.prototype.push.apply(s,e);else for(let t=0;t<e.length;++t)s.push(e[t])}function qs(s){if(s.start.type==="flow-seq-start")for(const e of s.items)
e.sep&&!e.value&&!ee(e.start,"explicit-key-ind")&&!ee(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,Ds(e.value)?e.value.end?lt(e.value.end,e.sep):e.value.end=e.sep:lt(e.start,e.sep),delete e.
sep)}class at{constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.type="",this.lexer=new jt,this.onNewLine=e}*parse(e,t=!1){
this.onNewLine&&this.offset===0&&this.onNewLine(0);for(const n of this.lexer.lex(e,t))yield*this.next(n);t||(yield*this.end())}*next(e){if(this.source=e,this.atScalar){this.atScalar=!1,yield*this.step(),
this.offset+=e.length;return}const t=Ps(e);if(t)if(t==="scalar")this.atNewLine=!1,this.atScalar=!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.
indent=0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":this.atNewLine&&e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":
this.atNewLine&&(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":return;default:this.atNewLine=!1}this.offset+=e.length}else{const n=`Not a YAML token: ${e}`;yield*this.pop({type:"err\
or",offset:this.offset,message:n,source:e}),this.offset+=e.length}}*end(){for(;this.stack.length>0;)yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.
source}}*step(){const e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-end"){for(;this.stack.length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}
if(!e)return yield*this.stream();switch(e.type){case"document":return yield*this.document(e);case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"\
block-scalar":return yield*this.blockScalar(e);case"block-map":return yield*this.blockMap(e);case"block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"\
doc-end":return yield*this.documentEnd(e)}yield*this.pop()}peek(e){return this.stack[this.stack.length-e]}*pop(e){const t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"\
Tried to pop an empty stack"};else if(this.stack.length===0)yield t;else{const n=this.peek(1);switch(t.type==="block-scalar"?t.indent="indent"in n?n.indent:0:t.type==="flow-collection"&&n.type==="docu\
ment"&&(t.indent=0),t.type==="flow-collection"&&qs(t),n.type){case"document":n.value=t;break;case"block-scalar":n.props.push(t);break;case"block-map":{const i=n.items[n.items.length-1];if(i.value){n.items.
push({start:[],key:t,sep:[]}),this.onKeyLine=!0;return}else if(i.sep)i.value=t;else{Object.assign(i,{key:t,sep:[]}),this.onKeyLine=!i.explicitKey;return}break}case"block-seq":{const i=n.items[n.items.
length-1];i.value?n.items.push({start:[],value:t}):i.value=t;break}case"flow-collection":{const i=n.items[n.items.length-1];!i||i.value?n.items.push({start:[],key:t,sep:[]}):i.sep?i.value=t:Object.assign(
i,{key:t,sep:[]});return}default:yield*this.pop(),yield*this.pop(t)}if((n.type==="document"||n.type==="block-map"||n.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){const i=t.items[t.
items.length-1];i&&!i.sep&&!i.value&&i.start.length>0&&js(i.start)===-1&&(t.indent===0||i.start.every(r=>r.type!=="comment"||r.indent<t.indent))&&(n.type==="document"?n.end=i.start:n.items.push({start:i.
start}),t.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{type:"directive",offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"\
newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{const e={type:"document",offset:this.offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);
return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML stream`,source:this.source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc\
-start":{js(e.start)!==-1?(yield*this.pop(),yield*this.step()):e.start.push(this.sourceToken);return}case"anchor":case"tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}
const t=this.startBlockValue(e);t?this.stack.push(t):yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-v\
alue-ind"){const t=ot(this.peek(2)),n=ke(t);let i;e.end?(i=e.end,i.push(this.sourceToken),delete e.end):i=[this.sourceToken];const r={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:n,key:e,
sep:i}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=r}else yield*this.lineEnd(e)}*blockScalar(e){switch(this.type){case"space":case"comment":case"newline":e.props.push(this.sourceToken);return;case"\
scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=0,this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){const t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){const n="end"in t.
value?t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(
this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){const i=e.
items[e.items.length-2]?.value?.end;if(Array.isArray(i)){lt(i,t.start),i.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){const n=!this.onKeyLine&&
this.indent===e.indent,i=n&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind";let r=[];if(i&&t.sep&&!t.value){const o=[];for(let l=0;l<t.sep.length;++l){const a=t.sep[l];switch(a.type){case"newline":
o.push(l);break;case"space":break;case"comment":a.indent>e.indent&&(o.length=0);break;default:o.length=0}}o.length>=2&&(r=t.sep.splice(o[1]))}switch(this.type){case"anchor":case"tag":i||t.value?(r.push(
this.sourceToken),e.items.push({start:r}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),
t.explicitKey=!0):i||t.value?(r.push(this.sourceToken),e.items.push({start:r,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],
explicitKey:!0}]}),this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(ee(t.sep,"map-value-ind"))this.stack.
push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]});else if(Ds(t.key)&&!ee(t.sep,"newline")){const o=ke(t.start),l=t.key,a=t.sep;a.push(this.
sourceToken),delete t.key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:l,sep:a}]})}else r.length>0?t.sep=t.sep.concat(r,this.sourceToken):t.
sep.push(this.sourceToken);else if(ee(t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{const o=ke(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,
items:[{start:o,key:null,sep:[this.sourceToken]}]})}else t.sep?t.value||i?e.items.push({start:r,key:null,sep:[this.sourceToken]}):ee(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.
offset,indent:this.indent,items:[{start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"\
scalar":case"single-quoted-scalar":case"double-quoted-scalar":{const o=this.flowScalar(this.type);i||t.value?(e.items.push({start:r,key:o,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(o):(Object.assign(
t,{key:o,sep:[]}),this.onKeyLine=!0);return}default:{const o=this.startBlockValue(e);if(o){if(o.type==="block-seq"){if(!t.explicitKey&&t.sep&&!ee(t.sep,"newline")){yield*this.pop({type:"error",offset:this.
offset,message:"Unexpected block-seq-ind on same line with key",source:this.source});return}}else n&&e.items.push({start:r});this.stack.push(o);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){
const t=e.items[e.items.length-1];switch(this.type){case"newline":if(t.value){const n="end"in t.value?t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):
e.items.push({start:[this.sourceToken]})}else t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,
e.indent)){const i=e.items[e.items.length-2]?.value?.end;if(Array.isArray(i)){lt(i,t.start),i.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":
if(t.value||this.indent<=e.indent)break;t.start.push(this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||ee(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):
t.start.push(this.sourceToken);return}if(this.indent>e.indent){const n=this.startBlockValue(e);if(n){this.stack.push(n);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){const t=e.items[e.
items.length-1];if(this.type==="flow-error-end"){let n;do yield*this.pop(),n=this.peek(1);while(n?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-i\
nd":!t||t.sep?e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.
sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(
this.sourceToken):t.start.push(this.sourceToken);return;case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{const i=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],
key:i,sep:[]}):t.sep?this.stack.push(i):Object.assign(t,{key:i,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}const n=this.startBlockValue(e);n?this.stack.push(
n):(yield*this.pop(),yield*this.step())}else{const n=this.peek(2);if(n.type==="block-map"&&(this.type==="map-value-ind"&&n.indent===e.indent||this.type==="newline"&&!n.items[n.items.length-1].sep))yield*this.
pop(),yield*this.step();else if(this.type==="map-value-ind"&&n.type!=="flow-collection"){const i=ot(n),r=ke(i);qs(e);const o=e.end.splice(1,e.end.length);o.push(this.sourceToken);const l={type:"block-\
map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,sep:o}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=l}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(
`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;const t=ot(e),n=ke(t);return n.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;const t=ot(e),n=ke(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.
type!=="comment"||this.indent<=t?!1:e.every(n=>n.type==="newline"||n.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="n\
ewline"&&(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"\
newline":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}}function Rs(s){const e=s.prettyErrors!==!1;return{lineCounter:s.
lineCounter||e&&new Dt||null,prettyErrors:e}}function Us(s,e={}){const{lineCounter:t,prettyErrors:n}=Rs(e),i=new at(t?.addNewLine),r=new Ze(e),o=Array.from(r.compose(i.parse(s)));if(n&&t)for(const l of o)
l.errors.forEach(xe(s,t)),l.warnings.forEach(xe(s,t));return o.length>0?o:Object.assign([],{empty:!0},r.streamInfo())}function qt(s,e={}){const{lineCounter:t,prettyErrors:n}=Rs(e),i=new at(t?.addNewLine),
r=new Ze(e);let o=null;for(const l of r.compose(i.parse(s),!0,s.length))if(!o)o=l;else if(o.options.logLevel!=="silent"){o.errors.push(new Z(l.range.slice(0,2),"MULTIPLE_DOCS","Source contains multipl\
e documents; please use YAML.parseAllDocuments()"));break}return n&&t&&(o.errors.forEach(xe(s,t)),o.warnings.forEach(xe(s,t))),o}function Fs(s,e,t){let n;typeof e=="function"?n=e:t===void 0&&e&&typeof e==
"object"&&(t=e);const i=qt(s,t);if(!i)return null;if(i.warnings.forEach(r=>es(i.options.logLevel,r)),i.errors.length>0){if(i.options.logLevel!=="silent")throw i.errors[0];i.errors=[]}return i.toJS(Object.
assign({reviver:n},t))}function Vs(s,e,t){let n=null;if(typeof e=="function"||Array.isArray(e)?n=e:t===void 0&&e&&(t=e),typeof t=="string"&&(t=t.length),typeof t=="number"){const i=Math.round(t);t=i<1?
void 0:i>8?{indent:8}:{indent:i}}if(s===void 0){const{keepUndefined:i}=t??e??{};if(!i)return}return z(s)&&!n?s.toString(t):new le(s,n,t).toString(t)}var xn=ft})},ct={};function J(B){var D=ct[B];if(D!==
void 0)return D.exports;var $=ct[B]={exports:{}},se=!0;try{Js[B]($,$.exports,J),se=!1}finally{se&&delete ct[B]}return $.exports}typeof J<"u"&&(J.ab=__dirname+"/"),(function(){J.d=function(B,D){for(var $ in D)
J.o(D,$)&&!J.o(B,$)&&Object.defineProperty(B,$,{enumerable:!0,get:D[$]})}})(),(function(){J.o=function(B,D){return Object.prototype.hasOwnProperty.call(B,D)}})(),(function(){J.r=function(B){typeof Symbol<
"u"&&Symbol.toStringTag&&Object.defineProperty(B,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(B,"__esModule",{value:!0})}})();var Gs=J(494);module.exports=Gs})();
