import pytest
from osgeo import gdal
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip

from pahneh.algorithms import reading
from pahneh.engine import InputError
from pahneh.ui.pickers.likely import likely_field, likely_key
from support.examples import EXAMPLES, REGISTRY, WORKFLOWS, algorithm_named
from support.running import new_context


@pytest.fixture
def opened(plugin, qgis_new_project):
    dialogs = []

    def open_dialog(name, kind=AlgorithmDialog, **values):
        dialogs.append(kind(algorithm_named(name)))
        if values:
            dialogs[-1].setParameters(values)
        return dialogs[-1]

    yield open_dialog
    for dialog in dialogs:
        sip.delete(dialog)


def layer(*names):
    fields = "".join(f"&field={name}:integer" for name in ("fid", *names))
    made = QgsVectorLayer(f"Polygon?crs=EPSG:4326{fields}", "areas", "memory")
    return QgsProject.instance().addMapLayer(made).id()


def held(dialog, *names):
    return tuple(dialog.mainWidget().wrappers[name].parameterValue() or None for name in names)


@pytest.mark.parametrize(
    ("role", "names", "expected"),
    [
        ("cases", "fid Deaths_1399 population", "Deaths_1399"),
        ("cases", "تعداد_موارد جمعیت", "تعداد_موارد"),
        ("cases", "cases deaths", None),
        ("cases", "cases_2019 cases_2020", None),
        ("cases", "case_rate showcases", None),
        ("cases", "cases observed expected", "observed"),
        ("exposure", "population observed expected", "expected"),
        ("exposure", "population cases expected", "population"),
        ("exposure", "observed expected observed_2 expected_2", None),
        ("exposure", "pop80 pop90 expected", None),
        ("exposure", "جمع\u064aت", "جمع\u064aت"),
        ("population", "expected pop_density", None),
        ("event", "censored cens", None),
        ("weight", "weight", None),
        ("estimate", "estimate estimate_2", None),
        ("variance", "variance mean_var smooth_var", "smooth_var"),
        ("variance", "variance mean_var", "variance"),
        ("", "fid 2020", None),
    ],
)
def test_only_a_name_beyond_doubt_is_likely(role, names, expected):
    assert likely_field(role, names.split()) == expected


def test_a_key_is_the_one_code_or_name_that_both_have():
    assert likely_key(["fid", "NAME", "FIPS", "year"], ["fid", "fips", "year"]) == "FIPS"
    assert likely_key(["NAME", "FIPS"], ["NAME", "FIPS"]) is None


@pytest.mark.parametrize("name", [*EXAMPLES, *WORKFLOWS])
def test_no_dialog_starts_on_a_field_that_means_nothing(opened, name):
    layer("a", "b")
    wrappers = opened(name).mainWidget().wrappers.values()
    pickers = [one for one in wrappers if one.parameterDefinition().type() == "field"]
    assert not any(one.parameterValue() for one in pickers)
    needed = ("CASES", "POPULATION", "TIME", "SAMPLING_VARIANCE")
    truly_optional = {("countcases", "CASES"), ("surveyprevalence", "POPULATION")}
    truly_optional |= {("spacetimescan", "CASES"), ("spacetimescan", "POPULATION")}
    for one in pickers:
        field = one.parameterDefinition().name()
        if field in needed and (name, field) not in truly_optional:
            assert "optional" not in one.label.text()


def test_a_guess_follows_the_layer_and_yields_to_an_alternative(opened):
    dialog = opened("poissonkriging", INPUT=layer("cases", "pop", "rate"))
    assert held(dialog, "CASES", "POPULATION") == ("cases", "pop")
    dialog.setParameters({"INPUT": layer("موارد", "جمعیت", "rate")})
    assert held(dialog, "CASES", "POPULATION") == ("موارد", "جمعیت")
    dialog.setParameters({"RATE": "rate"})
    assert held(dialog, "CASES", "POPULATION", "RATE") == (None, "جمعیت", "rate")


