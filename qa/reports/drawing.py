"""A chart as plain shapes, which the PDF and the window each paint in their own inks. y runs downwards."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from qa.measures.figures import Figure, Unit
from qa.reports.model import Chart

Ink = Literal["grid", "text", "muted", "data", "missed", "goal"]
Measure = Callable[[str], float]


class Stroke(NamedTuple):
    x1: float
    y1: float
    x2: float
    y2: float
    ink: Ink


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    ink: Ink
    round: bool = False


class Words(NamedTuple):
    x: float  # of the left end
    y: float  # of the middle
    text: str
    ink: Ink


class Spot(NamedTuple):
    """The area that stands for one figure."""

    box: Box
    label: str
    figure: Figure


@dataclass
class Drawing:
    shapes: list[Stroke | Box | Words] = field(default_factory=list)
    spots: list[Spot] = field(default_factory=list)


def height_of(chart: Chart, em: float) -> float:
    """`em` is the size of the lettering, and the unit of every gap."""
    return em * (17 if chart.trend else 2.1 * len(chart.points) + 2)


def draw(chart: Chart, width: float, height: float, em: float, measure: Measure) -> Drawing:
    if chart.blank:
        text = "Nothing to chart in this period."
        return Drawing([Words((width - measure(text)) / 2, height / 2, text, "muted")])
    drawing = (_trend if chart.trend else _bars)(chart, width, height - 2 * em, em, measure)
    figures = chart.points.values()
    aims = {figure.aim for figure in figures if figure.goal}
    unit, most = next(iter(figures)).unit, _ticks(chart)[-1]
    key = (
        f"Scale: 0 to {most}%" if unit is Unit.PERCENT and most != 100 and not chart.trend else "",
        "Whiskers: 95% interval" if any(figure.interval for figure in figures) else "",
        (f"Dashes: goal, {min(aims)}" if len(aims) == 1 else "Dashes: goals") if aims else "",
        "* misses its goal" if any(figure.met is False for figure in figures) else "",
    )
    drawing.shapes.append(Words(0, height - 0.7 * em, "  ·  ".join(filter(None, key)), "muted"))
    return drawing


def _reach(chart: Chart) -> Iterator[float]:
    for figure in chart.points.values():
        if figure.value is not None:
            yield from (float(figure.value), *(figure.interval or ()))
        if figure.goal:
            yield float(figure.goal.value)


def _ticks(chart: Chart) -> list[float]:
    """Only a line of scores or percentages may leave out zero."""
    reach, unit = list(_reach(chart)), next(iter(chart.points.values())).unit
    bounded = unit in (Unit.SCORE, Unit.PERCENT)
    high = 100 if unit is Unit.SCORE else max(*reach, 4)
    low = max(0, min(*reach, high - 4)) if chart.trend and bounded else 0
    steps = (size * 10**power for power in range(9) for size in (1, 2, 5))
    step = next(step for step in steps if (high - low) / step <= 5)
    return [step * place for place in range(math.floor(low / step), math.ceil(high / step) + 1)]


def _ink(figure: Figure) -> Ink:
    return "missed" if figure.met is False else "data"


def _trend(chart: Chart, width: float, height: float, em: float, measure: Measure) -> Drawing:
    drawing, ticks, first = Drawing(), _ticks(chart), next(iter(chart.points.values()))
    shapes, counts = drawing.shapes, first.unit is Unit.COUNT
    left, top, bottom = measure(f"{ticks[-1]}{first.unit.sign}") + em, em, height - 3 * em
    slot = (width - left) / len(chart.points)

    def y(value: float) -> float:
        return bottom - (value - ticks[0]) / (ticks[-1] - ticks[0]) * (bottom - top)

    for tick in ticks:
        text = f"{tick}{first.unit.sign}"
        shapes += [
            Stroke(left, y(tick), width, y(tick), "grid"),
            Words(left - measure(text) - em / 2, y(tick), text, "muted"),
        ]
    if first.goal:
        shapes.append(Stroke(left, y(float(first.goal.value)), width, y(float(first.goal.value)), "goal"))
    if not counts:
        shapes.append(Words(left - measure("n") - em / 2, bottom + 2.4 * em, "n", "muted"))
    middles = [left + slot * (place + 0.5) for place in range(len(chart.points))]
    # A step with nothing in it breaks the line.
    for (x1, a), (x2, b) in pairwise(zip(middles, chart.points.values(), strict=True)):
        if a.value is not None and b.value is not None:
            shapes.append(Stroke(x1, y(float(a.value)), x2, y(float(b.value)), "data"))
    every = math.ceil((max(map(measure, chart.points)) + em / 2) / slot)
    for place, (x, (label, figure)) in enumerate(zip(middles, chart.points.items(), strict=True)):
        drawing.spots.append(Spot(Box(x - slot / 2, 0, slot, height, "grid"), label, figure))
        if not place % every:
            shapes.append(
                Words(min(x - measure(label) / 2, width - measure(label)), bottom + 1.1 * em, label, "text")
            )
        size = str(figure.size)
        if measure(size) < slot or not place % every:
            shapes.append(Words(x - measure(size) / 2, bottom + 2.4 * em, size, "muted"))
        if figure.interval:
            ends = [y(end) for end in figure.interval]
            shapes.append(Stroke(x, ends[0], x, ends[1], "muted"))
            shapes += [Stroke(x - em / 4, end, x + em / 4, end, "muted") for end in ends]
        if figure.withheld:
            shapes.append(Words(x - measure(figure.text) / 2, bottom - em, figure.text, "text"))
        if figure.value is not None:
            at, radius = y(float(figure.value)), em / 3
            shapes.append(Box(x - radius, at - radius, 2 * radius, 2 * radius, _ink(figure), round=True))
            if figure.met is False:
                shapes.append(Words(x + em / 2, at - em / 3, "*", "text"))
    return drawing


def _bars(chart: Chart, width: float, height: float, em: float, measure: Measure) -> Drawing:
    drawing, most = Drawing(), _ticks(chart)[-1]
    left = min(max(map(measure, chart.points)), width * 0.36) + em
    bases = ["" if figure.unit is Unit.COUNT else figure.basis for figure in chart.points.values()]
    basis_at = width - max(map(measure, bases))
    right = basis_at - max(measure(figure.text) for figure in chart.points.values()) - 2 * em
    slot = height / len(chart.points)

    def x(value: float) -> float:
        return left + value / most * (right - left)

    shapes = drawing.shapes
    for place, ((label, figure), basis) in enumerate(zip(chart.points.items(), bases, strict=True)):
        y = slot * (place + 0.5)
        drawing.spots.append(Spot(Box(0, y - slot / 2, width, slot, "grid"), label, figure))
        shapes += [
            Words(0, y, _fitted(label, left - em / 2, measure), "text"),
            Box(left, y - em / 2, right - left, em, "grid"),
            Words(right + em, y, figure.text, "text"),
            Words(basis_at, y, basis, "muted"),
        ]
        if figure.value:
            shapes.append(Box(left, y - em / 2, x(float(figure.value)) - left, em, _ink(figure)))
        if figure.interval:
            low, high = map(x, figure.interval)
            shapes.append(Stroke(low, y, high, y, "text"))
            shapes += [Stroke(end, y - em / 4, end, y + em / 4, "text") for end in (low, high)]
        if figure.goal:
            at = x(float(figure.goal.value))
            shapes.append(Stroke(at, y - 0.9 * em, at, y + 0.9 * em, "goal"))
    return drawing


def _fitted(label: str, room: float, measure: Measure) -> str:
    text = " ".join(label.split())[:200]
    while len(text) > 1 and measure(text) > room:
        text = text[:-2] + "…"
    return text
