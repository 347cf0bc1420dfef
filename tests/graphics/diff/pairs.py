"""Pairs of small SVG files. Each line is one pair: «this¦that» is this in the old, that in the new.

A line may begin with the attributes of the root, in square brackets. Words such as $BOX stand for
the pieces below.
"""

import base64
import io
import re
from string import Template

from PIL import Image

from tests.graphics.diff.samples import foreign

LEVELS = 32
"""Of 255. Chromium smooths an edge a little differently when it is spelled another way."""


def _embedded(colour, kind, **options):
    stream = io.BytesIO()
    Image.new("RGB", (8, 8), colour).save(stream, kind, **options)
    return f"data:image/{kind};base64,{base64.b64encode(stream.getvalue()).decode()}"


_PIECES = {
    "SIZE": 'width="80" height="60" viewBox="0 0 80 60"',
    "BOX": 'rect x="10" y="10" width="40" height="30"',
    "DISC": 'circle cx="45" cy="35" r="15"',
    "BEND": 'path d="M10 50 40 10 70 50" fill="none" stroke="#000"',
    "TEXT": 'text x="10" y="30"',
    "IMAGE": 'image width="40" height="30"',
    "HTML": 'foreignObject width="80" height="60"><div xmlns="http://www.w3.org/1999/xhtml"',
    "END": "</div></foreignObject>",
    "STOPS": '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>',
    "HEAD": 'marker id="m" orient="auto" overflow="visible"',
    "TIP": '<path d="M0 -3 8 0 0 3z"/></marker>',
    "TILE": 'pattern id="p" width="8" height="8" patternUnits="userSpaceOnUse"',
    "PACKED": _embedded("red", "png", compress_level=0),
    **{
        f"{colour}_{kind}".upper(): _embedded(colour, kind)
        for colour in ("red", "blue")
        for kind in ("png", "gif", "webp", "jpeg", "bmp")
    },
}


def pair(line):
    def side(which):
        text = Template(re.sub("«(.*?)¦(.*?)»", lambda m: m[which], line)).substitute(_PIECES)
        root, body = re.fullmatch(r"(?:\[(.*?)\])?(.*)", text, re.DOTALL).groups()
        return foreign(body.replace("↵", "\n"), size=root or _PIECES["SIZE"])

    return side(1), side(2)


def _lines(text):
    return [line for line in text.splitlines() if line and not line.startswith("# ")]


