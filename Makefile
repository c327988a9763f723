# `make help` lists the targets. Each installs the system packages that it needs and lacks.

OCTAVE ?= octave-cli
VERSION := $(shell sed -n 's/^Version: //p' DESCRIPTION)
BUILD ?= build
OUTPUT ?= $(BUILD)/output
DATA ?= $(MPSTENSOR_DATA)
STAGE := $(BUILD)/mpstensor
TARBALL := $(BUILD)/mpstensor-$(VERSION).tar.gz
SETUP := sh src/setup/setup.sh
ROOTS ?= $(BUILD)/roots
RELEASE ?= sid
PEER_PACKAGES := scikit-learn scikit-image pyriemann tensorly pyttb threadpoolctl pillow nibabel scipy \
  hdf5plugin aeon teneva torch transformers
DICOM_PACKAGES := pydicom==3.0.2 pylibjpeg==2.1.0 pylibjpeg-libjpeg==2.5.0 pylibjpeg-openjpeg==2.6.0 \
  pyjpegls==1.5.1 numpy
DOC_PACKAGES := sphinx==8.1.3 myst-parser==4.0.1 furo==2025.12.19 latex2mathml==3.81.1
MANUAL_SOURCE := $(BUILD)/manual-source
PREPARE_PEERS := $(if $(PEERS),sh src/setup/python.sh $(BUILD)/peers $(PEER_PACKAGES))
PYTHON := $(if $(PEERS),$(BUILD)/peers/bin/python)
FOLDERS := $(STAGE) tests $(addprefix tests/,support reference fixtures bench)
RUN := MPSTENSOR_DATA="$(DATA)" $(OCTAVE) --norc --no-history --quiet \
  $(foreach folder,$(FOLDERS),--path "$(if $(filter /%,$(folder)),,$(CURDIR)/)$(folder)") --eval

