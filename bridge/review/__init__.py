"""A whole take, with hindsight: every note aligned, mistakes marked, single notes editable."""