DIFFERENT = _lines("""
# CSS
<$BOX style="transform:translate(«0¦20»px,0)"/>
<$BOX style="«¦rotate:10deg»"/>
<$BOX transform="rotate(20)" «¦transform-origin="30 30"»/>
<$DISC style="r:«10¦20»px"/>
<$BEND style="«¦d:path('M0 0 70 50')»"/>
<$BOX style="fill:light-dark(«red¦blue»,#000)"/>
<$BOX fill="oklch(0.6 0.2 «30¦200»)"/>
<$BOX fill="#ff0000«¦40»"/>
<g color="«red¦blue»"><$BOX fill="currentColor"/></g>
<$BOX fill="«red¦blue»" style="fill:nonesuch"/>
<$BOX style="fill:«red¦blue»!important;fill:green"/>
<$TEXT style="«font-size:9px;font:20px serif¦font:20px serif;font-size:9px»">Load</text>
<$BOX style="clip-path:circle(«50¦20»%)"/>
<$BOX fill="red"/><$DISC fill="blue" style="«¦mix-blend-mode:screen»"/>
[$SIZE style="background:«white¦black»"]<$BOX fill="red"/>
<style>:root{--c:«red¦blue»}</style><$BOX style="fill:var(--c)"/>
<g style="--«c¦C»:red"><$BOX style="fill:var(--c)"/></g>
<style>.a{fill:red}</style><$BOX class="«a¦b»"/>
<style>#a{fill:red}</style><$BOX id="«a¦b»"/>
<style>[id^=a]{fill:red}</style><$BOX id="«a¦b»"/>
<style>[data-x="1"]{fill:red}</style><$BOX data-x="«1¦2»"/>
<style>[x="10"]{fill:red}</style><rect x="«10¦10.0»" width="40" height="30"/>
<style>rect:first-of-type,title+rect{fill:red}</style><rect/>«<title/>¦»<$BOX/>
<style>svg:has(desc) rect{fill:red}</style>«<desc/>¦»<$BOX/>
<style>g rect{fill:red}</style>«<g>¦»<$BOX/>«</g>¦»
<style>g« ¦».a{fill:red}</style><g><$BOX class="a"/></g>
<style>g« ¦/**/».a{fill:red}</style><g><$BOX class="a"/></g>
<style>«.a{fill:red}.b{fill:blue}¦.b{fill:blue}.a{fill:red}»</style><$BOX class="a b"/>
<style>rect{fill:red}</style><$BOX «fill="blue"¦style="fill:blue"»/>
<style>*{fill:red}</style><$BOX «fill="blue"¦style="fill:blue"»/>
<style>*{fill:red}</style><$BOX fill="blue" style="«¦fill:inherit;fill:blue»"/>
<style media="«all¦print»">rect{fill:red}</style><$BOX/>
<style>@media (min-width:«10¦900»px){rect{fill:red}}</style><$BOX/>
<style>@layer «a,b¦b,a»;@layer a{rect{fill:red}}@layer b{rect{fill:blue}}</style><$BOX/>
<style>g{&amp; rect{fill:«red¦blue»}}</style><g><$BOX/></g>
<style>:lang(de){fill:red}</style><$BOX xml:lang="«de¦en»"/>
<style>.\\61{fill:red}</style><$BOX class="«a¦b»"/>
<metadata><style>rect{fill:«red¦blue»}</style></metadata><$BOX/>
<style>rect{fill:attr(data-c type(&lt;color>))}</style><$BOX data-c="«red¦blue»"/>
<style>.a{fill:red}rect{fill:blue}</style><$BOX «class="a"¦fill="red"»/>
«<style>#a{fill:red}.a{fill:blue}</style>¦»<$BOX id="a" class="a" fill="blue"/>
«<style>.a,1{fill:red}</style>¦»<$BOX class="a" «¦fill="red"»/>
<style>g{fill:red}</style>«<g>¦»<$BOX/>«</g>¦»
<style>use{fill:red}</style>«<defs>¦»<$BOX id="a"/>«</defs><use href="#a"/>¦»
<g visibility="hidden"><$BOX «¦visibility="visible"»/></g>
<g style="fill:light-dark(red,red)"><$BOX «¦fill="#000"»/></g>
<g style="font:bold 20px serif"><$TEXT «¦font-weight="normal"»>Load</text></g>
<g style="font:small-caps 20px serif"><$TEXT «¦font-variant="normal"»>Load</text></g>
<g font-size="9"><g font-size="3em"><$TEXT «¦font-size="9"»>Load</text></g></g>
<$TEXT font-family="«monospace¦'monospace'»">Load</text>
<$TEXT font-family="monospace" «¦font-size="16"»>Load</text>
<$HEAD>$TIP<g marker-end="url(#m)"><$BEND style="«¦marker:none»"/></g>
<g fill="red"><$HEAD><circle r="9" «¦fill="#000"»/></marker></g><$BEND marker-end="url(#m)"/>
<symbol id="s"><$BOX «¦fill="#000"»/></symbol><use href="#s" fill="red"/>
<$HEAD>$TIP<symbol id="s">«<$BOX/>¦<path d="M10 10h40v30H10z"/>»</symbol>\
<use href="#s" marker-mid="url(#m)"/>
<$HEAD><circle r="«.02¦.04»" fill="red"/></marker><g marker-start="url(#m)">\
<path d="M40 30h1" stroke-width="400"/></g>
<$HEAD><circle r="«.02¦.04»" fill="red"/></marker>\
<path d="M40 30h1" stroke-width="400" marker-start="url(#m)"/>
<linearGradient id="g" gradientUnits="userSpaceOnUse">$STOPS</linearGradient><g fill="url(#g)">\
<rect «x="40"¦transform="translate(40)"» width="30" height="30"/></g>
<$TILE x="4"><rect width="4" height="8"/></pattern><pattern id="q" href="#p" «¦x="0"»/>\
<$BOX fill="url(#q)"/>
<path d="M10 30«H70¦C30 10 50 50 70 30»" fill="none" stroke="#000"/>
<g fill="«red¦blue»"><$BOX fill="nonesuch"/></g>
<g fill="«red¦blue»"><$BOX style="fill:var(--none)"/></g>
[$SIZE font-size="«9¦20»"]<g font-size="5"><$TEXT font-size="1rem">Load</text></g>
<g font-size="«2¦9»" letter-spacing="1em"><$TEXT font-size="16">Load</text></g>
# HTML
<$HTML><h1 style="«¦font-weight:normal»">Load</h1>$END
<$HTML>Load «10¦90» kN$END
<$HTML style="color:«red¦blue»">Load$END
<$HTML><b>a</b>« ¦»<b>b</b>$END
<$HTML><pre>a« ¦    »b</pre>$END
<$HTML><ol start="«1¦7»"><li>a</li></ol>$END
<style>div::after{content:attr(data-x)}</style><$HTML data-x="«1¦2»">$END
# Filters, masks and clip paths
<filter id="f"><feGaussianBlur stdDeviation="«1¦4»"/></filter><$BOX filter="url(#f)"/>
<filter id="f"><feFlood/></filter><$DISC/>«¦<$BOX fill="none" filter="url(#f)"/>»
<filter id="f"><feImage href="«$RED_GIF¦$BLUE_GIF»"/></filter><$BOX filter="url(#f)"/>
<g color="«red¦blue»"><filter id="f"><feFlood flood-color="currentColor"/></filter></g>\
<$BOX filter="url(#f)"/>
<$BOX style="filter:drop-shadow(«2¦9»px 2px red)"/>
<mask id="k"><$DISC fill="«white¦#444»"/></mask><$BOX mask="url(#k)"/>
<mask id="k" «¦mask-type="alpha"»><$DISC/></mask><$BOX mask="url(#k)"/>
<g fill="«white¦#444»"><mask id="k"><$DISC/></mask></g><$BOX mask="url(#k)"/>
<clipPath id="«c¦d»"><$DISC/></clipPath><$BOX clip-path="url(#c)"/>
<clipPath id="c">«<g>¦»<$DISC/>«</g>¦»</clipPath><$BOX clip-path="url(#c)"/>
<clipPath id="c"><$DISC/>«¦<$BOX fill="none"/>»</clipPath><$BOX clip-path="url(#c)"/>
<clipPath id="c"><$DISC/></clipPath><circle «cx="20"¦transform="translate(20)"» cy="30" r="25" \
clip-path="url(#c)"/>
<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width="«.5¦.57»" height="1"/></clipPath>\
<$BOX clip-path="url(#c)"/>
<g clip-rule="«evenodd¦nonzero»"><clipPath id="c"><path d="M0 0H70V50H0ZM20 20H40V30H20Z"/>\
</clipPath></g><$BOX clip-path="url(#c)"/>
# Gradients and patterns
<linearGradient id="g" «¦x2="0" y2="1"»>$STOPS</linearGradient><$BOX fill="url(#g)"/>
<linearGradient id="g" x2=".3" «¦spreadMethod="repeat"»>$STOPS</linearGradient>\
<$BOX fill="url(#g)"/>
<linearGradient id="a"><stop stop-color="«red¦blue»"/></linearGradient>\
<radialGradient id="g" href="#a"/><$BOX fill="url(#g)"/>
<linearGradient id="g">$STOPS</linearGradient>\
<path d="M10 30 70 «30¦30.01»" stroke="url(#g)" stroke-width="9"/>
«¦<linearGradient id="g"/>»<linearGradient id="g">$STOPS</linearGradient><$BOX fill="url(#g)"/>
<$BOX fill="url(#none) «red¦blue»"/>
<$TILE «¦patternTransform="rotate(45)"»><rect width="4" height="8"/></pattern><$BOX fill="url(#p)"/>
<$TILE viewBox="0 0 .1 .1"><rect width="«.02¦.07»" height="1"/></pattern><$BOX fill="url(#p)"/>
# Markers
<$HEAD>$TIP<path d="«M20 30 60 30¦M60 30 40 30 20 30»" stroke="#000" marker-end="url(#m)"/>
<$HEAD>$TIP<path d="M20 30 «¦40 30 »60 30" stroke="#000" marker-mid="url(#m)"/>
<$HEAD>$TIP<path d="M20 30H60«h.01¦v.01»" stroke="#000" marker-end="url(#m)"/>
<$HEAD>$TIP<$BEND «marker="url(#m)"¦style="marker:url(#m)"»/>
<g fill="«red¦blue»"><$HEAD>$TIP</g><$BEND marker-end="url(#m)"/>
# Text
<$TEXT>«41¦47»</text>
<$TEXT font-family="«serif¦monospace»">Load</text>
<$TEXT style="font:«¦bold »16px serif">Load</text>
<$TEXT «¦text-anchor="middle"»>Load</text>
<$TEXT «¦rotate="30"»>Load</text>
<$TEXT textLength="«40¦65»">Load</text>
<$TEXT style="«¦text-transform:uppercase»">Load</text>
<$TEXT «¦text-decoration="underline"»>Load</text>
<$TEXT «¦xml:space="preserve"»>a    b</text>
<$TEXT style="white-space:pre">a« ¦    »b</text>
<$TEXT>a« ¦&#160;&#160;»b</text>
<$TEXT><tspan>a</tspan>«¦ »<tspan>b</tspan></text>
<$TEXT>a<tspan «¦baseline-shift="sub"»>b</tspan></text>
<$TEXT>«a<tspan fill="red">b</tspan>¦<tspan fill="red">b</tspan>a»</text>
<text x="10 «20¦40»" y="30">ab</text>
<g font-size="«10¦20»"><$TEXT font-size="1.2em">Load</text></g>
<g font-size="«10¦20»"><$BEND stroke-width=".4em"/></g>
<defs><path id="t" d="«M5 30H75¦M75 30H5»"/></defs><text><textPath href="#t">Load</textPath></text>
# use, symbol, switch and views
<defs><$BOX id="«a¦b»"/><$DISC id="«b¦a»"/></defs><use href="#a"/>
<defs><$BOX id="a"/><$DISC id="b"/></defs><use «¦href="#b"» xlink:href="#a"/>
<defs><$BOX id="a"/></defs><use href="#a" fill="«red¦blue»"/>
<symbol id="s" viewBox="0 0 80 60"><$BOX/></symbol><use href="#s" width="«80¦40»"/>
<symbol id="s" viewBox="0 0 .1 .1"><circle r="«.05¦.09»"/></symbol><use href="#s"/>
<«g¦symbol»><$BOX/></«g¦symbol»>
<switch>«<$BOX/><$DISC/>¦<$DISC/><$BOX/>»</switch>
<switch>«¦<g/>»<$BOX/></switch>
<$BOX «¦systemLanguage="tlh"»/>
<svg width="30" height="30" «¦overflow="visible"»><$BOX/></svg>
<svg viewBox="0 0 .1 .1"><circle r="«.05¦.09»"/></svg>
[width="80" height="60" viewBox="0 0 40 60" «¦preserveAspectRatio="none"»]<$BOX/>
[width="80" height="60" viewBox="«0¦9» 0 80 60"]<$BOX/>
[width="80" height="60" viewBox="0 0 «80 60¦160 120»"]<g transform="scale(«1¦2»)">\
<rect width="40%" height="20"/></g>
[width="80" height="60" viewBox="0 0 «80 60¦160 120»"]<g transform="scale(«1¦2»)">\
<svg viewBox="0 0 80 60"><$BOX/></svg></g>
[width="80" height="60" viewBox="0 0 «80 60¦160 120»"]<g transform="scale(«1¦2»)">\
<linearGradient id="g" gradientUnits="userSpaceOnUse">$STOPS</linearGradient>\
<$BOX fill="url(#g)"/></g>
[$SIZE «¦transform="scale(.5)"»]<$BOX/>
<$BOX «¦xmlns="urn:other"»/>
# Images
<$IMAGE href="«$RED_PNG¦$BLUE_PNG»"/>
<$IMAGE href="«$RED_GIF¦$BLUE_GIF»"/>
<$IMAGE href="«$RED_WEBP¦$BLUE_WEBP»"/>
<$IMAGE href="«$RED_JPEG¦$BLUE_JPEG»"/>
<$IMAGE href="«$RED_BMP¦$BLUE_BMP»"/>
<$IMAGE href="$RED_PNG" «¦preserveAspectRatio="none"»/>
<$IMAGE href="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'%3E\
%3Ccircle r='«9¦20»'/%3E%3C/svg%3E"/>
# The order of painting
«<$BOX fill="red"/><$DISC/>¦<$DISC/><$BOX fill="red"/>»
«<$BOX fill="red"/>¦»<path d="M55 0V60" stroke="blue" stroke-width="20"/>«¦<$BOX fill="red"/>»
<$BOX stroke="red" stroke-width="8" «¦paint-order="stroke"»/>
<g «opacity=".5"¦»><$BOX «¦opacity=".5"»/><$DISC fill="#fe0" «¦opacity=".5"»/></g>
<path d="M10 10H50V40H10Z«"/><path d="¦»M20 20V30H40V20Z"/>
<g fill-opacity=".5"><path d="M10 10H50V40H10Z«"/><path d="¦»M20 20H40V30H20Z"/></g>
<g stroke="#000" stroke-opacity=".5" stroke-width="9"><path d="M9 30H70«"/><path d="¦»M40 9V50"/>\
</g>
<$BOX fill-opacity=".5"/>«¦<$BOX fill-opacity=".5"/>»
# Small moves and respellings that hide a change
«<path d="M10 10H50V40H10Z"/>¦<$BOX rx="12"/>»
<path d="M10 10H50V40H10«Z¦V10»" fill="none" stroke="#000" stroke-width="9"/>
<path d="«M10 30H70¦M70 30H10»" stroke="#000" stroke-width="4" stroke-dasharray="25 15"/>
<path d="M10 30H40«¦M40 30»H70" stroke="#000" stroke-width="4" stroke-dasharray="25 15"/>
<path d="M40 30«h.01¦v.01»" stroke="#000" stroke-width="30" stroke-linecap="square" \
transform="skewX(0)"/><path d="M20 30«h.01¦l.01 .01»" stroke="red" stroke-width="20" \
stroke-linecap="square"/>
<path d="M40 30«¦h0»" stroke="#000" stroke-width="20" stroke-linecap="round"/>
<path d="M10 10H70V50H10Z«M20 20H40V30H20Z¦M20 20V30H40V20Z»"/>
<path d="M10 30A20 20 0 0 «0¦1» 50 30"/>
<path d="M10 10H50«¦,»V40H10Z#M0 0"/><path d="M50 10H70«¦#»V50Z"/>
<g transform="scale(900)"><circle r="«.02¦.05»"/></g>
<g style="scale:900"><circle r="«.02¦.05»"/></g>
<path «d="M10 30H70"¦d="M10 3H70" transform="scale(1 10)"» stroke="#000"/>
<$BEND stroke-dasharray="5" «¦pathLength="20"»/>
<$BOX transform="translate(20«¦px,,» 0)"/>
<rect width="«40¦40 »" height="«30¦3 0»"/>
""")

