AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src $(CURSES_CFLAGS) $(SIXEL_CFLAGS) $(PNG_CFLAGS) \
	-DNCURSES_WIDECHAR=1
# Without fused multiply-adds, a seed and its rules give the same string on every machine.
AM_CFLAGS = -std=c11 -pthread -ffp-contract=off -fno-math-errno -Wall -Wextra -Wshadow -Wformat=2 \
	-Wstrict-prototypes -Wmissing-prototypes -Wno-missing-field-initializers $(WERROR)
ARFLAGS = cr
LDADD = libexplorer.a libfrond.a $(CURSES_LIBS) $(SIXEL_LIBS) $(PNG_LIBS)

bin_PROGRAMS = frond
noinst_LIBRARIES = libfrond.a libexplorer.a

frond_SOURCES = \
	src/cli/batch.c src/cli/batch.h src/cli/help.c src/cli/main.c src/cli/options.c \
	src/cli/options.h src/cli/progress.c src/cli/progress.h src/cli/report.c src/cli/report.h \
	src/cli/syntax.c src/cli/syntax.h

# The engine: no curses, no globals, no printing and no exit.
libfrond_a_SOURCES = \
	src/base/arena.c src/base/arena.h src/base/array.c src/base/array.h src/base/clock.h \
	src/base/colour.h src/base/count.c src/base/count.h src/base/encoding.c src/base/encoding.h \
	src/base/file.c src/base/file.h src/base/limits.h src/base/path.c src/base/path.h \
	src/base/problem.c src/base/problem.h src/base/table.c src/base/table.h src/base/text.c \
	src/base/text.h src/base/typos.c src/base/typos.h src/base/utf8.c src/base/utf8.h \
	src/base/work.c src/base/work.h \
	src/grammar/alphabet.c src/grammar/alphabet.h src/grammar/analysis.c src/grammar/analysis.h \
	src/grammar/collection.c src/grammar/collection.h src/grammar/compile.c \
	src/grammar/compile.h src/grammar/defines.c src/grammar/defines.h src/grammar/doubts.c \
	src/grammar/doubts.h src/grammar/expression.c src/grammar/expression.h \
	src/grammar/fractint.c src/grammar/fractint.h src/grammar/functions.c \
	src/grammar/functions.h src/grammar/grammar.c src/grammar/grammar.h src/grammar/lsys.h \
	src/grammar/lsys_line.c src/grammar/lsys_line.h src/grammar/lsys_read.c \
	src/grammar/lsys_write.c src/grammar/names.c src/grammar/names.h src/grammar/override.c \
	src/grammar/override.h src/grammar/rule_text.c src/grammar/rule_text.h src/grammar/scanner.c \
	src/grammar/scanner.h src/grammar/setting_table.c src/grammar/setting_table.h \
	src/grammar/settings.c src/grammar/settings.h src/grammar/spelling.c src/grammar/spelling.h \
	src/grammar/system.c src/grammar/system.h src/grammar/word.c src/grammar/word.h \
	src/input/catalogue.c src/input/catalogue.h src/input/document.c src/input/document.h \
	src/input/embedded.h src/input/embedded_png.c src/input/embedded_svg.c src/input/presets.c \
	src/input/presets.h \
	src/derive/branches.c src/derive/branches.h src/derive/census.c src/derive/census.h \
	src/derive/choice.c src/derive/choice.h src/derive/context.c src/derive/context.h \
	src/derive/cursor.c src/derive/cursor.h src/derive/derivation.c src/derive/derivation.h \
	src/derive/derive.c src/derive/derive.h src/derive/forest.c src/derive/forest.h \
	src/derive/modules.c src/derive/modules.h src/derive/run.c src/derive/run.h \
	src/derive/sharing.c src/derive/sharing.h \
	src/turtle/commands.c src/turtle/commands.h src/turtle/compass.c src/turtle/compass.h \
	src/turtle/figure.c src/turtle/figure.h src/turtle/geometry.h src/turtle/outline.c \
	src/turtle/outline.h src/turtle/reach.c src/turtle/reach.h src/turtle/script.c \
	src/turtle/script.h src/turtle/seen.c src/turtle/seen.h src/turtle/shape.c \
	src/turtle/shape.h src/turtle/steps.c src/turtle/steps.h src/turtle/tour.c src/turtle/tour.h \
	src/turtle/tracer.c src/turtle/tracer.h src/turtle/trail.c src/turtle/trail.h \
	src/turtle/turtle.h src/turtle/walk.c src/turtle/walk.h \
	src/canvas/capsule.h src/canvas/cloud.c src/canvas/cloud.h src/canvas/cover.c \
	src/canvas/cover.h src/canvas/dots.c src/canvas/dots.h src/canvas/fill.c src/canvas/fill.h \
	src/canvas/highest.c src/canvas/highest.h src/canvas/iterations.c src/canvas/iterations.h \
	src/canvas/line.c src/canvas/line.h src/canvas/marks.c src/canvas/marks.h \
	src/canvas/outlook.c src/canvas/outlook.h src/canvas/painter.c src/canvas/painter.h \
	src/canvas/palette.c src/canvas/palette.h src/canvas/picture.c src/canvas/picture.h \
	src/canvas/raster.c src/canvas/raster.h src/canvas/scene.c src/canvas/scene.h \
	src/canvas/speck.h src/canvas/stages.c src/canvas/stages.h src/canvas/vga.c src/canvas/vga.h \
	src/canvas/view.c src/canvas/view.h \
	src/output/cells.c src/output/cells.h src/output/export.c src/output/export.h \
	src/output/formats.c src/output/formats.h src/output/indexed.c src/output/indexed.h \
	src/output/json.c src/output/midi.c src/output/paths.c src/output/paths.h src/output/png.c \
	src/output/segments.c src/output/sixel.c src/output/sixel.h src/output/string.c \
	src/output/svg.c src/output/system_text.c src/output/text_picture.c src/output/tint.c \
	src/output/tint.h
