"""Chapter IV: the depths of a bridge by rule, the spans that it can have, and its cost."""