# A still picture does not show these.
DIFFERENT_LATER = _lines("""
<$BOX><animate attributeName="x" to="«20¦40»" dur="2s"/></rect>
<$BOX id="«a¦b»"/><set href="#a" attributeName="fill" to="red" begin="1s"/>
<style>@keyframes k{to{opacity:«0¦.5»}}rect{animation:k 2s}</style><$BOX/>
<style>rect:hover{fill:«red¦blue»}</style><$BOX/>
<style>@media print{rect{fill:«red¦blue»}}</style><$BOX/>
<style>@font-face{font-family:f;src:url(data:font/woff2;base64,«AAAA¦BBBB»)}</style><$BOX/>
<style>@import "«a¦b».css";</style><$BOX/>
<$IMAGE href="«a¦b».jpg"/>
<script>document.querySelector("#a").remove()</script><$BOX id="«a¦b»"/>
<$BOX onclick="this.style.fill=this.dataset.c" data-c="«red¦blue»"/>
""")

RESPELLINGS = _lines("""
«<$BOX/>¦<path d="M10 10h40v30H10z"/>»
«<$BOX/>¦<polygon points="50,40 50,10 10,10 10,40"/>»
«<$BOX/>¦<rect width="40" height="30" transform="translate(10 10)"/>»
«<$BOX/>¦<g><g><$BOX/></g></g><g/>»
«<$BOX/>¦<defs><$BOX id="u"/></defs><use href="#u"/>»
«<$BOX/>¦<title>t</title><!-- c --><$BOX id="n" class="n" data-n="1"/><metadata>m</metadata>»
«<$BOX/>¦<rect x="10.004" y="1e1" width="40px" height="30.0"/>»
«<$BOX/>¦<$BOX/><$DISC display="none"/><circle r="90" fill="none" stroke="none"/>»
«<$DISC/>¦<ellipse cx="45" cy="35" rx="15" ry="15"/>»
«<$DISC/>¦<path d="M30 35a15 15 0 1 0 30 0a15 15 0 1 0-30 0z"/>»
«<$BOX/><$DISC/>¦<$DISC/><$BOX/>»
<$BOX «fill="#ff0000"¦style="fill:Red"»/>
«<g fill="red"><$BOX/></g>¦<$BOX fill="rgb(255, 0, 0)"/>»
<$BOX «¦opacity="1" fill-opacity="1" stroke-dashoffset="0" fill-rule="nonzero"»/>
«<line x1="10" y1="30" x2="70" y2="20" stroke="red"/>¦<path d="m70 20-60 10" stroke="red"/>»
<path d="M10 50 «¦25 30 »40 10 70 50"/>
<path d="M10 50«Q25 10 40 30Q55 50 70 10¦q15-40 30-20t30-20»"/>
<path d="M10 50«Q40 -10 70 50¦C30 10 50 10 70 50»"/>
<path «d="M10 30H70" stroke-width="4"¦d="M5 15H35" stroke-width="2" transform="scale(2)"» \
stroke="red"/>
<path stroke="red" d="M10 10H70«"/><path stroke="red" d="¦»M10 40H70"/>
<g transform="«rotate(90 30 30)¦matrix(0 1 -1 0 60 0)»"><$BOX/></g>
<$TEXT>«a b¦↵  a↵  b↵»</text>
<$TEXT «font-size="20" font-family="serif"¦style="font-family:serif;font-size:20px"»>ab</text>
«<g font-size="20"><$TEXT>ab</text></g>¦<$TEXT font-size="20">ab</text>»
<$IMAGE «href="$RED_PNG"¦xlink:href="$PACKED"»/>
""")
"""The same on their own, but not in all surroundings."""

