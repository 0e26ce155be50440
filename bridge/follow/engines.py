"""The engines by name. Each is imported only when chosen, to keep the start quick."""

from importlib import import_module

from bridge.errors import CollaVoceError
from bridge.follow.estimate import Engine
from bridge.options import Options
from bridge.score.model import Score

ENGINES = {
    "beam": ("bridge.follow.beam", "BeamEngine"),
    "tap": ("bridge.follow.tap", "TapEngine"),
    "midi": ("bridge.follow.midi", "MidiEngine"),
    "classic": ("bridge.follow.classic", "ClassicEngine"),
    "chroma": ("bridge.follow.chroma", "ChromaEngine"),
    "particle": ("bridge.follow.particle", "ParticleEngine"),
}


def make_engine(score: Score, options: Options) -> Engine:
    if options.engine not in ENGINES:
        raise CollaVoceError(f"there is no engine {options.engine!r}; choose {', '.join(ENGINES)}")
    module, name = ENGINES[options.engine]
    engine: Engine = getattr(import_module(module), name)(score, options)
    return engine
