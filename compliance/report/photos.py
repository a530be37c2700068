"""Photographs and logos, read from under the case's folder and made fit for a report."""

from __future__ import annotations

import io
import warnings
from pathlib import Path, PureWindowsPath

from PIL import Image, ImageFile, ImageOps

from compliance.errors import NOT_THE_FILES_FAULT, InputError, Problem, nearest
from compliance.messages import Message, message
from compliance.report.document import Photo

MAX_MEGABYTES = 50
MAX_MEGAPIXELS = 120
LONGEST_SIDE = 1600  # pixels: 270 to the inch at the greatest printed width
_FORMATS = ("JPEG", "PNG", "WEBP", "BMP", "TIFF")
_MOST_PNG_BYTES = 400_000  # a heavier one is a photograph, not a logo or a sketch


def load_photo(folder: Path | None, name: str, caption: str) -> Photo:
    """The picture upright, scaled down, on white, and with none of the file's metadata."""
    huge = message("layout.photo_huge", megabytes=MAX_MEGABYTES, megapixels=MAX_MEGAPIXELS)
    try:
        with _located(folder, name).open("rb") as file:
            content = file.read(MAX_MEGABYTES * 2**20 + 1)
    except (OSError, ValueError, RuntimeError) as error:
        reason = error.strerror if isinstance(error, OSError) else str(error)
        raise _refusal(message("layout.photo_unreadable", reason=reason), name) from None
    if len(content) > MAX_MEGABYTES * 2**20:
        raise _refusal(huge, name)
    # Importing WeasyPrint makes Pillow fill a cut-off picture with grey, in silence.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(content), formats=_FORMATS) as image:
            if image.width * image.height > MAX_MEGAPIXELS * 10**6:
                raise Image.DecompressionBombError
            lossless = image.format in ("PNG", "BMP", "TIFF")
            picture = _prepared(image)
    except Image.DecompressionBombError:
        raise _refusal(huge, name) from None
    except NOT_THE_FILES_FAULT:
        raise
    except Exception:  # each of Pillow's decoders has its own errors for a damaged file
        raise _refusal(message("layout.photo_damaged"), name) from None
    content = _saved(picture, "PNG") if lossless else b""
    if not 0 < len(content) <= _MOST_PNG_BYTES:
        content = _saved(picture, "JPEG")
    return Photo(content, picture.width, picture.height, caption)


def _refusal(cause: Message, name: str, suggestion: str | None = None) -> InputError:
    return InputError([Problem(cause, name, suggestion=suggestion)])


def _located(folder: Path | None, name: str) -> Path:
    if folder is None:
        raise _refusal(message("layout.photo_without_folder"), name)
    # Read as on Windows, where either slash parts folders, so that a case means the same on every system.
    written = PureWindowsPath(name)
    if written.anchor or ".." in written.parts:
        raise _refusal(message("layout.photo_outside"), name)
    root = folder.resolve()
    path = root.joinpath(*written.parts).resolve()
    if not path.is_relative_to(root):
        raise _refusal(message("layout.photo_outside"), name)
    if not path.is_file():
        beside = sorted(path.parent.iterdir()) if path != root and path.parent.is_dir() else []
        close = nearest(path.name, (other.name for other in beside if other.is_file()))
        raise _refusal(message("layout.photo_missing"), name, close)
    return path


def _prepared(image: Image.Image) -> Image.Image:
    image.draft("RGB", (LONGEST_SIDE, LONGEST_SIDE))
    ImageOps.exif_transpose(image, in_place=True)
    if image.mode.startswith("I;16"):
        # Plain conversion would clip sixteen bits to white.
        image = image.convert("I").point(lambda level: level / 257)
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE), Image.Resampling.LANCZOS)
    # A new image holds the pixels alone: no position, camera or comment.
    picture = Image.new("RGB", image.size, "white")
    picture.paste(image, mask=image if image.mode == "RGBA" else None)
    return picture


def _saved(picture: Image.Image, format: str) -> bytes:
    content = io.BytesIO()
    picture.save(content, format, quality=85)
    return content.getvalue()
