"""The shapes of `POST /api/check`, for its OpenAPI description. Results may gain keys; these stay."""

from __future__ import annotations

import json
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from compliance.assessment.standing import Standing
from compliance.engine.judgements import Verdict
from compliance.engine.rules import Force
from compliance.reading.cases.schema import case_schema
from compliance.reading.values.vocabulary import Vocabulary
from compliance.web.replies import Json


class _Open(BaseModel):
    model_config = ConfigDict(extra="allow")


class ResultFigure(_Open):
    value: float
    unit: str


class Check(_Open):
    id: str
    verdict: Verdict
    value: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    force: Force
    design_rule: bool
    source: str
    needs: list[str]
    reasons: list[str]


class Departure(_Open):
    id: str
    key: str
    value: float
    norm: float
    unit: str
    source: str
    text: str


class MemberResults(_Open):
    id: str
    verdict: Verdict
    verdicts: dict[Force, Verdict]
    standing: Standing
    headline: str
    conditional: bool
    departures: list[Departure]
    values: dict[str, ResultFigure]
    findings: dict[str, str | bool | None]
    checks: list[Check]
    checklist: list[Check]
    warnings: list[str]


class Results(_Open):
    format: Literal[1]
    verdict: Verdict
    verdicts: dict[Force, Verdict]
    standing: Standing
    headline: str
    deciding: list[Force]
    rules: str
    consequence_class: str
    scope: list[str]
    warnings: list[str]
    members: list[MemberResults]


class FieldError(_Open):
    field: str | None = Field(examples=["members[0].section.h"], description="Null where no one field is at fault.")
    message: str


class Errors(_Open):
    errors: list[FieldError]


def case_components(vocabulary: Vocabulary | None) -> Json:
    """The case's own JSON Schema, with its definitions where OpenAPI keeps them."""
    schema = json.loads(json.dumps(case_schema("en", vocabulary)).replace("#/$defs/", "#/components/schemas/"))
    del schema["$schema"]
    return {**schema.pop("$defs"), "Case": schema}
