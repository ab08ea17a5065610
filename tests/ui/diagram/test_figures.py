from dataclasses import replace

from tests.samples import small_job


def test_the_main_saws_cuts_stand_beside_the_yield(tab, open_job):
    # One timber takes two cuts in the log, and two rips on the edger.
    job = small_job([(60, 80)], 100)
    open_job(job)
    assert tab.figures.cuts_label.text().endswith("2 cuts")
    open_job(replace(job, saw=replace(job.saw, max_rip_depth_mm=0)))
    assert tab.figures.cuts_label.text().endswith("4 cuts")
    open_job(small_job([(60, 80)], 90))
    assert tab.figures.cuts_label.text() == ""


def test_the_panel_says_when_the_kerf_costs_a_timber(tab, open_job):
    job = small_job([(150, 200)], 254)
    open_job(replace(job, pieces=(replace(job.pieces[0], lengths_mm=(1500,)),)))
    assert "a log 5 mm longer would give 2 × 1.5 m" in tab.figures.proof_label.text()


def test_a_long_name_wraps_in_the_list_of_cuts(tab, open_job):
    job = small_job([(60, 80)], 100)
    open_job(replace(job, pieces=(replace(job.pieces[0], name="Rafter for the north side of the barn"),)))
    cuts = tab.figures.cuts
    first, last = cuts.words_box(0), cuts.words_box(3)
    assert last.left() == first.left() and last.right() < cuts.viewport().width()
    assert cuts.sizeHintForRow(3) > last.height() > 1.5 * first.height()


def test_the_panel_says_which_pieces_the_margin_leaves_out(tab, open_job):
    job = small_job([(60, 80), (200, 200)], 100)
    open_job(job)
    assert "no price" not in tab.figures.proof_label.text()
    open_job(replace(job, pieces=(job.pieces[0], replace(job.pieces[1], price_per_m3=300))))
    assert "pieces with no price: A." in tab.figures.proof_label.text()
