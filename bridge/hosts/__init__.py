"""From a score to Max patches and DAW projects."""
