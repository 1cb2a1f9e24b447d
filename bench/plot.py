"""Draws fill against time as SVG."""

from math import log10

Curve = list[tuple[float, float]]

COLOURS = ["#1b63ad", "#17714a", "#b25b00"]
SECONDS = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5]
FILLS = range(88, 98)
LEFT, RIGHT, TOP, BOTTOM = 56, 540, 16, 330


def x(seconds: float) -> float:
    return round(LEFT + (RIGHT - LEFT) * log10(seconds / SECONDS[0]) / log10(SECONDS[-1] / SECONDS[0]), 1)


def y(fill: float) -> float:
    return round(BOTTOM - (BOTTOM - TOP) * (fill - FILLS[0]) / (FILLS[-1] - FILLS[0]), 1)


def text(left: float, top: float, words: str, anchor: str, colour: str = "#444") -> str:
    return f'<text x="{left}" y="{top}" text-anchor="{anchor}" fill="{colour}">{words}</text>'


def plot(curves: dict[str, Curve], peer: float) -> str:
    """`peer` is packingsolver3d's fill at the last time."""
    parts = ['<rect width="760" height="376" fill="#fff"/>']
    for fill in FILLS:
        parts += [f'<path d="M{LEFT} {y(fill)}H{RIGHT}" stroke="#e3e6ea"/>', text(LEFT - 8, y(fill) + 4, f"{fill}%", "end")]
    parts += [text(x(seconds), BOTTOM + 18, f"{seconds}", "middle") for seconds in SECONDS]
    parts.append(text((LEFT + RIGHT) / 2, BOTTOM + 38, "Seconds, one thread", "middle"))
    for (name, curve), colour in zip(curves.items(), COLOURS):
        points = " ".join(f"{x(seconds)},{y(fill)}" for seconds, fill in curve if fill >= FILLS[0])
        parts.append(f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>')
        parts.append(text(RIGHT + 10, y(curve[-1][1]) + 2, name, "start", colour))
    parts.append(f'<circle cx="{RIGHT}" cy="{y(peer)}" r="4" fill="#444"/>')
    parts.append(text(RIGHT + 10, y(peer) + 10, "packingsolver3d, gravity off", "start"))
    head = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 376" font-family="sans-serif" font-size="13">'
    return "\n".join([head, *parts, "</svg>\n"])
