"""Changing a PDF as an editor would."""

import hashlib
import io
import json

from pypdf import PdfWriter
from pypdf.generic import ContentStream, DecodedStreamObject, DictionaryObject, NameObject

from compliance.publishing.pdf import Pdf
from compliance.publishing.seal import page_digest
from tests.cli.running import run


def verified(path, change=None, *flags):
    """The exit code and the JSON, for a copy that is saved again after `change(writer)`."""
    if change:
        writer = PdfWriter(clone_from=path)
        change(writer)
        path = path.with_name("changed.pdf")
        writer.write(path)
    done = run("verify", path, "--json", *flags)
    assert done.code != 70, done.err
    return done.code, done.json if done.out else done.err


def kinds(found):
    return {own["kind"] for own in found["differences"]}


def messages(found):
    return "\n".join(own["message"] for own in found["differences"])


def stream_of(writer, name):
    names = writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
    return names[names.index(name) + 1].get_object()["/EF"]["/F"]


def replace_file(writer, name, content):
    stream = stream_of(writer, name)
    stream.get_data()
    stream.set_data(content)


def editing(name, *path, to):
    """Sets one value in an attached JSON file. `to` may be a function of the old value."""

    def change(writer):
        data = inner = json.loads(stream_of(writer, name).get_data())
        for key in path[:-1]:
            inner = inner[key]
        inner[path[-1]] = to(inner[path[-1]]) if callable(to) else to
        replace_file(writer, name, json.dumps(data).encode())

    return change


def together(*changes):
    return lambda writer: [change(writer) for change in changes]


def resealing(writer):
    """What a forger who knows the format would do last."""
    saved = io.BytesIO()
    writer.write(saved)
    pdf = Pdf(saved.getvalue())
    digests = {name: hashlib.sha256(content).hexdigest() for name, content in pdf.attachments() if name != "seal.json"}
    editing("seal.json", "attachments", to=digests)(writer)
    editing("seal.json", "pages", to=[page_digest(pdf, page) for page in range(len(pdf))])(writer)


def detaching(name):
    def change(writer):
        root = writer.root_object
        names = root["/Names"]["/EmbeddedFiles"]["/Names"]
        del names[names.index(name) : names.index(name) + 2]
        root["/AF"][:] = [file for file in root["/AF"] if file.get_object()["/F"] != name]

    return change


def drawing(page, operators):
    def change(writer):
        own, stream = writer.pages[page], DecodedStreamObject()
        font = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}
        own["/Resources"]["/Font"][NameObject("/Added")] = DictionaryObject(
            {NameObject(key): NameObject(value) for key, value in font.items()}
        )
        stream.set_data(b"q\n" + own.get_contents().get_data() + b"\nQ\n" + operators)
        own.replace_contents(stream)

    return change


def erasing(page, count=3):
    """Takes a run of text out of the middle of the page."""

    def change(writer):
        content = ContentStream(writer.pages[page].get_contents(), writer)
        shown = [at for at, (_, operator) in enumerate(content.operations) if operator in (b"TJ", b"Tj")]
        gone = shown[len(shown) // 2 :][:count]
        content.operations = [own for at, own in enumerate(content.operations) if at not in gone]
        writer.pages[page].replace_contents(content)

    return change
