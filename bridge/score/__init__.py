"""MusicXML, MIDI and karaoke files into a `Score`."""
