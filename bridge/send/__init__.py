"""Timelines into timed messages: OSC, MIDI clock and notes."""
