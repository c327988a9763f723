# `make help` lists the targets. Each installs the system packages that it needs and lacks.

OCTAVE ?= octave-cli
VERSION := $(shell sed -n 's/^Version: //p' DESCRIPTION)
BUILD ?= build
OUTPUT ?= $(BUILD)/output
DATA ?= $(MPSTENSOR_DATA)
STAGE := $(BUILD)/mpstensor
TARBALL := $(BUILD)/mpstensor-$(VERSION).tar.gz
SETUP := sh tests/tools/setup.sh
FOLDERS := $(STAGE) tests $(addprefix tests/,support reference tools bench)
RUN := MPSTENSOR_DATA="$(DATA)" $(OCTAVE) --norc --no-history --quiet \
  $(foreach folder,$(FOLDERS),--path "$(if $(filter /%,$(folder)),,$(CURDIR)/)$(folder)") --eval

all: ## build into build/mpstensor, which Octave can use through addpath
	@$(SETUP) build $(NEEDS)
	@$(MAKE) -s -j 4 -C src OUT=$(if $(filter /%,$(BUILD)),,../)$(BUILD)/objects
	@rm -rf $(STAGE) && cp -pR inst $(STAGE) && cp -p $(BUILD)/objects/*.mex $(STAGE)

demo: NEEDS = figures
demo: all ## classify the images that ship with the package
	@$(RUN) "mpstensor_demo('OutputDir', '$(OUTPUT)')"

test: NEEDS = figures paper
test: all ## run the tests; ONLY=pattern picks some, and SLOW=1 adds the slow ones
	@MPSTENSOR_SLOW=$(SLOW) $(RUN) "run_tests('$(ONLY)')"

dist: ## make the tarball for pkg install
	@mkdir -p $(BUILD) && rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/mpstensor-$(VERSION)
	@cp -R CITATION COPYING DESCRIPTION INDEX NEWS README.md post_install.m doc inst src \
	  $(BUILD)/dist/mpstensor-$(VERSION)
	@find $(BUILD)/dist \( -name '*.[od]' -o -name '*.mex*' \) -delete
	@tar -czf $(TARBALL) -C $(BUILD)/dist mpstensor-$(VERSION) && rm -rf $(BUILD)/dist
	@echo $(TARBALL)

install: dist ## install the package for this user
	@$(SETUP) build figures paper
	$(OCTAVE) --no-history --quiet --eval "pkg install -local $(TARBALL)"

paper: NEEDS = figures paper
paper: all ## run the paper's experiments on all the sets found under DATA=folder
	@$(RUN) "run_paper('$(OUTPUT)')"

accuracy: NEEDS = fashion
accuracy: all ## measure tensor_fit on Fashion-MNIST, and on COIL-100 and gait under DATA=folder
	@$(RUN) "measure_accuracy()"

bench: all ## run the benchmark; PEERS=1 adds TensorLy and pyttb, and ONLY=pattern picks parts
	@$(if $(PEERS),sh tests/tools/python.sh $(BUILD)/peers tensorly pyttb threadpoolctl)
	@mkoctfile --mex -Isrc/core tests/bench/blas_floor.c src/core/threads.c src/core/platform.c \
	  $$(mkoctfile -p BLAS_LIBS) -o $(STAGE)/blas_floor.mex
	@$(RUN) "run_benchmark('$(ONLY)', '$(if $(PEERS),$(BUILD)/peers/bin/python)')"

lint: ## check the format and types of all code
	@$(SETUP) build mpi checks
	@sh tests/tools/lint.sh $(BUILD)

check-core: ## run the C tests under the sanitizers
	@$(SETUP) build checks
	@$(MAKE) -s -C tests/core OUT=$(if $(filter /%,$(BUILD)),,../../)$(BUILD)/core

check-install: dist ## install from the tarball, a git archive and a clone, and use each
	@$(SETUP) build figures paper checks
	@sh tests/tools/check_install.sh $(TARBALL)

check-builds: ## run the tests with other compilers, kernels, BLAS and thread counts
	@$(SETUP) build figures paper checks
	@sh tests/tools/check_builds.sh $(BUILD)

clean: ## remove all that was built
	rm -rf $(BUILD)

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1:/p' Makefile | awk -F: '{ printf "%-15s%s\n", $$1, $$2 }'

.PHONY: all demo test dist install paper accuracy bench lint check-core check-install \
  check-builds clean help
