"""MusicXML files, whose notes are read by music21."""