all: ## build into build/mpstensor, which Octave can use through addpath
	@$(SETUP) build $(NEEDS)
	@mkdir -p $(BUILD)/objects
	@$(MAKE) -s -j 4 -C src OUT=$(if $(filter /%,$(BUILD)),,../)$(BUILD)/objects
	@rm -rf $(STAGE) && cp -pR inst $(STAGE) && cp -p $(BUILD)/objects/*.mex $(STAGE)

demo: NEEDS = figures
demo: all ## classify the images that ship with the package
	@$(RUN) "mpstensor_demo('OutputDir', '$(OUTPUT)')"

test: NEEDS = figures paper $(if $(SLOW),recipes)
test: all ## run the tests; ONLY=pattern picks some, and SLOW=1 adds the slow ones
	@MPSTENSOR_SLOW=$(SLOW) $(RUN) "run_tests('$(ONLY)')"

doc: NEEDS = figures
doc: all ## build the manual as HTML in build/manual; a broken link is an error
	@sh src/setup/python.sh $(BUILD)/sphinx $(DOC_PACKAGES)
	@rm -rf $(BUILD)/manual $(MANUAL_SOURCE)
	@$(RUN) "addpath('doc/site'); run_demos('$(MANUAL_SOURCE)/functions')"
	@$(BUILD)/sphinx/bin/python doc/site/pages.py $(MANUAL_SOURCE)
	@$(BUILD)/sphinx/bin/sphinx-build --quiet --fail-on-warning --conf-dir doc/site \
	  --doctree-dir $(MANUAL_SOURCE)/.doctrees $(MANUAL_SOURCE) $(BUILD)/manual
	@echo $(BUILD)/manual/index.html

dist: ## make the tarball for pkg install
	@mkdir -p $(BUILD) && rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/mpstensor-$(VERSION)
	@cp -R CITATION COPYING DESCRIPTION INDEX NEWS README.md post_install.m doc inst src \
	  $(BUILD)/dist/mpstensor-$(VERSION)
	@find $(BUILD)/dist \( -name '*.[od]' -o -name '*.mex*' \) -delete
	@rm -r $(BUILD)/dist/mpstensor-$(VERSION)/doc/site
	@tar -czf $(TARBALL) -C $(BUILD)/dist mpstensor-$(VERSION) && rm -rf $(BUILD)/dist
	@echo $(TARBALL)

index-entry: dist ## write the release's entry for the Octave Packages index; needs REPOSITORY=url
	@$(SETUP) build
	@sh .ci/index_entry.sh $(TARBALL) "$(REPOSITORY)" >$(BUILD)/mpstensor.yaml
	@echo $(BUILD)/mpstensor.yaml

install: dist ## install the package for this user
	@$(SETUP) build figures paper
	$(OCTAVE) --no-history --quiet --eval "pkg install -local $(TARBALL)"

paper: NEEDS = figures paper
paper: all ## run the paper's experiments on all the sets found under DATA=folder
	@$(RUN) "run_paper('$(OUTPUT)')"

accuracy: NEEDS = fashion
accuracy: all ## measure tensor_fit on the sets under DATA=folder; PEERS=1 adds stock methods
	@$(PREPARE_PEERS)
	@$(RUN) "measure_accuracy('$(ONLY)', '$(PYTHON)')"

bench: NEEDS = fashion
bench: all ## run the benchmark; PEERS=1 adds Python's libraries, and ONLY=pattern picks parts
	@$(PREPARE_PEERS)
	@mkoctfile --mex -Isrc/core tests/bench/blas_floor.c src/core/system/*.c \
	  $$(mkoctfile -p BLAS_LIBS) -o $(STAGE)/blas_floor.mex
	@$(RUN) "run_benchmark('$(ONLY)', '$(PYTHON)')"

lint: ## check the format and types of all code
	@$(SETUP) build mpi checks python arm
	@sh .ci/lint.sh $(BUILD)

check-core: ## run the C tests under the sanitizers
	@$(SETUP) build checks
	@$(MAKE) -s -C tests/core OUT=$(if $(filter /%,$(BUILD)),,../../)$(BUILD)/core
	@$(MAKE) -s -C tests/core OUT=$(if $(filter /%,$(BUILD)),,../../)$(BUILD)/core check3 \
	  RUNNER="env LD_LIBRARY_PATH=/usr/lib/$$(gcc -print-multiarch)/openblas-openmp"

check-install: dist ## install from the tarball, a git archive and a clone, and use each
	@$(SETUP) build figures paper checks
	@sh .ci/check_install.sh $(TARBALL)

check-dicom: all ## read pydicom's test files, whole and damaged, and compare with pydicom
	@sh src/setup/python.sh $(BUILD)/pydicom $(DICOM_PACKAGES)
	@$(BUILD)/pydicom/bin/python tests/dicom/check_pydicom.py "$(OCTAVE)" $(STAGE) $(COPIES)

check-builds: ## run the tests with other compilers, kernels, BLAS and thread counts
	@$(SETUP) build figures paper checks
	@sh .ci/check_builds.sh $(BUILD)

check-root: dist ## install and test in a root of Debian unstable, or of RELEASE=name
	@$(SETUP) roots
	@MPSTENSOR_DATA="$(DATA)" ONLY="$(ONLY)" sh .ci/check_root.sh $(ROOTS) $(RELEASE) $(TARBALL) $(COMPILER)

check-arm: ## run the C tests for 64-bit ARM, under qemu
	@$(SETUP) arm
	@sh .ci/check_cross.sh $(BUILD) arm

check-windows: ## build the C tests with MinGW, and run them under Wine
	@$(SETUP) build windows
	@sh .ci/check_cross.sh $(BUILD) windows

clean: ## remove all that was built
	rm -rf $(BUILD)

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1:/p' Makefile | awk -F: '{ printf "%-15s%s\n", $$1, $$2 }'

.PHONY: all demo test doc dist install paper accuracy bench lint check-core check-install \
  check-dicom check-builds check-root check-arm check-windows index-entry clean help
