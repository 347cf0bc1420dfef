"""The words of SVG that the comparison knows. Any other counts when it differs."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


XHTML = "{http://www.w3.org/1999/xhtml}"
XML = "{http://www.w3.org/XML/1998/namespace}"
ACTIVE_NAMESPACES = (XHTML, "{http://www.w3.org/1998/Math/MathML}")
"""A browser does nothing with the elements of any other, such as an editor's."""

PLATE_TAGS = _words("svg title defs clipPath g use path line polyline polygon rect circle")
PLATE_ATTRIBUTES = _words("""
    id class role aria-label lang viewBox width height x y x1 y1 x2 y2 cx cy r d points transform
    href {http://www.w3.org/1999/xlink}href clip-path clip-rule fill fill-opacity stroke
    stroke-width stroke-opacity stroke-dasharray stroke-linejoin
""")

NOT_DRAWN = _words("""
    title desc metadata style defs symbol clipPath mask marker pattern filter linearGradient
    radialGradient
""")
"""These show only through a reference, if at all."""

WORDED = _words("text foreignObject flowRoot")
"""In these, every node and all white space may show."""

STATIC_TAGS = (
    PLATE_TAGS
    | NOT_DRAWN
    | WORDED
    | _words("""
        ellipse image a switch tspan textPath stop flowRegion flowPara flowSpan feBlend
        feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
        feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
        feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight
        feSpecularLighting feSpotLight feTile feTurbulence
    """)
    | {
        XHTML + name
        for name in _words("""
            body div span p br hr b i u s em strong small sub sup code pre font a ul ol li table
            thead tbody tr th td h1 h2 h3 h4 style
        """)
    }
)
UNSCRIPTED_TAGS = (
    STATIC_TAGS
    | _words("animate animateMotion animateTransform set mpath view")
    | {XHTML + "link", XHTML + "img"}
)

SIZED_BY_VIEW = _words("svg symbol mask filter linearGradient radialGradient")
"""Where these give no size, it is a share of the view box."""

UNSEEN_ATTRIBUTES = _words("id class role version baseProfile tabindex focusable")

FUNCTIONS = _words("""
    url var calc min max clamp rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark
    matrix translate translatex translatey scale rotate skewx skewy blur drop-shadow
    linear-gradient radial-gradient cubic-bezier format local
""")
"""Unlike `attr()` or `sibling-index()`, these read nothing else of the file."""

NUMERIC_ATTRIBUTES = _words("""
    x y x1 y1 x2 y2 cx cy fx fy dx dy r rx ry width height viewBox offset refX refY markerWidth
    markerHeight stdDeviation font-size
""")

TYPE_PROPERTIES = _words("""
    font-family font-size font-style font-weight font-variant font-stretch text-anchor
    letter-spacing word-spacing dominant-baseline alignment-baseline baseline-shift direction
    writing-mode text-rendering
""")
PRESENTATION = TYPE_PROPERTIES | _words("""
    fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray
    stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit opacity display visibility
    color clip-path clip-rule marker-start marker-mid marker-end stop-color stop-opacity
    flood-color flood-opacity paint-order shape-rendering image-rendering vector-effect
""")
"""These mean the same as an attribute and in `style`, in any order."""

INDEPENDENT = _words("line-height text-align overflow cursor pointer-events")
"""In `style`, the place of these among the others does not matter either."""

INITIAL = {
    name: value
    for value, names in {
        "none": """clip-path mask filter vector-effect marker marker-start marker-mid marker-end
            text-decoration text-decoration-line text-transform""",
        "normal": """paint-order mix-blend-mode letter-spacing word-spacing font-stretch
            font-variant font-variant-ligatures font-variant-caps font-variant-numeric
            font-variant-position font-variant-east-asian font-variant-alternates
            font-feature-settings font-variation-settings""",
        "auto": "isolation shape-rendering image-rendering text-rendering dominant-baseline",
        "visible": "visibility",
        "nonzero": "clip-rule",
        "ltr": "direction",
        "baseline": "baseline-shift",
    }.items()
    for name in names.split()
}
"""Editors write these out. They say nothing, unless the file gives another value somewhere."""

ZERO_UNLESS_GIVEN = {"pattern": ("x", "y"), "image": ("x", "y"), "marker": ("refX", "refY")}

KEEP_SHAPE = _words(f"""
    opacity color clip-rule letter-spacing word-spacing line-height white-space text-align
    background background-color max-width overflow cursor pointer-events stop-color stop-opacity
    lang {XML}lang {XML}space
""")
"""Beside these, a shape looks the same however it is spelled."""

KEEP_SCALE = (
    PRESENTATION
    | KEEP_SHAPE
    | _words("marker mask filter mix-blend-mode isolation font text-decoration src")
)
"""Beside these properties, a unit is as long on paper as the `transform` attributes say."""

KEEP_SCALE_ATTRIBUTES = NUMERIC_ATTRIBUTES | _words("""
    d points href target rotate clipPathUnits preserveAspectRatio requiredFeatures systemLanguage
""")
