"""`compliance rules`: list, show and test a rule set."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path

from compliance.assessment.examples import run_example
from compliance.assessment.rule_sets import every_graph
from compliance.cli import listing, terminal
from compliance.cli.named_rules import named_rules
from compliance.cli.parser import Parser
from compliance.engine.rulefiles.collect import built_in_names
from compliance.engine.rulefiles.loading import graph_for
from compliance.engine.rules import RuleSet
from compliance.errors import InputError, Problem, nearest
from compliance.members.kinds import KINDS
from compliance.messages import Language, message

_ACTIONS = ("list", "show", "test")
_KINDS = {kind.name: kind for kind in KINDS.values()}


def add_arguments(parser: Parser) -> None:
    parser.usage = "compliance rules [list | show | test] [SET] [NAME | WORD ...] [--kind KIND] [--lang {en,uk,ru}]"
    parser.add_argument("words", nargs="*", metavar="WORD", help=parser.say(message("cli.rules_words")))
    parser.add_argument("--rules", metavar="SET", help=parser.say(message("cli.rules_set")))
    parser.add_argument("--kind", choices=_KINDS, help=parser.say(message("columns.kind_option")))
    parser.add_language()


def run(arguments: argparse.Namespace) -> int:
    language: Language = arguments.lang or "en"
    actions = [word for word in arguments.words if word in _ACTIONS][:1]
    chosen = [word for word in arguments.words if _names_a_set(word)]
    names = [word for word in arguments.words if word not in (*actions, *chosen)]
    chosen += [arguments.rules] if arguments.rules else []
    sets = [named_rules(name) for name in chosen or built_in_names()]
    if actions == ["test"] and not names:
        return _test(sets, language)
    if actions == ["test"]:
        cause = message("rules.not_found", name=names[0], known=built_in_names())
        raise InputError([Problem(cause, suggestion=nearest(names[0], built_in_names()))])
    if arguments.kind:
        sets = [graph_for(_KINDS[arguments.kind], rules) for rules in sets]
    if names:
        terminal.show(_found(names, sets, language, by_name=actions != ["list"]))
    elif not chosen:
        terminal.show(listing.rule_sets(sets, language))
    else:
        lines = listing.overview if actions == ["show"] else listing.contents
        terminal.show(line for rules in sets for line in lines(rules, language))
    return 0


def _names_a_set(word: str) -> bool:
    return word.lower() in built_in_names() or word.lower().endswith((".yaml", ".yml")) or Path(word).name != word


def _found(words: Sequence[str], sets: Sequence[RuleSet], language: Language, *, by_name: bool) -> list[str]:
    """Shows names from the first set that has each. Words that are not all names are searched for."""
    holders = {word: rules for rules in reversed(sets) for word in words if word in listing.names_in(rules)}
    if by_name and holders.keys() == set(words):
        lines = [line for name in words for line in listing.definitions(holders[name], name, language)]
        return [*lines, *terminal.wrapped(message("listing.search_hint", words=" ".join(words)).render(language))]
    if lines := list(listing.search(sets, words, language)):
        return lines[1:]
    name = " ".join(words)
    known = [*_ACTIONS, *built_in_names(), *(known_name for rules in sets for known_name in listing.names_in(rules))]
    cause = message("listing.unknown", name=name, sets=tuple(rules.id for rules in sets))
    raise InputError([Problem(cause, suggestion=nearest(name, known))])


def _test(sets: Sequence[RuleSet], language: Language) -> int:
    failed = False
    for rules in sets:
        examples = [(graph, example) for graph in every_graph(rules) for example in graph.examples]
        found = [expectation for graph, example in examples for expectation in run_example(graph, example)]
        wrong = [expectation for expectation in found if not expectation.holds]
        for expectation in wrong:
            cause = message(
                "listing.wrong",
                title=expectation.example.title,
                name=expectation.name,
                expected=expectation.expected,
                found=("—" if expectation.found is None else expectation.found, *expectation.reasons),
            )
            terminal.show([terminal.painted(expectation.example.place.problem(cause).render(language))])
        tally = message("listing.tested", rules=rules.id, examples=len(examples), figures=len(found), wrong=len(wrong))
        terminal.show([terminal.painted(tally.render(language), "fail" if wrong else "pass")])
        failed |= bool(wrong)
    return int(failed)
