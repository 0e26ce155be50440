"""The default engine: a beam of guesses, each a note, its age, a tempo and a key."""

from bridge.follow.beam.engine import BeamEngine

__all__ = ["BeamEngine"]
