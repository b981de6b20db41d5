from desktop.driver.seeing import (
    Page,
    assert_on_canvas,
    assert_upright,
    canvas_legend,
    is_persian,
    pdf_picture,
    pdf_text,
)

from support import shared

TITLE = "بیکاری در شهرستان‌های ایران"


def test_poisson_kriging_of_iran_from_its_dialog_to_a_persian_pdf(desktop):
    counties = shared("iran/iran_2016.gpkg", "counties")
    desktop.speak("فارسی")
    counts = {"INPUT": counties, "CASES": "unemployed", "POPULATION": "active", "PER": 100}
    run = desktop.run("poissonkriging", counts)
    risk, variance = run.layer(), run.layer("OUTPUT_VARIANCE")
    assert risk.featureCount() == 429 and is_persian(risk.name())
    assert_upright(risk)
    assert_on_canvas(risk, "estimate")
    assert all(is_persian(entry.label) for entry in canvas_legend(risk))

    pdf = desktop.folder / "نقشهٔ ایران.pdf"
    maps = {"INPUT": risk, "UNCERTAINTY": variance}
    desktop.run("maplayout", {**maps, "TITLE": TITLE, "OUTPUT": pdf})
    desktop.photograph(lambda: pdf_picture(pdf), "pdf")
    page, printed = Page(), pdf_picture(pdf)
    page.assert_shows(risk, field="estimate", picture=printed)
    page.assert_shows(variance, "uncertainty", "variance", printed)
    assert page.text("title") == TITLE
    assert all(word in pdf_text(pdf) for word in ("ایران", "پواسنی", "تا"))