def test_what_a_caller_or_the_user_chose_is_never_replaced_by_a_guess(opened):
    dialog = opened("bym", INPUT=layer("cases", "pop", "x"), CASES="x", POPULATION=None)
    assert held(dialog, "CASES", "POPULATION") == ("x", None)
    dialog.setParameters({"INPUT": layer("cases", "pop")})
    assert held(dialog, "CASES", "POPULATION") == (None, None)
    dialog = opened("bym", INPUT=layer("cases", "pop"))
    dialog.mainWidget().wrappers["POPULATION"].widget.setCurrentIndex(0)
    dialog.setParameters({"INPUT": layer("deaths", "pop")})
    assert held(dialog, "CASES", "POPULATION") == ("deaths", None)


@pytest.mark.parametrize(("name", "default"), [("poissonkriging", 100_000), ("bym", None)])
def test_expected_counts_bring_their_scale_unless_one_is_given(opened, name, default):
    standardised = layer("population", "observed", "expected")
    dialog = opened(name, INPUT=standardised)
    assert held(dialog, "CASES", "POPULATION", "PER") == ("observed", "expected", 1)
    dialog.setParameters({"POPULATION": "population"})
    assert held(dialog, "PER") == (default,)
    dialog = opened(name, INPUT=standardised, POPULATION="expected", PER=100)
    dialog.setParameters({"INPUT": layer("observed", "expected")})
    assert held(dialog, "PER") == (100,)


def test_the_spreadsheet_workflow_offers_the_columns(opened):
    dialog = opened("spreadsheettomap", INPUT=layer("County"), TABLE=REGISTRY["TABLE"])
    names = ("INPUT_KEY", "TABLE_KEY", "CASES", "POPULATION", "STRATA")
    assert held(dialog, *names) == ("County", "county", "cases", "population", None)
    strata = dialog.mainWidget().wrappers["STRATA"].widget
    strata.toggleItemCheckState(strata.findText("age"))
    assert held(dialog, "STRATA") == ("age",)
    dialog.setParameters({"STRATA": "age;sex", "CASES": "typed"})
    dialog.setParameters({"TABLE": __file__})
    assert held(dialog, "STRATA", "CASES", "POPULATION") == ("age;sex", "typed", None)


def test_each_row_of_a_batch_guesses_for_its_own_layer(opened):
    layers = [layer("cases"), layer("deaths")]
    panel = opened("rates", BatchAlgorithmDialog).mainWidget()
    panel.addRow()
    for row, one in zip(panel.wrappers, layers):
        row[0].setParameterValue(one, new_context())
    assert [panel.valueForParameter(row, "CASES") for row in (0, 1)] == ["cases", "deaths"]


@pytest.mark.parametrize("step", ["jointable", "standardize", "poissonkriging"])
def test_editing_a_step_of_a_model_keeps_its_links(plugin, step):
    def links(child):
        return {
            name: [(one.parameterName(), one.outputName()) for one in sources]
            for name, sources in child.parameterSources().items()
            if sources[0].parameterName() or sources[0].outputName()
        }

    model = algorithm_named("spreadsheettomap")
    dialog = ModelerParametersDialog(algorithm_named(step), model, step)
    assert links(dialog.createAlgorithm()) == links(model.childAlgorithm(step))
    sip.delete(dialog)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1256"])
def test_headings_are_found_below_a_title_in_a_long_file(plugin, tmp_path, encoding):
    path = tmp_path / "table.csv"
    path.write_text("گزارش;;\nنام;سن;موارد\n" + '"تهران";5;3\n' * 30_000, encoding)
    assert reading.column_headings(path, reading.Format()) == ["نام", "سن", "موارد"]
    assert reading.column_headings(path, reading.Format(header_row=1)) == ["گزارش"]


def test_a_workbook_offers_the_headings_of_its_sheets(plugin, tmp_path):
    path = tmp_path / "table.xlsx"
    gdal.VectorTranslate(str(path), REGISTRY["TABLE"], format="XLSX", layerName="one")
    names = ["county", "age", "cases", "population"]
    assert reading.column_headings(path, reading.Format()) == names
    with pytest.raises(InputError, match="not one of"):
        reading.column_headings(path, reading.Format(sheet="another"))
    path.write_bytes(b"not a workbook")
    with pytest.raises(InputError, match="workbook"):
        reading.column_headings(path, reading.Format())