SAME = RESPELLINGS + _lines("""
<linearGradient id="«a¦b»">$STOPS</linearGradient><$BOX fill="url(#«a¦b»)"/>
<clipPath id="«a¦b»"><$DISC/></clipPath><$BOX clip-path="url(«#a¦'#b'»)"/>
<clipPath id="c">«<$BOX/>¦<path d="M10 10h40v30H10z"/>»</clipPath><$DISC clip-path="url(#c)"/>
«<defs><$HEAD>$TIP<$DISC/></defs>¦»<$BOX/>
<$HEAD>$TIP<path d="«M20 30 L60 30¦m20.001 30h40»" stroke="#000" marker-end="url(#m)"/>
<$HEAD><path d="M0 -3 «8.00004¦8» 0 0 3z"/></marker><$BEND marker-end="url(#m)"/>
<$TILE><rect width="«4.00004¦4»" height="8"/></pattern><$BOX fill="url(#p)"/>
<symbol id="s"><circle cx="30" cy="30" r="«9.00004¦9»"/></symbol><use href="#s"/>
<svg viewBox="0 0 40 30"><circle cx="20" cy="20" r="«9.00004¦9»"/></svg>
<mask id="k"><circle cx="30" cy="30" r="«9.00004¦9»" fill="#fff"/></mask><$BOX mask="url(#k)"/>
<linearGradient id="g"><stop offset="«50%¦.5»" stop-color="red"/><stop offset="1"/>\
</linearGradient><$BOX fill="url(#g)"/>
<path d="«M9.033 9.067 9.036 9.022¦M9.03 9.07 9.04 9.02»" stroke="#000" stroke-width="1.3"/>
<$BEND stroke-width="«0.264583¦.265»" stroke-opacity="«0.501961¦.502»"/>
<$TEXT font-size="«10.58333¦10.583»">Load</text>
<style>«.a{fill:#f00}¦↵/* red */ .a {↵ fill: red;↵}»</style><$BOX class="a"/>
«<style>.a{fill:red}</style><$BOX class="a"/>¦<$BOX fill="red"/>»
«<style>.unused{fill:red}</style>¦»<$BOX/>
<style>#«a¦b»{fill:red}</style><$BOX id="«a¦b»"/>
<$HTML>Load$END«¦↵<!-- c -->»
[$SIZE «¦version="1.1" xmlns:e="urn:editor" e:zoom="2"»]«¦<e:view e:x="1"/>»<$BOX/>
[$SIZE «¦style="enable-background:new 0 0 80 60" xml:space="preserve" x="0px"»]<$BOX/>
[width="80" height="60" «viewBox="0 0 80 60"¦»]<$BOX/>
[width="80" height="60" viewBox="0 0 «80 60¦160 120»"]<g transform="scale(«1¦2»)"><$BOX/></g>
<$BOX style="«¦opacity:1;vector-effect:none;fill-opacity:1;stroke:none;marker:none;\
paint-order:normal;visibility:visible;display:inline;overflow:visible;stop-color:#000000;\
font-variation-settings:normal;-inkscape-stroke:none»"/>
<$BOX/>«¦<path d=""/><path/><rect width="0" height="9"/>»
<path d="M10 10H50V40H10«V10¦»Z" stroke="red" stroke-width="4"/>
""")

