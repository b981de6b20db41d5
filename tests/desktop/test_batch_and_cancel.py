from desktop.driver.forms import button_named, click, enter, project_layers
from desktop.driver.seeing import assert_on_canvas, drawn_field, reports
from desktop.driver.waiting import settle, wait_for
from qgis.PyQt.QtWidgets import QProgressBar

from support import SIDS

YEARS = ("74", "79")


def test_a_batch_names_and_draws_each_of_its_maps(desktop):
    counties, earlier = desktop.add(SIDS["INPUT"]), len(reports())

    def run_batch(form):
        panel = form.dialog.mainWidget()
        click(panel.btnAdd)
        for row, year in enumerate(YEARS):
            values = {"INPUT": counties, "CASES": f"SID{year}", "POPULATION": f"BIR{year}"}
            for name, value in values.items():
                wrapper = panel.wrappers[row][panel.parameter_to_column[name]]
                enter(wrapper, value, panel.processing_context)
            for name, file in (("OUTPUT", f"{row}.gpkg"), ("REPORT", f"{row}.html")):
                cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[name])
                cell.setValue(str(desktop.folder / file))
        panel.checkLoadLayersOnCompletion.setChecked(True)
        desktop.photograph(form.dialog, "batch")
        click(button_named(form.dialog, "Run"))
        wait_for(lambda: "Batch execution completed" in form.log(), "the batch to end")
        settle()
        assert "failed" not in form.log()

    desktop.from_menu(
        "poissonkriging",
        lambda form: desktop.in_dialog(button_named(form.dialog, "Run as Batch").click, run_batch),
    )
    for row, year in enumerate(YEARS):
        (layer,) = (one for one in project_layers() if f"/{row}.gpkg" in one.source())
        assert drawn_field(layer) == "estimate"
        desktop.show_only(layer)
        assert_on_canvas(layer)
        assert f"SID{year}" in layer.name()
        assert any(f"SID{year}" in one.name for one in reports()[earlier:])


def test_cancel_leaves_nothing_and_the_dialog_runs_again(desktop):
    folder = desktop.folder / "results"
    folder.mkdir()
    files = {"OUTPUT": folder / "risk.gpkg", "REPORT": folder / "report.html"}
    values = desktop.with_layers("bym", {**SIDS, **files, "METHOD": 1, "DRAWS": 100_000})

    def cancel_and_run_again(form):
        def cancel():
            bar = form.dialog.findChild(QProgressBar, "progressBar")
            wait_for(lambda: bar.value() > 0, "some progress")
            click(form.dialog.cancelButton())

        form.fill(values)
        cancelled = form.run(meanwhile=cancel)
        assert not cancelled.layers and not cancelled.reports
        assert not list(folder.iterdir())
        form.fill({"METHOD": 0})
        return form.run()

    again = desktop.from_menu("bym", cancel_and_run_again)
    assert again.succeeded, again.log
    assert_on_canvas(again.layer(), "estimate")
