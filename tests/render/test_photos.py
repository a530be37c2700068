import io

import pytest
from PIL import Image

from compliance.errors import InputError
from compliance.messages import LANGUAGES
from compliance.report import photos
from compliance.report.photos import load_photo


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "case" / "site").mkdir(parents=True)
    image = Image.new("RGB", (3200, 1600), "blue")
    image.paste("red", (0, 0, 1600, 1600))
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "PRIVATE"})  # to be turned a quarter clockwise; the camera's maker
    for path in (tmp_path / "case" / "site" / "crack.jpg", tmp_path / "outside.jpg"):
        image.save(path, exif=exif, comment="PRIVATE")
    return tmp_path / "case"


def test_a_failure_of_pillow_is_not_blamed_on_the_picture(folder, monkeypatch):
    monkeypatch.delattr(photos.ImageOps, "exif_transpose")
    with pytest.raises(AttributeError):
        load_photo(folder, "site/crack.jpg", "")


def opened(photo):
    return Image.open(io.BytesIO(photo.content))


def refusal(folder, name):
    with pytest.raises(InputError) as raised:
        load_photo(folder, name, "")
    assert all(raised.value.render(language).startswith(name) for language in LANGUAGES)
    return raised.value.problems[0]


def test_a_photograph_is_turned_scaled_and_stripped(folder):
    photo = load_photo(folder, "site/crack.jpg", "Crack")
    assert (photo.width, photo.height) == opened(photo).size == (800, 1600)
    assert opened(photo).getpixel((400, 100)) == pytest.approx((255, 0, 0), abs=5)
    assert b"PRIVATE" not in photo.content and not opened(photo).getexif()
    assert photo == load_photo(folder, "site\\crack.jpg", "Crack")


@pytest.mark.parametrize(
    ("mode", "colour", "suffix", "expected"),
    [
        ("RGBA", (0, 0, 0, 0), "png", (255, 255, 255)),
        ("I;16", 32896, "png", (128, 128, 128)),
        ("CMYK", (255, 0, 0, 0), "jpg", (0, 255, 255)),
        ("1", 0, "tiff", (0, 0, 0)),
    ],
)
def test_any_colour_mode_becomes_rgb_on_white(folder, mode, colour, suffix, expected):
    Image.new(mode, (8, 8), colour).save(folder / f"a.{suffix}")
    assert opened(load_photo(folder, f"a.{suffix}", "")).getpixel((4, 4)) == pytest.approx(expected, abs=3)


def test_only_the_case_folder_is_read(folder):
    (folder / "link.jpg").symlink_to(folder.parent / "outside.jpg")
    (folder / "up").symlink_to(folder.parent)
    names = (
        "../outside.jpg",
        "..\\outside.jpg",
        str(folder / "site/crack.jpg"),
        "C:a.jpg",
        "link.jpg",
        "up/outside.jpg",
    )
    assert {refusal(folder, name).cause.key for name in names} == {"layout.photo_outside"}
    assert refusal(None, "site/crack.jpg").cause.key == "layout.photo_without_folder"


def test_a_missing_picture_is_named(folder):
    assert refusal(folder, "site/Crack.JPG ").suggestion == "crack.jpg"
    (folder / "loop").symlink_to(folder / "loop")
    causes = {refusal(folder, name).cause.key for name in ("", "site", "a\0b", "x" * 5000, "loop")}
    assert causes <= {"layout.photo_missing", "layout.photo_unreadable"}


def test_a_damaged_picture_is_refused(folder, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as WeasyPrint leaves it
    whole = (folder / "site/crack.jpg").read_bytes()
    for content in (b"", b"<svg/>", whole[: len(whole) // 2]):
        (folder / "bad.jpg").write_bytes(content)
        assert refusal(folder, "bad.jpg").cause.key == "layout.photo_damaged"


def test_a_huge_picture_is_refused(folder):
    Image.new("1", (12000, 11000)).save(folder / "wide.png")
    with (folder / "heavy.jpg").open("wb") as file:
        file.truncate(photos.MAX_MEGABYTES * 2**20 + 1)
    assert {refusal(folder, name).cause.key for name in ("wide.png", "heavy.jpg")} == {"layout.photo_huge"}