nodist_libfrond_a_SOURCES = preset_data.c

libexplorer_a_SOURCES = \
	src/term/abilities.c src/term/abilities.h src/term/clipboard.c src/term/clipboard.h \
	src/term/decoder.c src/term/decoder.h src/term/environment.c src/term/environment.h \
	src/term/events.h src/term/link.c src/term/link.h src/term/sequences.c src/term/sequences.h \
	src/term/tty.c src/term/tty.h src/term/width.c src/term/width.h \
	src/ui/bindings.c src/ui/bindings.h src/ui/browser.c src/ui/browser.h src/ui/completion.c \
	src/ui/completion.h src/ui/director.c src/ui/director.h src/ui/dispatch.c src/ui/dispatch.h \
	src/ui/display.c src/ui/display.h src/ui/draft.c src/ui/draft.h src/ui/editor.c \
	src/ui/editor.h src/ui/explorer.c src/ui/explorer.h src/ui/fields.c src/ui/fields.h \
	src/ui/history.c src/ui/history.h src/ui/layout.c src/ui/layout.h src/ui/navigate.c \
	src/ui/navigate.h src/ui/opening.c src/ui/opening.h src/ui/page.c src/ui/page.h \
	src/ui/pager.c src/ui/pager.h src/ui/pane_browser.c src/ui/pane_form.c src/ui/pane_help.c \
	src/ui/pane_status.c src/ui/pane_string.c src/ui/panes.c src/ui/panes.h src/ui/prompt.c \
	src/ui/prompt.h src/ui/recovery.c src/ui/recovery.h src/ui/renderer.c src/ui/renderer.h \
	src/ui/saver.c src/ui/saver.h src/ui/saving.c src/ui/saving.h src/ui/screen.c \
	src/ui/screen.h src/ui/session.c src/ui/session.h src/ui/sheet.c src/ui/sheet.h \
	src/ui/signals.c src/ui/signals.h src/ui/style.c src/ui/style.h src/ui/typeahead.c \
	src/ui/typeahead.h src/ui/view_pane.c src/ui/view_pane.h src/ui/waker.c src/ui/waker.h \
	src/ui/worker.c src/ui/worker.h

presets = \
	presets/algae.lsys presets/anklets.lsys presets/arrowhead.lsys presets/binary-tree.lsys \
	presets/blossom.lsys presets/bush.lsys presets/canopy.lsys presets/carpet.lsys \
	presets/cesaro.lsys presets/chair-tiling.lsys presets/chair.lsys presets/coastline.lsys \
	presets/conifer.lsys presets/coral.lsys presets/crystal.lsys presets/dragon.lsys \
	presets/fern.lsys presets/flower.lsys presets/gosper.lsys presets/grass.lsys \
	presets/h-tree.lsys presets/hesper.lsys presets/hilbert-cube.lsys presets/hilbert.lsys \
	presets/hogeweg.lsys presets/honeycomb.lsys presets/island.lsys presets/koch.lsys \
	presets/lakes.lsys presets/leaf.lsys presets/levy.lsys presets/lightning.lsys \
	presets/mango-leaves.lsys presets/meadow.lsys presets/monopodial.lsys presets/moore.lsys \
	presets/oak.lsys presets/peano.lsys presets/penrose.lsys presets/pentaflake.lsys \
	presets/pentigree.lsys presets/plant.lsys presets/pythagoras.lsys presets/raceme.lsys \
	presets/rings.lsys presets/row-of-trees.lsys presets/seaweed.lsys presets/shrub.lsys \
	presets/sierpinski-curve.lsys presets/sierpinski.lsys presets/snowflake.lsys \
	presets/spirals.lsys presets/studio-helix.lsys presets/studio-star.lsys \
	presets/studio-tree.lsys presets/sunflower.lsys presets/sympodial.lsys \
	presets/terdragon.lsys presets/ternary.lsys presets/tetrahedron.lsys presets/twindragon.lsys \
	presets/weed.lsys presets/willow.lsys presets/windswept.lsys

preset_data.c: $(presets) scripts/embed-presets
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) scripts/embed-presets $(presets)) >$@.new && mv $@.new $@

EXTRA_DIST = $(presets) \
	LICENSE \
	README.md \
	docs/architecture.md docs/performance.md docs/terminals.md docs/testing.md \
	docs/images/blossom.png docs/images/dragon.png docs/images/explorer.png \
	docs/images/penrose.png docs/images/pythagoras.png docs/images/shrub.png \
	docs/images/spirals.png \
	scripts/check-install scripts/common.sh scripts/coverage scripts/embed-presets scripts/fuzz \
	scripts/lint scripts/make-deb scripts/make-gallery scripts/run scripts/test \
	packaging/control
CLEANFILES = preset_data.c $(EXTRA_PROGRAMS)

dist_man_MANS = man/frond.1 man/frond.5

bashdir = $(datadir)/bash-completion/completions
zshdir = $(datadir)/zsh/site-functions
fishdir = $(datadir)/fish/vendor_completions.d
dist_bash_DATA = completions/frond
dist_zsh_DATA = completions/_frond
dist_fish_DATA = completions/frond.fish

.PHONY: deb gallery
deb: frond
	$(SHELL) $(srcdir)/scripts/make-deb $(VERSION)

gallery: frond
	$(SHELL) $(srcdir)/scripts/make-gallery ./frond $(srcdir)/docs/images

include bench/local.am
include tests/local.am
