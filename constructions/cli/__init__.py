"""The `culmann` command."""
