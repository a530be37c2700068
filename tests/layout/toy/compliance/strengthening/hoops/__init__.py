from typing import Annotated

from compliance.quantity import Quantity
from compliance.reading.values.fields import Model
from compliance.reading.values.measures import RATIO
from compliance.strengthening.method import Method


class HoopKeys(Model):
    grip: Annotated[Quantity, RATIO.within("0", "1")] | None = None


METHOD = Method(__name__, ("toy_2026/hoops.yaml",), required=("bars", "steel", "below", "grip"), keys=HoopKeys)
