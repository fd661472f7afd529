"use strict";exports.id=10,exports.ids=[10],exports.modules={2010:(function($,l,s){s.r(l),s.d(l,{renderBadge:function(){return a}});var g=s(3734);const h={A:"#1a7f37",B:"#4d7c0f",C:"#9a6700",D:"#bc4c00",F:"#cf222e"},
d="#6e7781",c="skill-audit",e=66,f=6.4;function a({grade:t,score:r,failures:n}){return n.some(({kind:i})=>i==="incomplete")?o("incomplete",d):t===null?o("no subjects",d):o(`${t} ${r}`,h[t])}function o(t,r){
const n=Math.round(t.length*f)+12+2,i=e+n;return`<svg xmlns="http://www.w3.org/2000/svg" width="${i}" height="20" role="img" aria-label="${c}: ${t}">
  <title>${c}: ${t}</title>
  <clipPath id="corners"><rect width="${i}" height="20" rx="3"/></clipPath>
  <g clip-path="url(#corners)">
    <rect width="${e}" height="20" fill="#444c56"/>
    <rect x="${e}" width="${n}" height="20" fill="${r}"/>
  </g>
  <g fill="#fff" font-family="Verdana, DejaVu Sans, sans-serif" font-size="11" text-anchor="middle">
    <text x="${e/2}" y="14">${c}</text>
    <text x="${e+n/2}" y="14">${t}</text>
  </g>
</svg>
`}})};
