"""The kinds of problem. Each has its `model`, `parse`, `theory`, `plates` and `problem`."""