SURROUNDINGS = _lines("""
@
<g stroke="blue" stroke-width="5">@</g>
<g stroke="blue" stroke-width="5" stroke-dasharray="17 9" fill="none">@</g>
<g stroke="blue" stroke-width="7" stroke-linecap="square" stroke-opacity=".5">@</g>
<g fill-rule="evenodd" fill-opacity=".5" opacity=".7">@</g>
<$HEAD>$TIP<g style="marker:url(#m)">@</g>
<$HEAD>$TIP<style>path,polygon{marker:url(#m)}</style>@
<linearGradient id="g">$STOPS</linearGradient><g fill="url(#g)" stroke="url(#g)">@</g>
<$TILE><rect width="4" height="8"/></pattern><g fill="url(#p)">@</g>
<filter id="f" x="-.11"><feFlood flood-color="red"/></filter><g filter="url(#f)">@</g>
<clipPath id="c">@</clipPath><rect width="80" height="60" clip-path="url(#c)"/>
<clipPath id="c"><$DISC/></clipPath><g clip-path="url(#c)">@</g>
<clipPath id="c" clipPathUnits="objectBoundingBox"><circle r=".9"/></clipPath>\
<g clip-path="url(#c)">@</g>
<mask id="k"><g fill="white">@</g></mask><rect width="80" height="60" mask="url(#k)"/>
<pattern id="q" width="1" height="1">@</pattern><rect width="80" height="60" fill="url(#q)"/>
<marker id="q" overflow="visible">@</marker><path d="M0 0H9" marker-start="url(#q)"/>
<symbol id="s">@</symbol><use href="#s" stroke="blue" stroke-dasharray="17 9" stroke-width="4"/>
<symbol id="s" viewBox="9.9 20 .2 .2">@</symbol><use href="#s"/>
<svg viewBox="9.9 20 .2 .2">@</svg>
<g transform="matrix(300 0 0 1 -2980 0)">@</g>
<g style="transform:matrix(300,0,0,1,-2980,0)">@</g>
<defs><g id="s">@</g></defs><use href="#s" stroke="blue" stroke-width="4" fill="green"/>
<switch>@</switch>
<style>rect,circle{fill:blue}</style>@
<style>g>*{opacity:.5}.n,#n{fill:green}</style>@
<style>:nth-child(2){fill:blue}</style>@
<style>*{stroke:blue;stroke-width:4}</style>@
<style>*{fill:blue;font-size:9px}</style>@
<style>*{vector-effect:non-scaling-stroke}</style>@
<g xml:space="preserve">@</g>
<g style="white-space:pre">@</g>
<g visibility="hidden" font-size="5">@</g><g paint-order="stroke" stroke="blue">@</g>
""")


def in_surroundings():
    """Each respelling in each of the surroundings."""
    return [around.replace("@", line) for around in SURROUNDINGS for line in RESPELLINGS]
