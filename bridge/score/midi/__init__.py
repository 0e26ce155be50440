"""MIDI and karaoke files, read by mido."""
