import pytest

from compliance import cache
from compliance.assessment.examples import run_example
from compliance.assessment.rule_sets import load_rules


@pytest.fixture
def rules_folder(tmp_path, monkeypatch):
    load_rules("gost")
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "a.yaml").write_text("limit: 1")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "RULES", tmp_path / "rules")
    cache._fingerprint.cache_clear()
    yield tmp_path / "rules"
    cache._fingerprint.cache_clear()


def test_a_kept_rule_set_gives_the_published_answers(rules_folder):
    cache.keep("rules", load_rules("gost"))
    rules = cache.recall("rules")
    assert rules is not load_rules("gost")
    assert all(own.holds for example in rules.examples for own in run_example(rules, example))


def test_a_changed_rule_file_voids_what_is_kept(rules_folder):
    cache.keep("entry", 1)
    assert cache.recall("entry") == 1
    (rules_folder / "a.yaml").write_text("limit: 2")
    cache._fingerprint.cache_clear()
    assert cache.recall("entry") is None


def test_a_damaged_entry_or_one_that_others_can_write_is_not_read(rules_folder):
    cache.keep("entry", 1)
    cache._path("entry").chmod(0o666)
    assert cache.recall("entry") is None
    cache.keep("entry", 1)
    cache._path("entry").write_bytes(cache._path("entry").read_bytes()[:-1])
    assert cache.recall("entry") is None


def test_a_cache_that_cannot_be_written_is_no_error(rules_folder, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(rules_folder / "a.yaml"))
    cache.keep("entry", 1)
    assert cache.recall("entry") is None
