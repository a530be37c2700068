"""Writing a file whole or not at all."""

import io
import os
import secrets
from collections.abc import Mapping
from pathlib import Path

from compliance.errors import InputError, Problem
from compliance.messages import message


def write_atomically(path: Path, content: bytes) -> None:
    """Replace `path` with `content`. A failed or interrupted write leaves what was there."""
    draft = path.parent / f".{secrets.token_hex(8)}.part"
    try:
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError([Problem(message("common.cannot_write", reason=error.strerror), str(path))]) from None


def path_from(folder: Path, file: Path) -> str:
    """Spells the path by which a case in `folder` names `file`."""
    try:
        return f"./{Path(os.path.relpath(file.resolve(), folder.resolve())).as_posix()}"
    except ValueError:  # on another drive
        return file.resolve().as_posix()


def undated_zip(archive: io.BytesIO, replaced: Mapping[str, bytes] | None = None) -> bytes:
    """The same files, compressed, and all of the earliest date that ZIP has: the same content gives the same bytes."""
    import zipfile

    output = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            content = replaced[name] if replaced and name in replaced else source.read(name)
            target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return output.getvalue()
