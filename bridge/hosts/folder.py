"""Writing an export's folder without losing anyone's edits."""

import json
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from hashlib import sha256
from pathlib import Path

from bridge.errors import CollaVoceError
from bridge.files import PathLike, atomic_path, check_outputs

MANIFEST = ".collavoce-export.json"  # the digest of each file as it was exported
VERSION = 1


def write_folder(
    folder: Path,
    files: Mapping[str, bytes],
    *,
    inputs: Iterable[PathLike | None] = (),
    force: bool = False,
) -> None:
    """Write all of `files` or none. A file that an export did not leave as it is needs `force`."""
    paths = {name: folder / name for name in (*files, MANIFEST)}
    digests = _read_manifest(paths[MANIFEST])
    try:
        check_outputs([path for path in paths.values() if path.exists()], inputs=inputs)
        for name, data in files.items():
            if not force and paths[name].exists():
                there = paths[name].read_bytes()
                if there != data and sha256(there).hexdigest() != digests.get(name):
                    cure = "choose another folder, or replace it with --force"
                    raise CollaVoceError(f"{paths[name]} is edited, or is not ours; {cure}")
        for path in paths.values():
            path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = f"cannot write in {folder}: {error.strerror}"
        raise CollaVoceError(f"{cause}; choose another folder") from None
    digests |= {name: sha256(data).hexdigest() for name, data in files.items()}
    manifest = json.dumps({"version": VERSION, "sha256": digests}, indent=2).encode()
    with ExitStack() as staged:  # nothing takes its place until everything has been written
        for name, data in {MANIFEST: manifest, **files}.items():
            staged.enter_context(atomic_path(paths[name])).write_bytes(data)


def _read_manifest(path: Path) -> dict[str, str]:
    """Without a manifest that we understand, no file counts as ours."""
    try:
        manifest = json.loads(path.read_bytes())
        return dict(manifest["sha256"]) if manifest["version"] == VERSION else {}
    except (OSError, ValueError, TypeError, KeyError, RecursionError):
        return {}
