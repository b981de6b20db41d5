import pytest
from osgeo import ogr

from support.layers import make_layer, square
from support.running import MEMORY, refusal

ROWS = [
    ["name", "code", "cases", "share"],
    ["كرمان", "007", "1204", "1.5"],
    ["چهار محال", "012", "<5", "0.25"],
    ["Qom", "100", "0", "12"],
]
PERSIAN = str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")


def text(rows=ROWS, delimiter=",", ending="\n"):
    return ending.join(delimiter.join(row) for row in rows) + ending


def areas(**columns):
    columns = columns or {"label": ["کرمان", "چهار\u200cمحال", "QOM "], "id": [7, 12, 100]}
    layer = make_layer([square(x, 0, 1) for x in range(3)], **columns)
    return {"INPUT": layer, "INPUT_KEY": "label", "TABLE_KEY": "name", "OUTPUT_UNMATCHED": MEMORY}


def saved(folder, content, name="table.csv"):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / name


def assert_clean(outcome):
    assert outcome.cells("cases") == [1204, None, 0] and outcome.cells("share") == [1.5, 0.25, 12]
    assert outcome.layer().fields().field("cases").isNumeric() and outcome["UNMATCHED_AREAS"] == 0


@pytest.mark.parametrize(
    "content",
    [
        text(),
        text(ending="\r\n").encode("utf-8-sig"),
        text(ending="\r"),
        text(delimiter="\t").encode("utf-16"),
        text().encode("utf-16-le"),
        text().encode("cp1256"),
        text(delimiter=";").replace(".", ",").replace("1204", "1 204"),
        "sep=;\n" + text(delimiter=";"),
        text().translate(PERSIAN),
        text().replace("1204", '"1,204"'),
        "Cases, by county,,\n\n"
        + text([*ROWS[:2], [], ["", "", "", ""], *ROWS[2:], ["Total", "", "1204", "x"]]),
        text([[f'"{cell}"' for cell in row] + [""] for row in ROWS], ", "),
    ],
    ids=range(12),
)
def test_every_ordinary_way_of_saving_gives_the_clean_result(run, tmp_path, content):
    outcome = run("jointable", areas(), TABLE=saved(tmp_path, content))
    assert_clean(outcome)
    assert len(outcome.cells("code")[0]) == 3


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_a_workbook_with_a_title_and_another_sheet(run, tmp_path, driver):
    path = tmp_path / f"جدول.{driver.lower()}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    for name, rows in (("notes", [["a", "b"]]), ("data", [[""], *ROWS, ["جمع", "", "1204"]])):
        sheet = book.CreateLayer(name)
        for index in range(4):
            sheet.CreateField(ogr.FieldDefn(f"Title {index}"))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                feature.SetField(index, cell)
            sheet.CreateFeature(feature)
    del book, sheet
    outcome = run("jointable", areas(), TABLE=path)
    assert_clean(outcome)
    assert outcome.cells("reason", "OUTPUT_UNMATCHED") == ["total"]


def test_codes_match_across_lost_zeros_and_accents_survive_1252(run, tmp_path):
    rows = [
        ROWS[0],
        *([name, *row[1:]] for name, row in zip(("São Tomé", "Åre", "Île à Vache"), ROWS[1:])),
    ]
    outcome = run(
        "jointable",
        areas(),
        TABLE=saved(tmp_path, text(rows).encode("cp1252")),
        INPUT_KEY="id",
        TABLE_KEY="code",
    )
    assert_clean(outcome)
    assert outcome.cells("name") == ["São Tomé", "Åre", "Île à Vache"]


def test_a_near_name_is_suggested_but_not_joined(run, tmp_path):
    outcome = run("jointable", areas(), TABLE=saved(tmp_path, text().replace("Qom", "Ghom")))
    lone = [
        outcome.cells(field, "OUTPUT_UNMATCHED") for field in ("side", "key", "suggestion", "row")
    ]
    assert lone == [["table", "areas"], ["Ghom", "QOM "], ["QOM ", "Ghom"], [4, 3]]
    assert outcome.cells("cases")[2] is None and outcome.warned("“Ghom”")


def test_repeated_names_need_a_second_key_or_a_sum(run, tmp_path):
    table = saved(tmp_path, "name,province,n\nA,north,1\nA,south,2\nB,south,*\nB,south,4\n")
    twins = areas(label=["A", "A", "B"], region=["South", "North", "South"])
    assert "add a second key" in refusal("jointable", twins, TABLE=table)
    both = {**twins, "TABLE": table, "INPUT_KEY_2": "region", "TABLE_KEY_2": "province"}
    assert "“B / south” is in more than one row of the table (row 4, row 5)" in refusal(
        "jointable", both
    )
    assert run("jointable", both, SUM_DUPLICATES=True).cells("n") == [2, 1, None]


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        ("name;n\nQom;1,204\n", "t.csv", "ambiguous: in “1,204” (row 2)"),
        ("name,n\nQom,1,5\n", "t.csv", "Line 2 of “t.csv” has 3 cells"),
        ('name,n\n"Qom,1\nB,2\n', "t.csv", "quotation mark"),
        ("", "t.csv", "“t.csv” is empty"),
        ("area,n\nQom,1\n", "t.csv", "no column “name”. Its header seems to be: area, n"),
        ("name,n\nParis,1\n", "t.csv", "No key of the table, such as “Paris”"),
        ("name,n\nکرمان,1\n".encode() + b"\xff,2", "t.csv", "as text in utf-8"),
        ("name,n\n", "t.csv", "no rows"),
        (b"\xd0\xcf\x11\xe0" + bytes(90), "t.xls", "save it as CSV UTF-8 or as XLSX"),
        ("not a workbook", "t.xlsx", "could not be read"),
    ],
)
def test_what_cannot_be_read_safely_names_the_cause(plugin, tmp_path, content, name, words):
    assert words in refusal("jointable", areas(), TABLE=saved(tmp_path, content, name))


def test_a_file_past_the_limit_is_refused_unread(plugin, tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(10**9)
    assert "1,000 MB" in refusal("jointable", areas(), TABLE=tmp_path / "big.csv")
